import {docusaurus} from '../../src/hosts/docusaurus.ts';
import {parseHtml} from '../../src/indexer/html-tree.ts';
import {buildOf, indexFiles, type SiteFacts} from '../../src/indexer/index-files.ts';
import {summarisePage, type PageFacts} from '../../src/indexer/summarise-page.ts';

/** Forty words that no other seed gives. */
export const prose = (seed: string | number) =>
  Array.from({length: 40}, (_, at) => `w${seed}x${at}`).join(' ');

/** The same with one word replaced. */
export const edited = (text: string, word = 'edited') => text.replace(/ \S+ /, ` ${word} `);

/** A heading and its text. A heading that starts with `#` is a subsection's. */
export type Part = [heading: string, text: string];

/** Repeated headings get numbered ids, as every generator gives them. */
export const articleOf = (parts: Part[]) =>
  `<div class="theme-doc-markdown"><h1>Title</h1>${parts
    .map(([heading, text]) =>
      heading.startsWith('#')
        ? `<h3>${heading.slice(1)}</h3><p>${text}</p>`
        : `<h2>${heading}</h2><p>${text}</p>`,
    )
    .join('')}</div>`;

export const summaryOf = (href: string, parts: Part[], facts: Partial<PageFacts> = {}) =>
  summarisePage(parseHtml(articleOf(parts)), docusaurus, {href, category: '', ...facts}, 220)!;

export type Summary = ReturnType<typeof summaryOf>;

export function indexOf(pages: Summary[], site: Partial<SiteFacts> = {}) {
  const build = site.build ?? buildOf(pages);
  const files = [...indexFiles(pages, {...site, build})];
  return {build, pages, files: new Map(files.map(([name, content]) => [name, `${content}`]))};
}

export const editionsOf = (paths: Record<string, string>) =>
  Object.entries(paths).map(([version, path], at) => ({
    docs: 'default',
    version,
    label: version,
    latest: !at,
    path,
  }));
