// Loaded in classic mode too, so like `supervise.ts` it imports no store and no Svelte.
import {layoutCss, schemeCss} from '../hosts/layout-css.ts';
import type {HostCorrections} from '../hosts/site-host.ts';
import {adoptCss} from '../dom/adopt-css.ts';
import {findAll} from '../dom/elements.ts';
import {applySavedLayout} from '../stores/saved-layout.ts';
import {shared} from '../core/setups.ts';
import {combine, whenLoaded, type Teardown} from '../core/teardown.ts';
import {findReading, followPage, hostOfPage, type SiteReading} from './follow-page.ts';
import {loadLanguage} from './language.ts';
import {isBridgeMode} from '../dom/layout-mode.ts';
import {giveUp, supervise} from './supervise.ts';

let loading: Promise<typeof import('./framed-bridge.ts')> | undefined;

const loadBridge = (): NonNullable<typeof loading> => (loading ??= import('./framed-bridge.ts'));

/** The linked stylesheet only predicts. Once the page is known, it would leave gaps or cost time. */
function retirePrediction(): Teardown {
  const sheets = findAll<HTMLLinkElement>('link[href*="captains-bridge.css"]').flatMap(({sheet}) =>
    sheet && !sheet.disabled ? sheet : [],
  );
  for (const sheet of sheets) sheet.disabled = true;
  return () => sheets.forEach((sheet) => (sheet.disabled = false));
}

/** Lays `<html>` out as the boot script does, where that has not run or a router undid it. */
function restoreLayout(): Teardown {
  const {dataset} = document.documentElement;
  if (dataset.bridgeMode) return combine();
  applySavedLayout();
  return () => {
    for (const name of ['bridgeMode', 'bridgeRail', 'bridgeTab', 'bridgeOff']) delete dataset[name];
  };
}

function showOn(reading: SiteReading): Teardown {
  // The Bridge's code need not wait for the messages.
  if (isBridgeMode()) loadBridge().catch(giveUp);
  return combine(
    adoptCss(layoutCss(reading.host) + schemeCss(reading.host)),
    whenLoaded(
      loadLanguage(),
      (t) =>
        supervise(
          () => loadBridge().then(({loadFramedBridge}) => loadFramedBridge(reading)),
          t('enable'),
          document.body,
        ),
      giveUp,
    ),
  );
}

function start(own?: HostCorrections, wanted = (): boolean => true): Teardown {
  const lasting = [restoreLayout()];
  const isParsed = document.readyState !== 'loading';
  if (isParsed && !(wanted() && findReading(hostOfPage(own)))) lasting.push(retirePrediction());
  return combine(
    () => combine(...lasting)(),
    followPage(own, (reading) => {
      lasting.push(restoreLayout(), retirePrediction());
      return wanted() ? showOn(reading) : combine();
    }),
  );
}

/** Gives one whole Bridge to each page that has an article and that `wanted` lets through. */
export const startBridge: typeof start = shared(start);
