import type {Document, Element} from 'domhandler';
import {WHOLE_PAGE} from '../core/outline/outline.ts';
import type {RouteFilter} from '../core/options/route-filter.ts';
import {pagePath} from '../core/progress/path.ts';
import {APP_MARKS, detectHost, GENERATORS, isIgnored, NEEDS_PLUGIN} from '../hosts/detect.ts';
import {plain} from '../hosts/plain.ts';
import type {HostCorrections, SiteHost} from '../hosts/site-host.ts';
import {passesRoutes} from '../standalone/site.ts';
import {readFrom} from './attach/site-folder.ts';
import {linkToBase, removeTags} from './attach/tags.ts';
import {labelOf} from './captions.ts';
import {listsOf} from './element-lists.ts';
import {byteOffset, EncodingError, readSource, type Source} from './encoding.ts';
import {hash} from './fingerprint.ts';
import {hiddenHeadingBoxes} from './hidden-by-css.ts';
import {find, findAll, textOf} from './html-tree.ts';
import {displayRulesOf, linkedPage, type SiteFiles} from './linked-files.ts';
import {readNavPosition, resolveLink, type Address, type NavPosition} from './navigation.ts';
import {hasUnreadableCode, isListing, missedHeadings} from './page-faults.ts';
import {parseHtml, parsePage} from './parse-html.ts';
import {summarisePage, type PageSummary} from './summarise-page.ts';

/** What every page of a run is read with. */
export interface Survey extends SiteFiles {
  routes: RouteFilter;
  /** The owner's description, with the article that was learned from the site. */
  host?: HostCorrections;
  /** The owner's description alone. */
  described?: HostCorrections;
  /** The name of the one host whose pages are wanted. */
  onlyHost?: string;
  wordsPerMinute: number;
}

/** Where and how a page takes the tags. */
export interface TagPlacement {
  hostName: string;
  /** In the page's bytes without our tags. */
  offset: number;
  /** The link from the page to the site's base. */
  base: string;
  /** The folder of the page's language, with its slash, or nothing. */
  root: string;
}

export interface Entry extends NavPosition {
  /** Its file. */
  name: string;
  summary: PageSummary;
  lang: string;
  isRightToLeft: boolean;
  /** Of a page that could be a copy or have one. */
  textHash: string;
}

export interface Inspection {
  /** Why it gets no Bridge. */
  skipped?: string;
  /** A skipped page has one too where a router can lead from it to a page with the Bridge. */
  placement?: TagPlacement;
  entry?: Entry;
  /** For a redirect, the link of its target under the site's base. */
  redirect?: string;
  /** Its encoding had to be guessed. */
  isGuess?: boolean;
  /** Its headings, if none of them became a chapter. */
  missedHeadings?: string[];
  hasUnreadableCode?: boolean;
}

const NOT_FOR_READING = 'a search, index, print or error page';

const NO_INDEX = 'meta[name=robots i][content*=noindex i]';

export const hrefOf = (name: string): string =>
  name
    .replace(/(^|\/)index\.html$/, '$1')
    .split('/')
    .map(encodeURIComponent)
    .join('/');

