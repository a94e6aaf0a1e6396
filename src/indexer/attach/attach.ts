import {resolveSettings} from '../../core/options/settings.ts';
import {planBuild} from '../../core/options/site-options.ts';
import {correctHost, GENERATORS} from '../../hosts/detect.ts';
import {plain} from '../../hosts/plain.ts';
import {readManifest} from './manifest.ts';
import {toldOf, type AttachOptions} from './options.ts';
import {ownFiles} from './own-files.ts';
import {completeHost, readSite, type SitePages} from './read-site.ts';
import {applyChanges, isHtml, openSite, readFrom, UsageError, type Change} from './site-folder.ts';
import {addTags, hasLooseTags, bridgeTags, removeTags} from './tags.ts';

export interface Run {
  folder: string;
  dryRun: boolean;
  /** The name of the one host whose pages get the Bridge. Default: every page. */
  onlyHost?: string;
  onProgress?: (step: string, done: number, total: number) => void;
}

export interface Attached extends Pick<SitePages, 'skipped' | 'faults'> {
  /** How many pages have the Bridge, by host. */
  hosts: Map<string, number>;
  chapters: number;
  dashboards: string[];
  /** What became of "What's new". */
  news: string[];
  /** About the site as a whole. */
  warnings: string[];
  changed: string[];
}

function nothingToAttach(folder: string, skipped: SitePages['skipped']): UsageError {
  const causes = [...skipped].map(([cause, names]) => `\n  ${cause}: ${names.length}`).join('');
  return new UsageError(
    `no page in "${folder}" can take the Bridge. If they have no <article> or <main>, describe them with "host" in --config. If a script writes their text, use the script tag.${causes}`,
  );
}

function countPages({entries, placements}: SitePages): Pick<Attached, 'hosts' | 'chapters'> {
  const hosts = new Map<string, number>();
  let chapters = 0;
  for (const {name, summary} of [...entries.values()].flat()) {
    const {hostName} = placements.get(name)!;
    hosts.set(hostName, (hosts.get(hostName) ?? 0) + 1);
    chapters += summary.chapters.length;
  }
  return {hosts, chapters};
}

/**
 * Adds the reader to a built site, from the standalone build in `assets`. A page is parsed once,
 * and its file is read again to be written: each carries a hash of the whole index, and a large
 * site does not fit in memory.
 */
export async function attach(run: Run, given: AttachOptions, assets: string): Promise<Attached> {
  const {host: described, ...options} = given;
  const {browserOptions, routes, progressPath, changes: whatsNew} = planBuild(options);
  const site = openSite(run.folder);
  const last = readManifest(site);
  const ours = new Set(last.files);
  const pages = [...site.files].filter((name) => isHtml(name) && !ours.has(name));
  const {wordsPerMinute} = resolveSettings(browserOptions);

  const {folder, onlyHost} = run;
  const host = onlyHost ? described : completeHost(site, pages, described);
  const survey = {folder, files: site.files, routes, host, described, onlyHost, wordsPerMinute};
  const read = await readSite(pages, survey, (done) =>
    run.onProgress?.('Reading', done, pages.length),
  );
  const {entries, placements, skipped, faults} = read;
  for (const link of site.links)
    if (isHtml(link) || !/\.\w+$/.test(link)) skipped.add('a symbolic link', link);
  for (const nested of site.nested) skipped.add('attached as a site of its own', nested);
  if (!entries.size) throw nothingToAttach(folder, skipped);

  const counts = countPages(read);
  const hosts = [...counts.hosts.keys()].map((name) =>
    correctHost(GENERATORS.find((known) => known.name === name) ?? plain, host),
  );
  const {files, siteFor, dashboards, news, warnings} = await ownFiles(
    {...read, site, hosts, pages},
    toldOf({...options, host}),
    {assets, progressPath, changes: whatsNew},
  );

  function withTags(name: string): Buffer {
    const bare = removeTags(readFrom(site, name));
    const place = placements.get(name);
    if (!place) return bare;
    const told = {...siteFor(place.base, place.root), copyOf: place.copyOf};
    return addTags(bare, place.offset, bridgeTags(told, place.hasBridge));
  }
  function* changes(): Generator<Change> {
    const leftOver = new Set(ours);
    for (const [name, content] of files) {
      if (site.files.has(name) && !leftOver.delete(name))
        throw new UsageError(
          `${name} is there already, and attach did not write it. Move it away.`,
        );
      yield [name, typeof content === 'string' ? Buffer.from(content) : content];
    }
    for (const name of leftOver) yield [name, null];
    for (const [at, name] of pages.entries()) {
      run.onProgress?.('Writing', at + 1, pages.length);
      yield [name, withTags(name)];
    }
  }
  const changed = await applyChanges(site, changes(), run.dryRun);
  return {...counts, skipped, faults, dashboards, news, warnings, changed};
}

/** Takes out all that `attach` put in, and gives the names of the files that changed. */
export function detach(run: Run): Promise<string[]> {
  const site = openSite(run.folder);
  const ours = new Set(readManifest(site).files);
  const pages = [...site.files].filter((name) => isHtml(name) && !ours.has(name));
  function* changes(): Generator<Change> {
    for (const [at, name] of pages.entries()) {
      run.onProgress?.('Restoring', at + 1, pages.length);
      const bare = removeTags(readFrom(site, name));
      if (hasLooseTags(bare))
        throw new UsageError(
          `${name} was rewritten after attach, so its tags cannot be taken out. Build the site again. Nothing was changed.`,
        );
      yield [name, bare];
    }
    for (const name of ours) yield [name, null];
  }
  return applyChanges(site, changes(), run.dryRun);
}
