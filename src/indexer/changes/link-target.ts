import {pagePath} from '../../core/progress/path.ts';
import {hash} from '../fingerprint.ts';

/** Where a page lies, which its links are read against. */
export interface PageAddress {
  /** Its link, relative to `root` and with no leading slash. */
  href: string;
  /** What the site's absolute links start with: `/`, or such as `/project/de/`. */
  root?: string;
  /** The folder of its version, needed only for a name such as `legacy`. */
  version?: string;
}

const ORIGIN = 'https://site.invalid';
const ELSEWHERE = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const VERSION =
  /^((v|version-)?\d+(\.(\d+|x))+(-[\w.]+)?|v\d+|next|latest|stable|current|dev|nightly|canary)$/i;

// Generators number footnotes and unnamed targets, and Docusaurus adds a hash of the file's path.
const GENERATED_FRAGMENT = /^#((user-content-)?fn(ref)?[-:\d]|footnote-|(id|index-)\d+$)/;

// webpack's and Hugo's hexadecimal hashes.
const HEX_HASH = /[.-][\da-f]{8,64}(?=\.\w+$)/;
// Vite's and Astro's look like any word, so they are looked for only in those tools' folders.
const BUNDLER_HASH = /^(.*\/(?:assets|_astro)\/[^/]+)\.[\w-]{8}(?:_\w+)?(\.\w+)$/;

function withoutVersion(path: string, {href, version}: PageAddress): string {
  const steps = path.split('/').slice(1);
  const own = href.split('/');
  let isOwnFolder = true;
  // Deeper down, or as the last step, a number names a page: /releases/1.2 is not /releases/1.3.
  const at = steps.findIndex((step, depth) => {
    isOwnFolder &&= step === own[depth] && (depth < own.length - 1 || step === version);
    const isPrefix = isOwnFolder || (depth < 2 && depth < steps.length - 1);
    return isPrefix && (step === version || VERSION.test(step));
  });
  return at < 0 ? path : `/${steps.toSpliced(at, 1).join('/')}`;
}

/**
 * Where a link or an image leads, spelled so that a rebuild, a move of the page or a new version
 * does not alter it. Empty for a target that means nothing outside this build.
 */
export function linkTarget(written: string, page: PageAddress): string {
  const link = written.trim();
  if (link.startsWith('data:')) return `data:${hash(link)}`;
  if (link.startsWith('#')) return link === '#' || GENERATED_FRAGMENT.test(link) ? '' : link;
  if (!link || ELSEWHERE.test(link)) return link;

  const {root = '/'} = page;
  const inRoot = `${link}/`.startsWith(root) ? `/${link.slice(root.length)}` : link;
  let url: URL;
  try {
    url = new URL(inRoot, `${ORIGIN}/${page.href}`);
  } catch {
    return link;
  }
  const path = pagePath(withoutVersion(url.pathname, page))
    .replace(HEX_HASH, '')
    .replace(BUNDLER_HASH, '$1$2');
  // A file's query only defeats caches.
  const query = /\.[a-z]\w*$/i.test(path) ? '' : url.search;
  return path + query + (GENERATED_FRAGMENT.test(url.hash) ? '' : url.hash);
}

// A relative link, and a fragment that an address spells just as it is written.
const PLAIN_FRAGMENT = /^([\w.][\w./-]*)(#[\w.-]+)$/;

/** `linkTarget` for all of one page's links, of which many lead to the same few pages. */
export function linkTargets(page: PageAddress): (written: string) => string {
  const known = new Map<string, string>();
  return (written) => {
    const [, link = written, fragment = ''] = PLAIN_FRAGMENT.exec(written) ?? [];
    if (!known.has(link)) known.set(link, linkTarget(link, page));
    return known.get(link) + (GENERATED_FRAGMENT.test(fragment) ? '' : fragment);
  };
}
