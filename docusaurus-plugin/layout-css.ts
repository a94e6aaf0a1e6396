import {docusaurus} from '../src/hosts/docusaurus.ts';
import {reserveCss} from '../src/hosts/reserve-css.ts';
import {SIZES_CSS, WIDE} from '../src/hosts/sizes.ts';

const ON = '[data-bridge-mode=bridge]';
const RAIL_ON = `${ON}:not([data-bridge-off~=rail])`;
const RAIL_OPEN = `${RAIL_ON}[data-bridge-rail=open]`;
const DOTS = `${ON}:not([data-bridge-off~=dots]) .theme-doc-sidebar-menu`;
// DocLayout's marker comes before the doc. `:has()` is kept to a rule's subject: further left it
// would restyle the whole article at every change to the DOM.
const DOC = '.bridge-page~*';
const TO_TOP = '.theme-back-to-top-button';

/**
 * The layout of a doc with the reader, in place before any script runs. It is inlined, because
 * Docusaurus would otherwise put it in a cascade layer below Infima's rules.
 */
export const LAYOUT_CSS: string = [
  SIZES_CSS,
  ':where(:root){--bridge-header-height:var(--ifm-navbar-height);--bridge-article-width:860px}',
  '.bridge-navbar-total{display:inline-block;width:4ch;font:700 .85em ui-monospace,Menlo,Consolas,monospace}',
  '@media screen{',
  `${ON} main:has(.bridge-page){position:relative;min-height:calc(100dvh - var(--bridge-header-height));`,
  'padding-block:var(--bridge-telemetry-height) var(--bridge-console-height)}',
  `${RAIL_ON} .container:has(.bridge-page){width:min(100%,var(--bridge-article-width) + 2rem)!important}`,
  `${ON}[data-bridge-off~=rail] ${DOC} article{max-width:var(--bridge-article-width)}`,
  `${RAIL_ON} ${DOC} .col:is([class*=docItemCol],:has(${docusaurus.article})){min-width:100%}`,
  `${RAIL_ON} ${DOC} .theme-doc-toc-desktop,${RAIL_ON} ${DOC} .col--3:empty{display:none!important}`,
  `${ON} ${DOC} .theme-doc-toc-desktop{translate:0 var(--bridge-telemetry-height)}`,
  `${DOTS} .menu__link{padding-inline-end:26px!important}`,
  `${DOTS} .menu__list-item-collapsible .menu__link{padding-inline-end:54px!important}`,
  `${DOTS} .menu__link.menu__link--sublist-caret.menu__link{padding-inline-end:12px!important;gap:36px;--bridge-dot-inset:24px}`,
  `[data-bridge-mode] ${TO_TOP}:has(+* .bridge-page){margin-bottom:60px}`,
  reserveCss(docusaurus, `${ON} ${DOC}`),
  `@media (min-width:768px){${ON} main:has(.bridge-page){padding-inline:28px 12px}}`,
  `@media ${WIDE}{`,
  `${RAIL_OPEN} main:has(.bridge-page-rail){padding-inline-end:calc(var(--bridge-rail-width) + 12px)}`,
  `${RAIL_OPEN} ${TO_TOP}:has(+* .bridge-page-rail){margin-inline-end:var(--bridge-rail-width)}`,
  '}}',
].join('');
