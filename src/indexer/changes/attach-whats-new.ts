import {
  feedFile,
  newsRouteTakenMessage,
  whatsNewRoute,
  type ChangesOptions,
} from '../../core/changes/changes-options.ts';
import {keepLeftToRight} from '../../core/i18n/direction.ts';
import {loadMessages} from '../../core/i18n/languages.ts';
import {translator} from '../../core/i18n/translate.ts';
import {pagePath} from '../../core/progress/path.ts';
import type {SiteHost} from '../../hosts/site-host.ts';
import type {AttachedSite} from '../../standalone/site.ts';
import {OWN_PAGE_START} from '../attach/dashboard-page.ts';
import type {SitePages} from '../attach/read-site.ts';
import {readFrom, UsageError, type SiteFolder} from '../attach/site-folder.ts';
import {assetHref, bootTag, linkToBase, removeTags} from '../attach/tags.ts';
import {decode} from '../encoding.ts';
import type {SiteFacts} from '../index-files.ts';
import type {Entry} from '../inspect-page.ts';
import {borrowFrame} from './borrow-frame.ts';
import {readHistory} from './history.ts';
import {holdIndex} from './hold-index.ts';
import {escape} from './markup.ts';
import {publishChanges, siteAddress} from './publish.ts';
import {listedPages, unlistedPaths} from './unlisted.ts';
import {folderFiles, openPrevious, within} from './site-files.ts';

/** What `attach` knows once it has read a site. */
export interface ReadSite extends Pick<SitePages, 'entries' | 'redirects' | 'placements'> {
  site: SiteFolder;
  /** Every HTML file of the site's own. */
  pages: string[];
  hosts: SiteHost[];
}

interface OwnFiles {
  files: Map<string, string | Buffer>;
  siteFor: (base: string, root: string) => AttachedSite;
  /** What a language's index says besides its pages. */
  factsOf: (root: string) => SiteFacts;
}

const depthOf = (name: string): number => name.split('/').length;

/** Scripts often hold the way to the site's base, so a page as deep as ours fits best. */
const lenderFor = (name: string, entries: Entry[]): Entry =>
  entries.find((entry) => depthOf(entry.name) === depthOf(name)) ?? entries[0]!;

/** Adds each language's history, feed and page to `own.files`, and gives the lines to report. */
export async function addWhatsNew(
  options: ChangesOptions,
  read: ReadSite,
  own: OwnFiles,
): Promise<string[]> {
  const previous = openPrevious(options.previous);
  const address = siteAddress(options);
  const listed = new Map(
    [...read.entries].map(([root, entries]) => [
      root,
      listedPages(entries.map(({summary}) => summary)),
    ]),
  );
  const unlisted = unlistedPaths(read.pages, listed, read.redirects);
  const report: string[] = [];
  const taken = new Set(read.pages.map((name) => pagePath(`/${name}`)));
  const [href, feed] = [`${whatsNewRoute(options)}/`, feedFile(options)];

  for (const [root, entries] of read.entries) {
    const name = `${root}${href}index.html`;
    if (taken.has(pagePath(`/${name}`)) || own.files.has(name))
      throw new UsageError(newsRouteTakenMessage(`/${root}${href}`));
    const language = entries[0]!.lang || 'en';
    const messages = await loadMessages(language);
    const t = translator(
      entries[0]!.isRightToLeft ? keepLeftToRight(messages) : messages,
      language,
    );
    const lender = lenderFor(name, entries).name;
    const {hostName, base} = read.placements.get(lender)!;
    // Where the site knows its own base, the page also works if it is served with no final slash.
    const told = own.siteFor(base.startsWith('/') ? base : linkToBase(name), root);
    const rootFromPage = told.root;
    const {files, body, notes} = await publishChanges(
      within(previous, root),
      {
        index: await holdIndex(listed.get(root)!, own.factsOf(root)),
        language,
        siteTitle: entries[0]!.summary.title,
        isHidden: (path) => unlisted.has(pagePath(`/${root}${path.slice(1)}`)),
        // It only lends its dates, so a damaged one is simply written anew.
        written: await readHistory(within(folderFiles(read.site.folder), root)).catch(
          () => undefined,
        ),
      },
      {options, href, rootFromPage, rootFromFeed: address ? address + root : linkToBase(feed)},
      t,
    );

    const head =
      `<link rel="alternate" type="application/atom+xml" href="${escape(rootFromPage + encodeURI(feed))}">` +
      `<link rel="stylesheet" href="${assetHref(told, 'whats-new.css')}">${bootTag(told)}` +
      `<script type="module" src="${assetHref(told, 'whats-new.js')}"></script>`;
    const page = borrowFrame(
      {
        name: lender,
        html: decode(removeTags(readFrom(read.site, lender))).text,
        host: read.hosts.find((host) => host.name === hostName) ?? read.hosts[0]!,
      },
      {name, title: t('changes.whatsNew'), head, body},
    );
    own.files.set(name, OWN_PAGE_START + page);
    for (const [file, text] of files) own.files.set(root + file, text);
    report.push(`What's new: /${root}${href}`, ...notes.map((note) => `  ${note}`));
  }
  if (!address)
    report.push(
      "The feed's links are relative. Give the site's address with --site-url, or changes.siteUrl.",
    );
  return report;
}
