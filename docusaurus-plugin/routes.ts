import {existsSync} from 'node:fs';
import path from 'node:path';
import type {LoadContext} from '@docusaurus/types';
import {pagePath} from '../src/progress/path.ts';

/** Spells a route, relative to the base URL, as the site's `trailingSlash` asks. */
export function withTrailingSlash(route: string, trailingSlash: boolean | undefined): string {
  if (trailingSlash === undefined || !route) return route;
  return route.replace(/\/?$/, trailingSlash ? '/' : '');
}

/** The files that a route may be served from. */
export function htmlFilesOf(folder: string, route: string): string[] {
  const bare = path.join(folder, route.replace(/\/$/, ''));
  return [path.join(bare, 'index.html'), bare.endsWith('.html') ? bare : `${bare}.html`];
}

/** The base URL without the locale, so that a reader's choices hold in every language. */
export function siteBase({baseUrl, i18n}: LoadContext): string {
  const suffix = `/${i18n.currentLocale}/`;
  return baseUrl.endsWith(suffix) ? baseUrl.slice(0, 1 - suffix.length) : baseUrl;
}

function hasPermalink(content: unknown, wanted: string, seen = new Set<unknown>()): boolean {
  if (!content || typeof content !== 'object' || seen.has(content)) return false;
  seen.add(content);
  const {permalink} = content as {permalink?: unknown};
  if (typeof permalink === 'string' && pagePath(permalink) === wanted) return true;
  return Object.values(content).some((inner) => hasPermalink(inner, wanted, seen));
}

/** Whether a doc, a page, a post or a static file is at this route already. */
export function isRouteTaken(context: LoadContext, allContent: unknown, route: string): boolean {
  const {siteDir, siteConfig, baseUrl} = context;
  const staticFiles = siteConfig.staticDirectories.flatMap((folder) =>
    htmlFilesOf(path.resolve(siteDir, folder), route),
  );
  return staticFiles.some(existsSync) || hasPermalink(allContent, pagePath(baseUrl + route));
}

export const routeTakenMessage = (route: string): string =>
  `captains-bridge: this site already has a page at ${route}, where the reading dashboard would go. Set the "progressPath" option to another route, or to false.`;
