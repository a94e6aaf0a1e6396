import {adoptCss} from '../dom/adopt-css.ts';
import {watchNavDots} from '../dom/nav-dots.ts';
import {$header} from '../stores/position.ts';
import {$mode} from '../stores/preferences.ts';
import {setMode} from '../dom/switch-layout.ts';
import {$settings} from '../stores/settings.ts';
import {setUp} from '../core/setups.ts';
import {combine, type Teardown} from '../core/teardown.ts';
import type {SiteReading} from './follow-page.ts';
import {keepEventsIn} from '../dom/keep-events-in.ts';
import {placeFrame} from '../dom/place-frame.ts';
import {surveyPage} from '../dom/survey/survey-page.ts';
import {prepare} from './prepare.ts';
import {mountWholeBridge} from './mount-bridge.ts';
import type {LoadedBridge} from './supervise.ts';

/** A link to a heading must land below the header, whose height no stylesheet could know. */
function clearHeader({host}: SiteReading): Teardown {
  let drop = combine();
  return combine(
    () => drop(),
    $header.subscribe(({full}, before) => {
      if (full === before?.full) return;
      drop();
      drop = adoptCss(`${host.article}{--bridge-header-height:${full}px}`);
    }),
  );
}

function mountFramed(reading: SiteReading, onError: (error: unknown) => void): Teardown {
  const frame = document.createElement('div');
  if (reading.host.frameClass) frame.className = reading.host.frameClass;
  $mode.set('bridge');
  return setUp(
    () => surveyPage(reading, reading.described),
    () => {
      const placed = placeFrame(frame, reading);
      return setUp(
        () => placed.stop,
        () =>
          mountWholeBridge({
            reading,
            frame,
            watchRoom: (report) => placed.$fits.subscribe(report),
            onError,
          }),
      );
    },
    () => keepEventsIn(frame),
    () => clearHeader(reading),
    () => $settings.get().parts.dots !== false && watchNavDots(reading.host),
  );
}

export async function loadFramedBridge(reading: SiteReading): Promise<LoadedBridge> {
  await prepare();
  return {enable: () => setMode('bridge'), mount: (onError) => mountFramed(reading, onError)};
}
