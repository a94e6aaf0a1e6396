import {DOT_AFTER_TEXT, withPart, type SiteHost} from './site-host.ts';

/** Sphinx's own themes and those built on them, such as Alabaster and Python's. */
export const sphinx: SiteHost = {
  name: 'sphinx',
  detect: 'script[src*="documentation_options.js"],.sphinxsidebar',
  article: '[role=main]:not([role=main] *)',
  header: '.mobile-nav',
  sidebars: '.sphinxsidebar',
  fade: '.sphinxsidebarwrapper',
  navLink:
    ':is(.sphinxsidebar,.mobile-nav) :is(a.reference.internal,.topless a),.toctree-wrapper a',
  navCaptions: ['.sphinxsidebar .caption-text'],
  search: 'input[name=q]',
  previous: 'link[rel=prev]',
  next: 'link[rel=next]',
  skip: '.headerlink,.linenos,.copybutton,.viewcode-link',
  asides: '.sidebar,.topic',
  firstChapter: ':is(section,.section):first-of-type>*',
  code: {block: '.literal-block-wrapper', title: '.caption-text'},
  ignore: /(^|\/)(genindex(-[^/]+)?|py-modindex|search)$/,
  css:
    '.mobile-nav{z-index:3!important}' +
    'body>div.document:first-child{margin-top:0!important}' +
    'div.body{padding-top:20px!important;@media (min-width:768px){padding-inline-start:44px!important}}' +
    // A percentage is of the parent's width, so only a column wide enough for both gives way.
    `${withPart('rail')} div.body{margin-inline-end:clamp(0px,(100% - 940px)*999,var(--bridge-rail-width))}` +
    DOT_AFTER_TEXT,
};
