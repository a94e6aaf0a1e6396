import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {predictedCss} from '../../hosts/layout-css.ts';
import {whatsNewRoute, type ChangesOptions} from '../../core/changes/changes-options.ts';
import {routeTakenMessage} from '../../core/options/site-options.ts';
import {pagePath} from '../../core/progress/path.ts';
import {ASSET_FOLDER, type AttachedSite} from '../../standalone/site.ts';
import {dashboardPage} from './dashboard-page.ts';
import {addWhatsNew, type ReadSite} from '../changes/attach-whats-new.ts';
import {HISTORY_FILE} from '../changes/history.ts';
import {buildOf, indexFiles, type IndexFile, type SiteFacts} from '../index-files.ts';
import {hrefOf, type Entry} from '../inspect-page.ts';
import type {Manifest} from './manifest.ts';
import {MANIFEST} from './site-folder.ts';
import {linkToBase} from './tags.ts';

interface Plan {
  assets: string;
  progressPath: string | false;
  changes?: ChangesOptions;
}

interface OwnFiles {
  /** Made one at a time, because a large site's index does not fit in memory. */
  files: Iterable<[name: string, content: string | Buffer]>;
  /** What a page is told, given its link to the site's base and the root of its language. */
  siteFor: (base: string, root: string) => AttachedSite;
  dashboards: string[];
  /** What became of "What's new". */
  news: string[];
  warnings: string[];
}

/** The files of the standalone build, relative to its folder. */
export const assetNames = (folder: string): string[] =>
  readdirSync(folder, {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
    .map((name) => name.replaceAll(path.sep, '/'))
    .sort();

const assetsIn = (folder: string): [string, Buffer][] =>
  assetNames(folder).map((name) => [ASSET_FOLDER + name, readFileSync(path.join(folder, name))]);

/** All that `attach` adds beside the pages: the assets, each language's index and its dashboard. */
export async function ownFiles(
  read: ReadSite,
  told: Pick<AttachedSite, 'options' | 'routes' | 'host'>,
  {assets, progressPath, changes}: Plan,
): Promise<OwnFiles> {
  const {hosts, entries, pages, redirects} = read;
  const files = new Map<string, string | Buffer>(assetsIn(assets));
  // The mark keeps a page in UTF-16 from reading its stylesheet as UTF-16.
  files.set(`${ASSET_FOLDER}captains-bridge.css`, `\ufeff${predictedCss(hosts)}`);

  const ordered = [...entries];
  const summaries = (list: Entry[]): Entry['summary'][] => list.map(({summary}) => summary);
  const build = buildOf(ordered.flatMap(([, list]) => summaries(list)));

  const route = progressPath && `${progressPath.slice(1)}/`;
  const news = changes && `${whatsNewRoute(changes)}/`;
  const taken = new Set(pages.map((name) => pagePath(`/${name}`)));
  const hasDashboard = (root: string): boolean =>
    !!route && entries.has(root) && !taken.has(pagePath(`/${root}${route}`));
  const siteFor = (base: string, root: string): AttachedSite => ({
    base,
    root: base + root,
    build: entries.has(root) ? build : undefined,
    dashboard: route && hasDashboard(root) ? encodeURI(route) : undefined,
    whatsNew: news && entries.has(root) ? encodeURI(news) : undefined,
    ...told,
  });

  function factsOf(root: string): SiteFacts {
    const inRoot = (links: string[]): string[] =>
      links.filter((link) => link.startsWith(root)).map((link) => link.slice(root.length));
    return {
      build,
      languages: [...entries.keys()],
      untracked: [...inRoot(pages.map(hrefOf)), ...[route, news].flatMap((link) => link || [])],
      redirects: redirects
        .map(inRoot)
        .filter((pair): pair is [string, string] => pair.length === 2),
    };
  }
  function* indexOf(root: string, list: Entry[]): Generator<IndexFile> {
    for (const [name, text] of indexFiles(summaries(list), factsOf(root)))
      yield [root + name, text];
  }
  function* allFiles(): Generator<[string, string | Buffer]> {
    const names: string[] = [];
    for (const part of [files, ...ordered.map(([root, list]) => indexOf(root, list))]) {
      for (const file of part) {
        names.push(file[0]);
        yield file;
      }
    }
    yield [MANIFEST, JSON.stringify({files: names} satisfies Manifest)];
  }

  const own: OwnFiles = {files: allFiles(), siteFor, dashboards: [], news: [], warnings: []};
  for (const [root, list] of ordered) {
    if (hasDashboard(root)) {
      const name = `${root}${route}index.html`;
      files.set(name, await dashboardPage(siteFor(linkToBase(name), root), list[0]!));
      own.dashboards.push(`/${root}${route}`);
    } else if (route) own.warnings.push(routeTakenMessage(`/${root}${route}`));
  }
  if (changes) own.news = await addWhatsNew(changes, read, {files, siteFor, factsOf});
  else if (ordered.some(([root]) => read.site.files.has(root + HISTORY_FILE)))
    own.warnings.push(
      `"What's new" and its history are taken out, because --previous is not given.`,
    );
  return own;
}
