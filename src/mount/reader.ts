import {flushSync} from 'svelte';
import Frame from '../islands/Frame.svelte';
import {mountIsland} from '../islands/parts/island.ts';
import {importLater} from '../islands/parts/later.ts';
import {setAttribute} from '../page/dom.ts';
import {watchKeys} from '../page/keys.ts';
import {lateMessages} from '../stores/messages.ts';
import type {Reading} from '../stores/page.ts';
import {$hasMoved, $helpOpen, $railPlace, $sheetOpen} from '../stores/panels.ts';
import {$header} from '../stores/position.ts';
import {$focus} from '../stores/preferences.ts';
import {$settings} from '../stores/settings.ts';
import {combine, listen, setUp, whenLoaded, type Teardown} from '../teardown.ts';
import {showCards, showMarks, useSession, useStyles} from './session.ts';

interface ReaderSetup {
  reading: Reading;
  /** An empty element that covers the reading column once it has the class `bridge-frame`. */
  frame: HTMLElement;
  /** Reports whether the rail has room beside the article: at once, and at each change. */
  watchRoom: (report: (fits: boolean) => void) => Teardown;
  railFooter?: HTMLElement;
  onError: (error: unknown) => void;
}

function placeRail({reading, watchRoom}: ReaderSetup): Teardown {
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

export function followFocusMode({reading}: Pick<ReaderSetup, 'reading'>): Teardown {
  let leave = combine();
  const stop = $focus.subscribe((on) => {
    leave();
    if (!on) return;
    leave = combine(
      setAttribute(document.documentElement, 'data-bridge-focus', ''),
      whenLoaded(
        import('../page/focus-mode.ts'),
        ({startFocusMode}) => startFocusMode(reading),
        () => $focus.set(false),
      ),
    );
  });
  return combine(() => leave(), stop);
}

/** Fetches what the reader's actions need before the first of them is complete. */
function loadAtFirstMove(frame: HTMLElement): Teardown {
  let stop = combine();
  const load = (): void => {
    stopWaiting();
    $hasMoved.set(true);
    stop = whenLoaded(
      Promise.all([importLater(), lateMessages.load()]),
      ([{keepFocus}]) => keepFocus(frame),
      // Each action reports a failure itself, if it comes to that.
      () => undefined,
    );
  };
  const stopWaiting = combine(
    ...['pointermove', 'pointerdown', 'keydown', 'focusin'].map((type) =>
      listen(window, type, load, true),
    ),
  );
  return combine(() => stop(), stopWaiting);
}

/** Mounts every part that is switched on. Messages and settings must be loaded. */
export function mountReader(setup: ReaderSetup): Teardown {
  const {reading, frame, railFooter, onError} = setup;
  const {parts} = $settings.get();
  return setUp(
    () => useSession(reading),
    useStyles,
    () => placeRail(setup),
    () => {
      frame.classList.add('bridge-frame');
      return () => frame.classList.remove('bridge-frame');
    },
    () => $header.subscribe(({visible}) => frame.style.setProperty('--_header', `${visible}px`)),
    () => mountIsland(Frame, frame, {railFooter, onerror: onError}),
    () => parts.cards !== false && showCards(),
    () => parts.marks !== false && showMarks(),
    () => parts.focus !== false && followFocusMode(setup),
    watchKeys,
    () => loadAtFirstMove(frame),
    () => () => $helpOpen.set(false),
    () => {
      flushSync();
      return setAttribute(document.documentElement, 'data-bridge-ready', '');
    },
  );
}
