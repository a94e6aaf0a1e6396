import {passesFilter, type RouteFilter} from '../../core/options/route-filter.ts';
import type {Edition} from '../../core/progress/index-format.ts';
import {pagePath} from '../../core/progress/path.ts';
import {docusaurus} from '../../hosts/docusaurus.ts';
import {readFrom, type SiteFolder} from '../attach/site-folder.ts';
import {find, parseHtml} from '../html-tree.ts';
import {hrefOf, obstacleIn} from '../inspect-page.ts';
import {summarisePage} from '../summarise-page.ts';
import {trimHtml} from '../trim-html.ts';
import type {BuiltLanguage, BuiltSite} from './read-built-site.ts';

const MAIN_SCRIPT = /<script[^>]* src="?([^" >]*?)(assets\/js\/main\.[^" >]+)/;

// Any speed will do: minutes are not compared.
const WORDS_PER_MINUTE = 200;

const textOf = (site: SiteFolder, name: string): string => readFrom(site, name).toString();

export const isDocusaurus = (site: SiteFolder): boolean =>
  [...site.files].some(
    (name) =>
      /^assets\/js\/main\.\w+\.js$/.test(name) ||
      (/^(index|404)\.html$/.test(name) && /id="?__docusaurus[" >]/.test(textOf(site, name))),
  );

/** The folder of a page's locale: the nearest one above it with the page's own script. */
function localeFolder({files}: SiteFolder, name: string, script: string): string {
  let folder = name.replace(/[^/]*$/, '');
  while (folder && !files.has(folder + script)) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

function editionIn(editions: Edition[], docs: string, version: string): number {
  const at = editions.findIndex((it) => it.docs === docs && it.version === version);
  return at >= 0
    ? at
    : editions.push({docs, version, label: version, latest: false, path: `/${docs}/${version}`}) -
        1;
}

/**
 * The docs of a Docusaurus build, with or without the plugin. What the plugin would be told about
 * a doc, Docusaurus also writes into the classes of its `<html>`.
 */
export function readDocusaurus(site: SiteFolder, pages: string[], routes: RouteFilter): BuiltSite {
  const built: BuiltSite = {languages: new Map(), redirects: []};
  const others: string[] = [];
  let base = '/';
  for (const name of pages) {
    const html = textOf(site, name);
    const [, root = '/', script = ''] = MAIN_SCRIPT.exec(html) ?? [];
    if (!html.includes('__docusaurus')) {
      others.push(name);
      continue;
    }
    const folder = localeFolder(site, name, script);
    if (!folder) base = root;
    const href = hrefOf(name.slice(folder.length));
    if (!passesFilter(routes, pagePath(root + href), root)) continue;
    const document = parseHtml(trimHtml(html));
    if (!find(document, docusaurus.article) || find(document, '.theme-unlisted-banner')) continue;

    const classes = /<html [^>]*class="([^"]*)/.exec(html)?.[1] ?? '';
    const named = (prefix: string): string | undefined =>
      classes
        .split(' ')
        .find((word) => word.startsWith(prefix))
        ?.slice(prefix.length);
    const language: BuiltLanguage = built.languages.get(folder) ?? {pages: [], editions: []};
    built.languages.set(folder, language);
    const version = named('docs-version-') ?? 'current';
    const edition = editionIn(language.editions!, named('plugin-id-') ?? 'default', version);
    const facts = {href, root, version, edition, category: '', doc: named('docs-doc-id-')};
    const summary = summarisePage(document, docusaurus, facts, WORDS_PER_MINUTE)!;
    // A copy, since a slice of a page's text would keep all of that text in memory.
    language.pages.push(structuredClone(summary));
  }
  for (const name of others) {
    const href = hrefOf(name);
    const target = obstacleIn(parseHtml(textOf(site, name)), {href, base})?.redirect;
    if (target !== undefined) built.redirects.push([href, target]);
  }
  return built;
}
