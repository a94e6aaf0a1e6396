import {withPart, type SiteHost} from './site-host.ts';

export const mdbook: SiteHost = {
  name: 'mdbook',
  detect: '.sidebar>.sidebar-scrollbox',
  article: '.content>main',
  area: '.content',
  title: '.chapter a.active',
  header: '.menu-bar',
  sidebars: '.sidebar',
  fade: '.menu-bar>*,.sidebar-scrollbox',
  navLink: '.chapter a[href]',
  navCaptions: ['.chapter .part-title', '.chapter>li>a[href]'],
  search: '#search-toggle',
  previous: 'a[rel~=prev]',
  next: 'a[rel~=next]',
  skip: 'pre>.buttons,.boring',
  dark: '.coal,.navy,.ayu',
  ignore: /(^|\/)print$/,
  css:
    '&{--_above:var(--menu-bar-height);--_layer:11}' +
    // It would slide away by script, which the telemetry strip could only follow a frame late.
    '.menu-bar{position:sticky!important;top:0!important}' +
    '.sidebar{z-index:12}' +
    // The arrows at the sides give way to the ones below the text.
    '.nav-wide-wrapper{display:none!important}.nav-wrapper{display:block!important}' +
    '@media (min-width:768px){.content{padding-inline:36px 24px!important}}' +
    // A percentage is of the parent's width, so only a column wide enough for both gives way.
    `${withPart('rail')} .content{margin-inline-end:clamp(0px,(100% - 900px)*999,var(--bridge-rail-width) - 15px)}` +
    `${withPart('dots')} .chapter a[href]{flex:1;padding-inline-end:18px;--bridge-dot-inset:0px}` +
    '&.rust .chapter .bridge-dot{color-scheme:dark}',
};
