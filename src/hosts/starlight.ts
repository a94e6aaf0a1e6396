import {withPart, type SiteHost} from './site-host.ts';

export const starlight: SiteHost = {
  name: 'starlight',
  detect: 'meta[name=generator][content^=Starlight]',
  article: '.sl-markdown-content:not([data-has-hero] *)',
  area: '.main-pane:not([data-has-hero] *)',
  title: 'h1#_top',
  header: 'header.header,mobile-starlight-toc nav',
  sidebars: '.sidebar-pane',
  toc: '.right-sidebar-container',
  fade: 'header.header>*,.sidebar-content',
  navLink: '.sidebar-content .top-level a',
  navGroup: {item: '.sidebar-content details', label: '.group-label'},
  search: 'site-search [data-open-modal]',
  previous: '.pagination-links [rel=prev]',
  next: '.pagination-links [rel=next]',
  skip: '.sl-anchor-link,.sr-only,.expressive-code :is(.copy,.gutter)',
  asides: '.sl-link-card',
  headingBlock: '.sl-heading-wrapper',
  firstChapter: '.level-h2:not(.level-h2~*),.level-h3:not(.level-h3~*)',
  tabs: {group: 'starlight-tabs', tab: '[role=tab]', panel: '[role=tabpanel]'},
  code: {block: '.expressive-code', title: '.title', line: '.ec-line'},
  routed: true,
  css:
    '&{--_above:calc(var(--sl-nav-height) + var(--sl-mobile-toc-height));--_layer:3}' +
    '.bridge-mark{top:22px!important}' +
    '[aria-current=page] .bridge-dot{color:inherit!important}' +
    '.main-pane .content-panel{@media (min-width:768px){padding-inline-start:40px}}' +
    `${withPart('dots')} .top-level{a{padding-inline-end:26px}` +
    '.group-label{flex:1}.bridge-total{margin:0}}',
};
