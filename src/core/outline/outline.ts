import type {Host} from '../host.ts';
import {readRuns, type FoundHeading} from './runs.ts';
import type {Tree, TreeNode} from './tree.ts';
import {countWords} from './words.ts';

/** The id of the one chapter of a page with no headings. */
export const WHOLE_PAGE = '_page';

export interface Heading<E> {
  id: string;
  title: string;
  level: number;
  element: E;
  /** Inside tabs, details, a card or an admonition: listed, but never needed for completion. */
  aside: boolean;
}

export interface Content {
  words: number;
  codeBlocks: number;
  inlineCodes: number;
}

interface Chapter<E> extends Content {
  id: string;
  title: string;
  /** Missing on a page with no headings. */
  element?: E;
  /** Ids of the headings one level down, which have their own ticks. */
  sections: string[];
}

export interface Outline<E> {
  title: string;
  headings: Heading<E>[];
  chapters: Chapter<E>[];
  /** Words on the page, including those before the first chapter. */
  words: number;
}

/** Gives a slug to each heading that has no id, or one that an earlier heading took. */
function nameHeadings<E>(headings: FoundHeading<E>[], isTaken: (id: string) => boolean): void {
  const used = new Set<string>();
  const nextSuffix = new Map<string, number>();
  for (const heading of headings) {
    if (!heading.id || used.has(heading.id)) {
      const slug = heading.slugText
        .toLowerCase()
        .match(/[\p{L}\p{M}\p{N}]+/gu)
        ?.join('-');
      const base = heading.id || slug || 'section';
      let suffix = nextSuffix.get(base) ?? 0;
      do heading.id = suffix++ ? `${base}-${suffix - 1}` : base;
      while (used.has(heading.id) || isTaken(heading.id));
      nextSuffix.set(base, suffix);
    }
    used.add(heading.id);
  }
}

/** Splits an article into chapters. The browser and the indexer both call this. */
export function readOutline<E extends TreeNode>(
  article: E,
  tree: Tree<E>,
  host: Host,
  fallbackTitle: string,
): Outline<E> {
  const runs = readRuns(article, tree, host);
  const all = runs.flatMap((run) => run.heading ?? []);
  const title = all.find(({level, shown}) => shown && level === 1)?.title ?? fallbackTitle;
  const named = all.filter(({level}) => level > 1);
  // Hidden headings take their names too, so that hiding one renames no other.
  nameHeadings(named, tree.hasId);
  const headings = named.filter(({shown}) => shown);
  const chapterLevel = headings.reduce(
    (top, {level, aside}) => (aside ? top : Math.min(top, level)),
    7,
  );

  const chapters: Chapter<E>[] = [];
  const open = (id: string, name: string, element?: E): void => {
    chapters.push({
      id,
      title: name,
      element,
      sections: [],
      words: 0,
      codeBlocks: 0,
      inlineCodes: 0,
    });
  };
  if (chapterLevel > 6) open(WHOLE_PAGE, title);

  let words = 0;
  for (const run of runs) {
    const {heading} = run;
    const level = heading?.shown && !heading.aside && heading.level;
    if (level === chapterLevel) open(heading!.id, heading!.title, heading!.element);
    const runWords = countWords(run.visibleText);
    words += runWords;
    const chapter = chapters.at(-1);
    if (!chapter) continue;
    if (level === chapterLevel + 1) chapter.sections.push(heading!.id);
    chapter.words += runWords;
    chapter.codeBlocks += run.codeBlocks;
    chapter.inlineCodes += run.inlineCodes;
  }
  return {title, headings, chapters, words};
}
