// What the Starlight and VitePress plugins both do: serve the standalone build in development, and
// attach to the built site.
import {readFile} from 'node:fs/promises';
import type {IncomingMessage, ServerResponse} from 'node:http';
import {attachedLines, warningLines} from '../cli/attach-report.ts';
import {attach} from '../indexer/attach/attach.ts';
import {toldOf, type AttachOptions} from '../indexer/attach/options.ts';
import {assetNames} from '../indexer/attach/own-files.ts';
import {distFile} from '../indexer/dist-file.ts';
import {ASSET_FOLDER, type AttachedSite} from '../standalone/site.ts';

export interface Logger {
  info: (message: string) => void;
  warn: (message: string) => void;
}

export interface HeadTag {
  tag: 'script' | 'link';
  attrs: Record<string, string>;
}

/** What a dev server's pages are told. It has no index, and so no dashboard. */
export function devSite(options: AttachOptions, siteBase: string): AttachedSite {
  const base = siteBase.replace(/\/?$/, '/');
  return {base, root: base, ...toldOf(options)};
}

/** The tags that `attach` would add, as Starlight takes them. */
export function devTags(options: AttachOptions, siteBase: string): HeadTag[] {
  const site = devSite(options, siteBase);
  const start = `${site.base}${ASSET_FOLDER}captains-bridge`;
  return [
    {tag: 'script', attrs: {src: `${start}-boot.js`, 'data-bridge-site': JSON.stringify(site)}},
    {tag: 'link', attrs: {rel: 'stylesheet', href: `${start}.css`}},
    {tag: 'script', attrs: {type: 'module', src: `${start}.js`}},
  ];
}

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** As much of a Vite plugin as is used here, so that no version of Vite's types is needed. */
export interface DevPlugin {
  name: string;
  apply: 'serve';
  configureServer: (server: {middlewares: {use: (middleware: Middleware) => unknown}}) => void;
}

/** Serves the standalone build as it is, past Vite's transforms. */
export function serveAssets(): DevPlugin {
  const names = assetNames(distFile('standalone'));
  const middleware: Middleware = ({url = ''}, response, next) => {
    const name = names.find((known) => url.split('?')[0]!.endsWith(`/${ASSET_FOLDER}${known}`));
    if (!name) return next();
    response.setHeader('Content-Type', name.endsWith('.css') ? 'text/css' : 'text/javascript');
    readFile(distFile(`standalone/${name}`)).then((bytes) => response.end(bytes), next);
  };
  return {
    name: 'captains-bridge',
    apply: 'serve',
    configureServer: ({middlewares}) => void middlewares.use(middleware),
  };
}

/**
 * A Vite plugin that warns of an import which would be bundled apart from the standalone build.
 * Its stores would stay empty, with nothing to say why.
 */
export function warnOfOwnStores(): object {
  let hasWarned = false;
  return {
    name: 'captains-bridge:own-stores',
    enforce: 'pre',
    resolveId(id: string, importer?: string): void {
      if (id !== 'captains-bridge/stores' || hasWarned) return;
      hasWarned = true;
      console.warn(
        `captains-bridge: ${importer} imports "${id}", which gives it stores of its own that the Bridge never fills. ` +
          `Have the browser load ${ASSET_FOLDER}stores.js from under the site's base. See docs/islands.md.`,
      );
    },
  };
}

/** The generator's own setting for the site's address, unless the options give one. */
export const withSiteUrl = (options: AttachOptions, siteUrl: string | undefined): AttachOptions =>
  options.changes ? {...options, changes: {siteUrl, ...options.changes}} : options;

/** Adds the Bridge to one generator's pages in a built site, with their index and dashboard. */
export async function attachBuilt(
  folder: string,
  onlyHost: string,
  options: AttachOptions,
  logger: Logger,
): Promise<void> {
  const done = await attach({folder, dryRun: false, onlyHost}, options, distFile('standalone'));
  for (const line of attachedLines(done, false, false)) logger.info(line);
  const warnings = warningLines(done, false);
  if (warnings.length) logger.warn(warnings.join('\n'));
}
