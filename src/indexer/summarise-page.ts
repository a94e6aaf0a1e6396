import {createHash} from 'node:crypto';
import {deflateRawSync} from 'node:zlib';
import type {Document} from 'domhandler';
import {skipSelector, type Host} from '../core/host.ts';
import type {PageOverrides} from '../core/options/types.ts';
import {paceOf} from '../core/outline/effort.ts';
import {readOutline} from '../core/outline/outline.ts';
import type {ContentsChapter, ContentsPage} from '../core/progress/index-format.ts';
import {pagePath} from '../core/progress/path.ts';
import {sketchOf} from '../core/progress/sketch.ts';
import {witnessesOf} from '../core/progress/witness.ts';
import type {PageAddress} from './changes/link-target.ts';
import {readChapterTexts} from './changes/read-blocks.ts';
import {chapterFingerprint, hash} from './fingerprint.ts';
import {readFormat1} from './format1-fingerprints.ts';
import type {Selectors} from './format1-hosts.ts';
import {find, parsedTree, textOf} from './html-tree.ts';

export interface PageFacts extends PageOverrides, PageAddress {
  /** Default: its H1, else its `<title>`. */
  title?: string;
  category: string;
  /** Index into the site's editions. */
  edition?: number;
  /** The id that its generator knows it by. */
  doc?: string;
  noindex?: boolean;
  /** The site's own `host` option, if it has one. */
  described?: Partial<Selectors>;
}

export interface PageSummary extends ContentsPage {
  /** Its text file, deflated: a large site's text does not fit in memory as it is. */
  deflatedText: Uint8Array;
}

/** What the index holds of one built page, or nothing if it has no article. */
export function summarisePage(
  document: Document,
  host: Host,
  facts: PageFacts,
  wordsPerMinute: number,
): PageSummary | undefined {
  const article = find(document, host.article);
  if (!article) return undefined;
  const tree = parsedTree(document);
  const titleTag = find(document, 'title');
  const fallbackTitle = (titleTag && textOf(titleTag).trim()) || facts.href;
  const outline = readOutline(article, tree, host, fallbackTitle);
  const pace = paceOf(outline.words, wordsPerMinute, facts);
  const texts = readChapterTexts(article, tree, outline, host, facts);
  const format1 = readFormat1(document, tree, {host, article}, facts.described);
  const witnesses = witnessesOf(
    article,
    outline.chapters.map(({element}) => element),
    new Set(tree.select(article, skipSelector(host))),
    tree.attribute,
  );

  const chapters = outline.chapters.map(
    ({id, title, words, sections, element}, at): ContentsChapter => {
      const former = format1.chapterAt(element);
      return {
        id,
        title,
        minutes: Math.round(words * pace * 100) / 100,
        sections,
        fingerprint: chapterFingerprint(texts[at]!),
        sketch: sketchOf(texts[at]!.blocks.map(({text}) => text).join(' ')),
        witness: witnesses[at],
        fingerprint1: former?.fingerprint,
        id1: former?.id === id ? undefined : former?.id,
      };
    },
  );
  const text = Buffer.from(JSON.stringify(texts));
  const page: ContentsPage = {
    path: pagePath(`/${facts.href}`),
    href: facts.href,
    title: facts.title ?? outline.title,
    category: facts.category,
    edition: facts.edition ?? 0,
    doc: facts.doc,
    noindex: facts.noindex,
    digest: hash(JSON.stringify(chapters.map((it) => [it.id, it.fingerprint, it.sections]))),
    digest1: format1.digest,
    // Hexadecimal, because some file systems ignore case.
    text: createHash('sha256').update(text).digest('hex').slice(0, 16),
    chapters,
  };
  // Copied, because zlib's result is a view of a much larger buffer.
  return {...page, deflatedText: new Uint8Array(deflateRawSync(text, {level: 1}))};
}
