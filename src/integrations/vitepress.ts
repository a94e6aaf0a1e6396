// `captains-bridge/vitepress`
import {validateAttachOptions, type AttachOptions} from '../indexer/attach/options.ts';
import {bridgeTags} from '../indexer/attach/tags.ts';
import {attachBuilt, devSite, serveAssets, warnOfOwnStores, withSiteUrl} from './shared.ts';

export type Options = AttachOptions;

type BuildEnd = (site: {outDir: string; sitemap?: {hostname?: string}}) => unknown;

/** As much of VitePress's config as is used here. */
interface Config {
  extends?: AnyConfig;
  buildEnd?: BuildEnd;
  vite?: {plugins?: unknown[]};
}

type AnyConfig = Config | Promise<Config> | ((...args: unknown[]) => Config | Promise<Config>);

/** The site's own hook. Ours would replace one that comes from a config that it extends. */
async function ownBuildEnd(given: AnyConfig | undefined): Promise<BuildEnd | undefined> {
  const config = await (typeof given === 'function' ? given() : given);
  return config && (config.buildEnd ?? ownBuildEnd(config.extends));
}

function devPlugin(options: Options): object {
  let base = '/';
  return {
    ...serveAssets(),
    configResolved: (config: {base: string}) => void (base = config.base),
    // As text, because Vite 5 does not escape the quotes in a tag's attributes.
    transformIndexHtml: (html: string) =>
      html.replace('</head>', (end) => bridgeTags(devSite(options, base), true) + end),
  };
}

function extend(config: AnyConfig, options: Options): AnyConfig {
  if (typeof config === 'function')
    return async (...args) => extend(config(...args), options) as Config;
  if (config instanceof Promise) return config.then((loaded) => extend(loaded, options) as Config);
  return {
    ...config,
    vite: {
      ...config.vite,
      plugins: [...(config.vite?.plugins ?? []), devPlugin(options), warnOfOwnStores()],
    },
    async buildEnd(site) {
      // The site's hook goes first, so that pages which it writes or edits are read too.
      await (
        await ownBuildEnd(config)
      )?.(site);
      await attachBuilt(
        site.outDir,
        'vitepress',
        withSiteUrl(options, site.sitemap?.hostname),
        console,
      );
    },
  };
}

/** A VitePress config with Captain's Bridge added. It may be an object, a promise or a function. */
export const withBridge = <Given extends object>(config: Given, options: Options = {}): Given =>
  extend(config, validateAttachOptions(options)) as Given;
