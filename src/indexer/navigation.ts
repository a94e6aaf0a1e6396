import type {Document, Element} from 'domhandler';
import {findMenus, type Menu, type PageView} from '../core/navigation/menus.ts';
import {neighbourFinder} from '../core/navigation/neighbours.ts';
import {pagePath} from '../core/progress/path.ts';
import type {SiteHost} from '../hosts/site-host.ts';
import {captionReader, describedCaption, labelOf, type Caption} from './captions.ts';
import {find, findAll, parsedTree, textOf} from './html-tree.ts';

// Only for resolving links: nothing is fetched.
const ORIGIN = 'http://site.invalid';

/** Where a page stands in the site's own navigation. */
export interface NavPosition {
  /** Its path under the site's base. */
  path: string;
  /** The path of the page that it calls the next. */
  next?: string;
  caption?: Caption;
  /** What its navigation calls it. Missing if that does not list it. */
  label?: string;
  /** Its place among the links of its own navigation. */
  rank: number;
  hasNavigation: boolean;
  /** From the home page, which may list pages that their own navigation does not place. */
  captionsOfOthers?: [path: string, caption: string][];
}

/** A file of the site: its link under `base`, the path that the site was built for. */
export interface Address {
  href: string;
  base?: string;
}

/** A link's path under the site's base, or nothing if it leads to a heading or off the site. */
export function resolveLink(link: string | undefined, from: Address): string | undefined {
  if (link === undefined || link.includes('#')) return undefined;
  const {href, base = '/'} = from;
  const url = URL.parse(link, ORIGIN + base + href);
  const isOwn = url?.origin === ORIGIN && `${url.pathname}/`.startsWith(base);
  return isOwn ? url.pathname.slice(base.length - 1) || '/' : undefined;
}

function viewOf(document: Document, host: SiteHost, at: Address, path: string): PageView<Element> {
  return {
    root: find(document, 'html')!,
    article: find(document, host.article) ?? undefined,
    tree: parsedTree(document),
    host,
    path,
    pathOf: ({attribs}) => {
      const target = resolveLink(attribs.href, at);
      return target && pagePath(target);
    },
  };
}

/** Opens another of the site's pages, by its path under the base. */
type OpenPage = (path: string) => Document | undefined;

/** Where a script fills the sidebar, a frame often holds the same list for those with no scripts. */
function framedView(
  {root, host, path}: PageView<Element>,
  at: Address,
  open: OpenPage,
): PageView<Element> | undefined {
  const sources = [
    ...findAll(root, 'iframe[src]').map(({attribs}) => attribs.src),
    ...findAll(root, 'noscript').map((box) => {
      const frame = box.children.find((child) => (child as Element).name === 'iframe');
      // parse5 keeps what is in <noscript> as text.
      return (frame as Element)?.attribs.src ?? /<iframe[^>]* src="(.*?)"/.exec(textOf(box))?.[1];
    }),
  ];
  for (const source of sources) {
    const target = resolveLink(source, at);
    const framed = target && open(target);
    if (framed) return viewOf(framed, host, {...at, href: target.slice(1)}, path);
  }
  return undefined;
}

function captionsIn(menus: Menu<Element>[]): [string, string][] {
  return menus.flatMap((menu) => {
    const captionOf = captionReader(menu);
    return menu.links.flatMap(({element, path}): [string, string][] => {
      const caption = captionOf(element);
      return caption && !caption.coversAll ? [[path, caption.text]] : [];
    });
  });
}

export function readNavPosition(
  document: Document,
  host: SiteHost,
  at: Address,
  open: OpenPage,
): NavPosition {
  const path = pagePath(`/${at.href}`);
  const page = viewOf(document, host, at, path);
  const ownMenus = findMenus(page);
  const view = (!ownMenus.length && framedView(page, at, open)) || page;
  const menus = view === page ? ownMenus : findMenus(view);
  const [menu] = menus;
  const rank = menu?.links.findIndex((link) => link.path === path) ?? -1;
  // A header's link to the page often comes before the sidebar's, which has the caption.
  const link = menu?.links.findLast((entry) => entry.path === path)?.element;
  const isDescribed = !!(host.navGroup ?? host.navCaptions);
  const described = link && isDescribed && describedCaption(view.root, host, link);
  const next = neighbourFinder(page, ownMenus[0])('next');
  return {
    path,
    next: next && page.pathOf(next),
    caption: described
      ? {text: described, coversAll: false}
      : link && !host.navGroup
        ? captionReader(menu!)(link)
        : undefined,
    label: labelOf(link),
    rank: path === '/' ? -1 : rank < 0 ? Number.MAX_SAFE_INTEGER : rank,
    hasNavigation: menus.length > 0,
    captionsOfOthers: path === '/' && !host.navGroup ? captionsIn(menus) : undefined,
  };
}