/** The path that the site was built for, where its links to its own files start with it. */
function builtBase(document: Document, files: ReadonlySet<string>): string | undefined {
  for (const {attribs} of findAll(document, 'link[href^="/"],script[src^="/"]')) {
    const steps = (attribs.href ?? attribs.src!).replace(/[?#].*/s, '').split('/');
    const at = steps.findIndex((_, from) => from && files.has(steps.slice(from).join('/')));
    if (at > 0 && steps[1]) return `${steps.slice(0, at).join('/')}/`;
  }
  return undefined;
}

/** A top folder named after the page's language is a site of its own to the Bridge. */
function languageRoot(name: string, lang: string): string {
  const folder = /^([a-z]{2,3}([-_][a-z]+)?)\//i.exec(name)?.[1];
  const primary = (tag: string): string => tag.toLowerCase().split(/[-_]/)[0]!;
  return folder && primary(folder) === primary(lang) ? `${folder}/` : '';
}

// Browsers flatten what lies deeper, so the index would not match the page.
const MAX_DEPTH = 512;

/** What keeps the Bridge off a page, whatever its host. */
export function obstacleIn(document: Document, at: Address): Inspection | undefined {
  if (listsOf(document).depth > MAX_DEPTH) return {skipped: 'nested too deeply'};
  if (find(document, NEEDS_PLUGIN)) return {skipped: 'built by Docusaurus: use the plugin'};
  if (find(document, 'script[src$="captains-bridge.js"]'))
    return {skipped: 'loads the Bridge itself'};
  const refresh = find(document, 'meta[http-equiv=refresh i][content*=url i]');
  const target = /url\s*=\s*['"]?([^'"#]*)/i.exec(refresh?.attribs.content ?? '')?.[1];
  return refresh ? {skipped: 'a redirect', redirect: resolveLink(target, at)?.slice(1)} : undefined;
}

interface Page extends Address {
  name: string;
  document: Document;
  host: SiteHost;
}

function readArticle(page: Page, article: Element, root: string, survey: Survey): Inspection {
  const {name, document} = page;
  const hidden = hiddenHeadingBoxes(article, displayRulesOf(document, page, survey));
  const host = {...page.host, hidden};
  const position = readNavPosition(document, host, page, (link) => linkedPage(survey, link));
  const facts = {
    href: hrefOf(name.slice(root.length)),
    title: host.title && (labelOf(find(document, host.title)) ?? position.label),
    category: '',
    root: (page.base ?? '/') + root,
    described: survey.described,
    noindex: !!find(document, NO_INDEX) || undefined,
  };
  const summary = summarisePage(document, host, facts, survey.wordsPerMinute)!;
  const lang = find(document, 'html')!.attribs.lang ?? '';
  const isRightToLeft = !!find(document, 'html[dir=rtl i],body[dir=rtl i]');
  // A copy is a home page, and repeats the first page of the navigation.
  const mayRepeat = position.rank <= 0 || (!position.label && name.endsWith('index.html'));
  const textHash = mayRepeat ? hash(textOf(article)) : name;
  const isWhole = summary.chapters[0]!.id === WHOLE_PAGE;
  return {
    entry: {...position, name, lang, isRightToLeft, summary, textHash},
    missedHeadings: isWhole ? missedHeadings(document, article, hidden) : undefined,
    hasUnreadableCode: hasUnreadableCode(article),
  };
}

function whySkipped({href, host}: Page, article: Element | null, survey: Survey): string | false {
  if (!article) return 'no article';
  if (isListing(pagePath(`/${href}`), article, host)) return NOT_FOR_READING;
  return !passesRoutes(survey.routes, href) && 'left out by include or exclude';
}

/** A site's index or print page is often its largest, and its `<head>` may be enough to tell. */
function isGeneratedIndex(href: string, text: string): boolean {
  const host = GENERATORS.findLast(({ignore}) => ignore?.test(pagePath(`/${href}`)));
  return !!host && !!find(parseHtml(text.slice(0, text.indexOf('</head>') + 7)), host.detect!);
}

function inspectSource(name: string, bytes: Buffer, source: Source, survey: Survey): Inspection {
  const {markup} = source;
  if (isGeneratedIndex(hrefOf(name), markup)) return {skipped: NOT_FOR_READING};
  const {document, bracketsInHead} = parsePage(markup, source.decodePiece);
  const at = {href: hrefOf(name), base: builtBase(document, survey.files)};
  const obstacle = obstacleIn(document, at);
  if (obstacle) return obstacle;
  const has = (selector: string): boolean => !!find(document, selector);
  const host = detectHost(has, survey.host);
  if (survey.onlyHost && detectHost(has).name !== survey.onlyHost)
    return {skipped: 'not a docs page'};
  if (isIgnored(host, `/${at.href}`)) return {skipped: NOT_FOR_READING};

  const page = {...at, name, document, host};
  const article = find(document, host.article);
  const skipped = whySkipped(page, article, survey);
  // A generator's description leaves its landing pages out on purpose, as a site does with noindex.
  const isMeant = !!host.detect || has(NO_INDEX);
  const missed = article || isMeant ? undefined : missedHeadings(document);
  const isRouted = host.routed || has(APP_MARKS) || markup.includes('<!--[-->');
  // A home page that shows "Continue reading" needs to know of the site too.
  const usesModules = (): boolean => /captains-bridge\/(islands|stores)\.js/.test(markup);
  if (bracketsInHead === undefined || (skipped && !isRouted && !usesModules()))
    return {skipped: skipped || 'no article', missedHeadings: missed};

  const hasBaseTag = has('base[href]');
  if (hasBaseTag && !at.base) return {skipped: 'has a <base href>, which would misdirect the tags'};
  const placement: TagPlacement = {
    hostName: host.name === 'own' && !survey.described?.article ? plain.name : host.name,
    offset: byteOffset(bytes, bracketsInHead),
    // A router resolves the next page's links against this page's address.
    base: ((isRouted || hasBaseTag) && at.base) || linkToBase(name),
    root: languageRoot(name, find(document, 'html')!.attribs.lang ?? ''),
  };
  if (skipped) return {skipped, placement, missedHeadings: missed};
  return {placement, ...readArticle(page, article!, placement.root, survey)};
}

/** Reads one page, and keeps only what the second pass needs. */
export function inspectFile(name: string, survey: Survey): Inspection {
  const bytes = removeTags(readFrom(survey, name));
  try {
    const source = readSource(bytes);
    return {...inspectSource(name, bytes, source, survey), isGuess: source.isGuess};
  } catch (error) {
    if (error instanceof EncodingError) return {skipped: error.message};
    throw error;
  }
}
