import {shared} from '../core/setups.ts';
import {combine, whenLoaded, type Teardown} from '../core/teardown.ts';
import {appearanceOfSite} from '../stores/site.ts';

let loading: Promise<typeof import('./read-site-look.ts')> | undefined;

/** Only a site with `appearance: 'site'` downloads the code for it. */
export const loadSiteLook = (): typeof loading =>
  appearanceOfSite() === 'site' ? (loading ??= import('./read-site-look.ts')) : undefined;

/** Gives every part the site's look. Once its code is loaded, that happens before the next paint. */
export const useSiteLook: () => Teardown = shared(() => {
  const code = loadSiteLook();
  return combine(code && whenLoaded(code, ({followSiteLook}) => followSiteLook(), console.error));
});
