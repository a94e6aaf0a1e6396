import {asideSelector, firstChapterSelector, type Host} from './host.ts';

/**
 * Static rules that make room for cards and mark buttons before any script has run, by predicting
 * the outline. `page/slots.ts` stamps the same room once it knows the real one, and its rules win
 * because these have almost no specificity. `!important` is for cascade layers, which Docusaurus
 * polyfills with id-level specificity.
 *
 * @param scope matches the ancestor under which the reader is on.
 */
export function reserveCss(host: Host, scope: string): string {
  const article = `${scope} :is(${host.article})`;
  const outsideAsides = `:not(:is(${asideSelector(host)}) *)`;
  const without = (tag: string): string => `${article}:not(:has(${tag}${outsideAsides}))`;
  // The subject stays outside :where(), or the browser would try each rule on every element.
  const chapters = (also: string): string =>
    [
      [article, 'h2'],
      [without('h2'), 'h3'],
    ]
      .map(([within, tag]) => {
        const block = host.headingBlock ? `:where(:is(${host.headingBlock}):has(>${tag}))` : tag;
        return `:where(${within}) ${block}:where(${outsideAsides}${also})`;
      })
      .join();
  const rule = (selector: string, body: string): string =>
    `${selector}{${body.replace(/;/g, '!important;')}}`;
  const clearance = 'var(--bridge-header-height,0px) + var(--bridge-telemetry-height)';
  const first = firstChapterSelector(host);

  return [
    rule(
      `:where(${article}) :where([id])`,
      `scroll-margin-top:calc(${clearance} + 4px - var(--bridge-room,0px));`,
    ),
    rule(
      chapters(''),
      'margin-top:0;padding-top:calc(var(--bridge-card-room) + var(--bridge-room,0px));',
    ),
    rule(chapters(`:not(${first},hr+*)`), '--bridge-room:var(--bridge-mark-room);'),
    rule(
      `:where(${article}) hr:where(:has(+h2:not(${first})))`,
      'margin-top:calc(var(--bridge-mark-room) + 20px);',
    ),
    rule(`:where(${article})`, 'padding-bottom:var(--bridge-mark-room);'),
    rule(`:where(${article}>:last-child)`, 'margin-bottom:0;'),
    rule(`:where(${without(':is(h2,h3,h4,h5,h6)')})`, 'padding-top:var(--bridge-card-room);'),
  ].join('');
}
