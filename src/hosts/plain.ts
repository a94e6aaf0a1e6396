import {DOT_AFTER_TEXT, type SiteHost} from './site-host.ts';

const MAIN = ':is(main,[role=main])';
const OUTSIDE = `:not(${MAIN} *,article *)`;

// The <article> with the page's title, else <main>. Articles that are only cards have no H1.
const ARTICLE = `article:has(h1):not(article *),article:only-of-type${OUTSIDE}:not(:has(${MAIN})),${MAIN}${OUTSIDE}:not(:has(article h1))`;

/** What a page may be expected to have, whatever made it. */
export const CONVENTIONS = {
  header: `:is(header,nav,[role=banner])${OUTSIDE}`,
  navLink: 'nav a[href]:not([rel~=prev],[rel~=next])',
  search: 'input[type=search],[role=search] input',
  previous: ':is(a,link)[rel~=prev]',
  next: ':is(a,link)[rel~=next]',
  skip: '.headerlink,.header-anchor,.anchor',
  css: DOT_AFTER_TEXT,
} satisfies Partial<SiteHost>;

/** Any page with an `<article>` or a `<main>`. */
export const plain: SiteHost = {
  ...CONVENTIONS,
  name: 'plain',
  article: ARTICLE,
  firstChapter: `:is(article,${MAIN})>:first-of-type,section:first-of-type>*`,
  // With no specificity, these shape only a page that has no layout of its own.
  css:
    `:where(${ARTICLE}){max-width:860px;@media (min-width:768px){padding-inline:32px}}` +
    DOT_AFTER_TEXT,
};
