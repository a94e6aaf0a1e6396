// `captains-bridge/starlight`
import {fileURLToPath} from 'node:url';
import {validateAttachOptions, type AttachOptions} from '../indexer/attach/options.ts';
import {
  attachBuilt,
  devTags,
  serveAssets,
  warnOfOwnStores,
  withSiteUrl,
  type Logger,
} from './shared.ts';

export type Options = AttachOptions;

/* eslint-disable @typescript-eslint/no-explicit-any -- Astro's own types are not installed here. */
interface SetupContext {
  command: string;
  config: {head?: unknown[]};
  astroConfig: {base: string; site?: string};
  updateConfig: (config: any) => void;
  addIntegration: (integration: any) => void;
}

export interface StarlightPlugin {
  name: string;
  hooks: {'config:setup': (context: SetupContext) => void};
}

/** Captain's Bridge, for Starlight's `plugins`. */
export default function bridge(given: Options = {}): StarlightPlugin {
  let options = validateAttachOptions(given);
  const name = 'captains-bridge';
  const hooks = {
    'astro:config:setup': ({updateConfig}: SetupContext) =>
      updateConfig({vite: {plugins: [serveAssets(), warnOfOwnStores()]}}),
    'astro:build:done': ({dir, logger}: {dir: URL; logger: Logger}) =>
      attachBuilt(fileURLToPath(dir), 'starlight', options, logger),
  };
  return {
    name,
    hooks: {
      'config:setup'({command, config, astroConfig, updateConfig, addIntegration}) {
        const {site, base} = astroConfig;
        options = withSiteUrl(options, site && new URL(base, site).href);
        addIntegration({name, hooks});
        if (command === 'dev')
          updateConfig({head: [...(config.head ?? []), ...devTags(options, astroConfig.base)]});
      },
    },
  };
}
