import {flushSync} from 'svelte';
import Frame from '../islands/frame/Frame.svelte';
import {mountIsland} from '../islands/shared/mount-island.ts';
import {ISLANDS} from '../islands/registry.ts';
import type {FrameIsland, Island} from '../islands/shared/island.ts';
import {keepFocus} from '../dom/keep-focus.ts';
import {setAttribute} from '../dom/elements.ts';
import {restorePlaceOnReload} from '../dom/restore-place.ts';
import {fitPageSteps} from '../dom/page-step.ts';
import {followScrollDirection} from '../dom/scroll-direction.ts';
import {watchKeys} from '../dom/keys.ts';
import type {Reading} from '../stores/page.ts';
import {$helpOpen, $railFooter, $railPlace, $sheetOpen} from '../stores/panels.ts';
import {$header} from '../stores/position.ts';
import {$focus} from '../stores/preferences.ts';
import {$settings} from '../stores/settings.ts';
import {setUp} from '../core/setups.ts';
import {combine, whenLoaded, type Teardown} from '../core/teardown.ts';
import {showAtChapters, useSession, useStyles} from './session.ts';

interface BridgeSetup {
  reading: Reading;
  /** An empty element that covers the reading column once it has the class `bridge-frame`. */
  frame: HTMLElement;
  /** Reports whether the rail has room beside the article: at once, and at each change. */
  watchRoom: (report: (fits: boolean) => void) => Teardown;
  railFooter?: HTMLElement;
  onError: (error: unknown) => void;
}

function placeRail({reading, watchRoom}: BridgeSetup): Teardown {
  const {parts} = $settings.get();
  const hasRail = parts.rail !== false && (!!reading.toc || parts.commands !== false);
  return combine(
    () => $railPlace.set('none'),
    () => $sheetOpen.set(false),
    hasRail &&
      watchRoom((fits) => {
        // An author who hides the contents wants the width, so commands alone are never docked.
        $railPlace.set(fits && reading.toc ? 'docked' : 'sheet');
        if (fits) $sheetOpen.set(false);
      }),
  );
}

export function followFocusMode({reading}: Pick<BridgeSetup, 'reading'>): Teardown {
  let leave = combine();
  const stop = $focus.subscribe((on) => {
    leave();
    if (!on) return;
    leave = combine(
      setAttribute(document.documentElement, 'data-bridge-focus', ''),
      whenLoaded(
        import('../dom/focus-mode.ts'),
        ({startFocusMode}) => startFocusMode(reading),
        () => $focus.set(false),
      ),
    );
  });
  return combine(() => leave(), stop);
}

const isInFrame = (island: Island): island is Island & FrameIsland =>
  island.place !== 'card' && island.place !== 'mark';

/** Mounts every part that is switched on. Messages and settings must be loaded. */
export function mountWholeBridge(setup: BridgeSetup): Teardown {
  const {reading, frame, railFooter, onError} = setup;
  const {parts} = $settings.get();
  const islands = ISLANDS.filter(({part}) => !part || parts[part] !== false);
  return setUp(
    () => useSession(reading),
    useStyles,
    () => placeRail(setup),
    () => {
      frame.classList.add('bridge-frame');
      return () => frame.classList.remove('bridge-frame');
    },
    () => $header.subscribe(({visible}) => frame.style.setProperty('--_header', `${visible}px`)),
    () => {
      $railFooter.set(railFooter);
      return () => $railFooter.set(undefined);
    },
    () => mountIsland(Frame, frame, {islands: islands.filter(isInFrame), onerror: onError}),
    ...islands.map((island) => () => !isInFrame(island) && showAtChapters(island)),
    () => parts.focus !== false && followFocusMode(setup),
    watchKeys,
    fitPageSteps,
    restorePlaceOnReload,
    () => followScrollDirection(frame),
    () => keepFocus(frame),
    () => () => $helpOpen.set(false),
    () => {
      flushSync();
      return setAttribute(document.documentElement, 'data-bridge-ready', '');
    },
  );
}
