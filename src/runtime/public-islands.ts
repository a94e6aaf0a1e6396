// `captains-bridge/islands`. Everything exported here is kept in every later release.
// It imports no Svelte, so a page downloads that only once it has something to show.
import {reject, rule, type Rule} from '../core/options/rules.ts';
import {setUp} from '../core/setups.ts';
import {combine, whenLoaded, type Teardown} from '../core/teardown.ts';
import {adoptCss} from '../dom/adopt-css.ts';
import {schemeCss} from '../hosts/layout-css.ts';
import {whenProgressExists} from '../stores/first-progress.ts';
import {followPage, hostOfPage} from './follow-page.ts';
import {prepare} from './prepare.ts';
import type * as SingleIslands from './single-island.ts';
import {startBridge} from './start-bridge.ts';
import {useOptions, type BridgeOptions} from './use-options.ts';
import {useSync} from './use-sync.ts';

export type {HostCorrections, HostDescription} from '../hosts/site-host.ts';
export type {Teardown} from '../core/teardown.ts';
export type {BridgeOptions} from './use-options.ts';

export interface DashboardOptions extends BridgeOptions {
  /** The site's router. Default: links load a page. */
  navigate?: (href: string) => void;
}

const ROUTER_RULES = {navigate: rule('a function', (value) => typeof value === 'function')};

function checkTarget(target: unknown): void {
  if ((target as Node | undefined)?.nodeType !== 1) reject('target', 'an element', target);
}

const applyOptions = (options: BridgeOptions, more?: Record<string, Rule>): Teardown =>
  combine(useOptions(options, more), useSync());

/** Starts an island once its code, the messages and the settings are here. */
const whenReady = <Code>(code: Promise<Code>, start: (code: Code) => Teardown): Teardown =>
  whenLoaded(Promise.all([code, prepare()]), ([loaded]) => start(loaded), console.error);

/** Shows an island on each page that has an article. */
const onEachPage = (
  options: BridgeOptions,
  choose: (islands: typeof SingleIslands) => SingleIslands.Show,
): Teardown =>
  combine(
    applyOptions(options),
    followPage(options.host, (reading) =>
      whenReady(import('./single-island.ts'), (islands) => setUp(...choose(islands)(reading))),
    ),
  );

function mountIn(
  name: keyof typeof SingleIslands.IN_TARGET,
  target: Element,
  options: BridgeOptions,
): Teardown {
  checkTarget(target);
  return onEachPage(options, ({IN_TARGET}) => IN_TARGET[name](target));
}

/** The whole Bridge, on this page and on each that the site's router shows. */
export const mountBridge = (options: BridgeOptions = {}): Teardown =>
  combine(applyOptions(options), startBridge(options.host));

/** Fills `$page`, `$position` and `$progress`, and shows nothing. Every island does this too. */
export const trackPage = (options: BridgeOptions = {}): Teardown =>
  onEachPage(options, ({IN_PAGE}) => IN_PAGE.nothing);

/** The strip with progress, chapter and minutes left. */
export const mountTelemetry = (target: Element, options: BridgeOptions = {}): Teardown =>
  mountIn('telemetry', target, options);

/** The ribbon with a dot per chapter. It takes the target's height. */
export const mountGutter = (target: Element, options: BridgeOptions = {}): Teardown =>
  mountIn('gutter', target, options);

/** The Contents and Commands tabs. They take the target's height. */
export const mountRail = (target: Element, options: BridgeOptions = {}): Teardown =>
  mountIn('rail', target, options);

/** The bar with mark read, the count, previous and next. */
export const mountConsole = (target: Element, options: BridgeOptions = {}): Teardown =>
  mountIn('console', target, options);

/** The banner that leads to the first unread chapter of a partly read page. */
export const mountResume = (target: Element, options: BridgeOptions = {}): Teardown =>
  mountIn('resume', target, options);

/** The message after each mark. */
export const mountToast = (target: Element, options: BridgeOptions = {}): Teardown =>
  mountIn('toast', target, options);

/** The keyboard shortcuts, and the dialog that lists them on `?`. */
export const mountHelp = (target: Element, options: BridgeOptions = {}): Teardown =>
  mountIn('help', target, options);

/** A card above each chapter. */
export const mountCards = (options: BridgeOptions = {}): Teardown =>
  onEachPage(options, ({IN_PAGE}) => IN_PAGE.cards);

/** A button at the end of each chapter. */
export const mountMarks = (options: BridgeOptions = {}): Teardown =>
  onEachPage(options, ({IN_PAGE}) => IN_PAGE.marks);

/** Progress dots in the site's navigation. */
export const mountDots = (options: BridgeOptions = {}): Teardown =>
  onEachPage(options, ({IN_PAGE}) => IN_PAGE.dots);

/** Progress across the site, with export, import and reset. Its page needs no article. */
export function mountDashboard(target: Element, options: DashboardOptions = {}): Teardown {
  checkTarget(target);
  return combine(
    applyOptions(options, ROUTER_RULES),
    adoptCss(schemeCss(hostOfPage(options.host))),
    whenReady(import('./dashboard.ts'), ({showDashboard}) =>
      showDashboard(target, options.navigate),
    ),
  );
}

/** A link to where the reader left off, for a home page. A new reader gets nothing. */
export function mountContinue(target: Element, options: DashboardOptions = {}): Teardown {
  checkTarget(target);
  let hide = combine();
  const show = (): void => {
    hide = combine(
      adoptCss(schemeCss(hostOfPage(options.host))),
      whenReady(import('./continue-reading.ts'), ({showContinue}) =>
        showContinue(target, options.navigate),
      ),
    );
  };
  return combine(applyOptions(options, ROUTER_RULES), () => hide(), whenProgressExists(show));
}
