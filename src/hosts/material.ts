import {withPart, type SiteHost} from './site-host.ts';

/** Material for MkDocs. */
export const material: SiteHost = {
  name: 'material',
  detect: '[data-md-component=container]',
  article: '.md-content__inner',
  area: '.md-content',
  header: '.md-header',
  sidebars: '.md-sidebar--primary',
  toc: '.md-sidebar--secondary',
  navLink: '.md-nav--primary a.md-nav__link:not(.md-nav--secondary *)',
  navGroup: {item: '.md-nav__item--nested', label: '.md-nav__link'},
  search: '.md-header__button[for=__search],.md-search__input',
  // Not the links in <head>: instant loading leaves those of the first page.
  previous: '.md-footer__link--prev',
  next: '.md-footer__link--next',
  skip: '.headerlink,.linenos,.md-content__button,.md-source-file,.md-annotation,.tabbed-labels',
  dark: '[data-md-color-scheme=slate]',
  tabs: {group: '.tabbed-set', tab: '.tabbed-labels>label', panel: '.tabbed-block'},
  code: {block: '.highlight', title: '.filename'},
  routed: true,
  css:
    '&{--_above:2.4rem}' +
    '.md-main__inner{margin-top:0!important}' +
    '.md-content{padding-top:.8rem}' +
    '@media (min-width:768px){.md-content__inner{margin-inline-start:40px!important}}' +
    `${withPart('dots')} .md-nav--primary{--bridge-dot-inset:16px;` +
    'a.md-nav__link{padding-inline-end:32px}.bridge-total{margin-inline-end:28px}' +
    '@media (min-width:76.25em){--bridge-dot-inset:6px}}',
};
