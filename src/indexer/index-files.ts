import {createHash} from 'node:crypto';
import {inflateRawSync} from 'node:zlib';
import {ownPart} from '../core/changes/fingerprint-parts.ts';
import {PAGES_PER_FILTER, writeFilter} from '../core/progress/digest-filter.ts';
import {
  CONTENTS_FILE,
  docKey,
  entryFile,
  INDEX_VERSION,
  lookupKey,
  partOf,
  ROOT_FILE,
  tableFile,
  textFile,
  textKey,
  type ContentsPage,
  type Edition,
  type FilterFile,
  type IndexContents,
  type IndexEntry,
  type IndexRoot,
  type LookupFile,
  type Table,
} from '../core/progress/index-format.ts';
import {findBoilerplate} from './boilerplate.ts';
import {followRedirects, untrackedKeys} from './other-paths.ts';
import type {PageSummary} from './summarise-page.ts';

// `paths` is asked about every marked page that has changed, `moves` only about those that are gone.
const ROWS_PER_FILE: Record<Table, number> = {
  digests: PAGES_PER_FILTER,
  digests1: PAGES_PER_FILTER,
  paths: 32,
  moves: 128,
};

const ONLY_EDITION: Edition = {
  docs: 'default',
  version: 'current',
  label: '',
  latest: true,
  path: '',
};

/** What the index says of a site besides its pages. Links are relative to the site's root. */
export interface SiteFacts {
  /** What the site's pages know their build by. */
  build: string;
  editions?: Edition[];
  /** The root of each language under the site's base: empty, or such as `fr/`. */
  languages?: string[];
  /** Links of the site's other pages, which category totals leave out. */
  untracked?: string[];
  redirects?: [from: string, to: string][];
}

export type IndexFile = [name: string, content: string | Buffer];
type Row = [key: string, value: string];

const withoutText = (summary: PageSummary): ContentsPage =>
  ({...summary, deflatedText: undefined}) as ContentsPage;

/** An id for a build that changes only when its index does. */
export function buildOf(pages: Iterable<PageSummary>): string {
  const hash = createHash('sha256');
  for (const page of pages) hash.update(JSON.stringify(withoutText(page)));
  return hash.digest('base64url').slice(0, 10);
}

function spread(table: Table, rows: Row[]): Row[][] {
  const count = Math.ceil(rows.length / ROWS_PER_FILE[table]) || 1;
  const parts = Array.from({length: count}, (): Row[] => []);
  for (const row of rows) parts[partOf(row[0], count)]!.push(row);
  return parts;
}

/**
 * The index's files, one at a time, by their path under the site's root. `summaries` come in
 * reading order; of two with one path, the first counts. The same input gives the same bytes.
 */
export function* indexFiles(summaries: PageSummary[], site: SiteFacts): Generator<IndexFile> {
  const {build, editions = [ONLY_EDITION], languages = ['']} = site;
  const paths = new Set<string>();
  const pages = summaries.filter(({path}) => !paths.has(path) && paths.add(path));
  const chaptersOf = findBoilerplate(pages);

  const texts = new Set<string>();
  const moves: Row[] = [];
  const chapterCounts = editions.map(() => 0);
  for (const [at, page] of pages.entries()) {
    const {path, edition, doc} = page;
    const next = pages[at + 1]?.edition === edition ? pages[at + 1]!.path : undefined;
    const chapters = chaptersOf(page);
    yield [
      entryFile(path),
      JSON.stringify({...withoutText(page), chapters, next, build} satisfies IndexEntry),
    ];
    if (!texts.has(page.text)) yield [textFile(page), inflateRawSync(page.deflatedText)];
    texts.add(page.text);

    chapterCounts[edition]! += chapters.length;
    if (doc) moves.push([docKey(edition, doc), path]);
    for (const {sketch, shared, fingerprint, fingerprint1} of chapters) {
      if (!sketch || shared) continue;
      moves.push([textKey(edition, ownPart(fingerprint)), path]);
      if (fingerprint1) moves.push([textKey(edition, fingerprint1), path]);
    }
  }

  const redirects = followRedirects(site.redirects ?? [], paths);
  const rows: Record<Table, Row[]> = {
    digests: pages.map(({path, digest}) => [path, digest]),
    digests1: pages.map(({path, digest1}) => [path, digest1]),
    paths: [...pages.map(({path}): Row => [path, path]), ...redirects],
    moves,
  };
  const tables = {} as IndexRoot['tables'];
  for (const table of Object.keys(rows) as Table[]) {
    const parts = spread(table, rows[table]);
    tables[table] = parts.length;
    for (const [at, part] of parts.entries()) {
      const file: FilterFile | LookupFile = table.startsWith('digests')
        ? {build, bits: writeFilter(build, part)}
        : {build, rows: part.map(([key, path]) => [lookupKey(key), path])};
      yield [tableFile(table, at), JSON.stringify(file)];
    }
  }

  const listed = pages.map((page) => ({
    ...withoutText(page),
    chapters: chaptersOf(page).map(({id, title, minutes, sections, fingerprint, sketch}) => ({
      id,
      title,
      minutes,
      sections,
      fingerprint,
      sketch: sketch ? undefined : '',
    })),
  }));
  yield [CONTENTS_FILE, JSON.stringify({build, pages: listed, redirects} satisfies IndexContents)];
  const root: IndexRoot = {
    version: INDEX_VERSION,
    build,
    editions: editions.map((edition, at) => ({...edition, chapters: chapterCounts[at]!})),
    languages,
    tables,
    untracked: untrackedKeys(site.untracked ?? [], paths),
  };
  yield [ROOT_FILE, JSON.stringify(root)];
}
