import {withPart, type SiteHost} from './site-host.ts';

export const vitepress: SiteHost = {
  name: 'vitepress',
  detect: '#VPContent',
  article: '.VPDoc .vp-doc>div',
  area: '.VPDoc>.container>.content',
  header: '.VPNav,.VPLocalNav',
  sidebars: '.VPSidebar',
  toc: '.VPDoc .aside',
  fade: '.VPNavBar .content-body>*,.VPSidebar .nav',
  navLink: '.VPSidebarItem a.link',
  navGroup: {item: 'section.VPSidebarItem', label: '.text'},
  search: '.VPNavBarSearch button',
  previous: '.pager-link.prev',
  next: '.pager-link.next',
  skip: '.header-anchor,span.lang,.line-numbers-wrapper,.vp-code-group>.tabs',
  asides: '.custom-block',
  tabs: {group: '.vp-code-group', tab: '.tabs label', panel: '.vp-code-group>.blocks>*'},
  code: {block: 'div[class*=language-]'},
  routed: true,
  isHydrated: () => '__vue_app__' in document.querySelector('#app')!,
  frameClass: 'vp-raw',
  css:
    '&{--_above:var(--vp-nav-height);--_layer:15}' +
    '.VPDoc{padding-block:0!important}' +
    '.VPDoc>.container>.content{padding-block:32px!important}' +
    // The rule over each H2 would come between a chapter and its mark button.
    '.VPDoc h2{border-top:0!important;.header-anchor{top:auto!important}}' +
    `${withPart('dots')} .VPSidebarItem{--bridge-dot-inset:0px;` +
    'a.link{padding-inline-end:16px}.bridge-total{margin:0}}',
};
