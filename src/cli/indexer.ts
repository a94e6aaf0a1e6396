import {createHash} from 'node:crypto';
import type {Document} from 'domhandler';
import type {Host} from '../hosts/host.ts';
import type {PageOverrides} from '../options/types.ts';
import {paceOf} from '../outline/effort.ts';
import {readOutline} from '../outline/outline.ts';
import {
  INDEX_FOLDER,
  INDEX_VERSION,
  type Edition,
  type IndexEntry,
  type IndexRoot,
  type IndexShard,
} from '../progress/index-format.ts';
import {pagePath} from '../progress/path.ts';
import {find, parsedTree, textOf} from './html-tree.ts';

// Neighbours in reading order share a shard, so one category needs few of them.
const PAGES_PER_SHARD = 50;

// Digests are most of index.json's weight. One is only ever compared with the same page's last.
const DIGEST_LENGTH = 6;

const ONLY_EDITION: Edition = {docs: 'default', version: 'current', label: '', latest: true};

interface PageFacts extends PageOverrides {
  /** The page's link, relative to the site's root and with no leading slash. */
  href: string;
  /** Default: its H1, else its `<title>`. */
  title?: string;
  category: string;
  /** Index into the site's editions. */
  edition?: number;
}

export type PageSummary = Omit<IndexEntry, 'order'> & {edition: number};

export const hash = (text: string): string =>
  createHash('sha256').update(text).digest('base64url').slice(0, 10);

/**
 * Stored records hold these, so the method must never change. White space is left out because
 * rewrapping and highlighters move it; quotes are folded because themes restyle them.
 */
export function fingerprint(text: string): string {
  const bare = text
    .normalize('NFKC')
    .replace(/[\s\u00ad\u200b-\u200d\u2060]+/g, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"');
  return bare && hash(bare);
}

// V8 keeps a whole page alive for as long as any slice of it lives.
const detached = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** One built page's entry, or nothing if it has no article. */
export function summarisePage(
  document: Document,
  host: Host,
  facts: PageFacts,
  wordsPerMinute: number,
): PageSummary | undefined {
  const article = find(document, host.article);
  if (!article) return undefined;
  const titleTag = find(document, 'title');
  const fallbackTitle = (titleTag && textOf(titleTag).trim()) || facts.href;
  const outline = readOutline(article, parsedTree(document), host, fallbackTitle);
  const pace = paceOf(outline.words, wordsPerMinute, facts);
  return detached({
    path: pagePath(`/${facts.href}`),
    href: facts.href,
    title: facts.title ?? outline.title,
    category: facts.category,
    edition: facts.edition ?? 0,
    chapters: outline.chapters.map(({id, title, words, text, sections}) => ({
      id,
      title,
      minutes: Math.round(words * pace * 100) / 100,
      print: fingerprint(text),
      sections,
    })),
  });
}

export interface BuildStamp {
  build: string;
  builtAt: number;
  editions?: Edition[];
}

/** The index's files by path under the site's root. `pages` come in reading order. */
export function indexFiles(pages: PageSummary[], stamp: BuildStamp): Map<string, string> {
  const {build, builtAt, editions = [ONLY_EDITION]} = stamp;
  const root: IndexRoot = {version: INDEX_VERSION, build, builtAt, editions, pages: {}};
  const shards: IndexShard[] = [];
  pages.forEach(({edition, ...page}, order) => {
    const shard = Math.floor(order / PAGES_PER_SHARD);
    const outline = JSON.stringify(page.chapters.map(({id, print}) => [id, print]));
    const digest = hash(outline).slice(0, DIGEST_LENGTH);
    root.pages[page.path] = [digest, page.chapters.length, shard, edition];
    (shards[shard] ??= {build, pages: []}).pages.push({...page, order});
  });
  const files = new Map(
    shards.map((shard, at) => [`${INDEX_FOLDER}${at}.json`, JSON.stringify(shard)]),
  );
  return files.set(`${INDEX_FOLDER}index.json`, JSON.stringify(root));
}
