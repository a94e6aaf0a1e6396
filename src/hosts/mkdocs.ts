import {WIDE} from './sizes.ts';
import {withPart, type SiteHost} from './site-host.ts';

/** MkDocs's default theme. */
export const mkdocs: SiteHost = {
  name: 'mkdocs',
  detect: '.row>div>.bs-sidebar',
  article: '.row>[role=main]',
  header: '.navbar.fixed-top',
  toc: '.row>.col-md-3',
  navLink: '.navbar-nav:not(.ml-auto,.ms-md-auto) a:not([href="#"])',
  navCaptions: ['.navbar-nav>li>.nav-link'],
  search: '.navbar [href="#"]:has(.fa-search)',
  previous: '.navbar a[rel=prev]',
  next: '.navbar a[rel=next]',
  skip: '.headerlink,.linenos',
  dark: '[data-bs-theme=dark]',
  code: {block: '.highlight,.codehilite'},
  css:
    '&{--_above:56px}' +
    '.row>[role=main]{padding-top:20px;@media (min-width:768px){padding-inline:32px 24px}}' +
    '@media (min-width:768px){body>.container{margin-top:0!important}.row>.col-md-3{padding-top:20px}}' +
    '@media (max-width:767.98px){.row>.col-md-3{padding-bottom:24px}}' +
    // Its contents change sides, to where the rail docks.
    `@media ${WIDE}{${withPart('rail')} .row>.col-md-3{order:1}}` +
    `${withPart('dots')} .navbar{.dropdown-item{padding-inline-end:32px}` +
    '.nav-link .bridge-dot{inset-inline-end:-4px;color:inherit}}',
};
