import {atom} from 'nanostores';
import {$page} from './page.ts';
import {$position} from './position.ts';
import {$rail, setRail} from './preferences.ts';
import {toggleSection} from './progress.ts';

/** Where the rail goes on this page at this width. */
export const $railPlace = atom<'docked' | 'sheet' | 'none'>('none');

export const $sheetOpen = atom(false);

export const $helpOpen = atom(false);

export function toggleRail(): void {
  if ($railPlace.get() === 'docked') setRail(!$rail.get());
  else if ($railPlace.get() === 'sheet') $sheetOpen.set(!$sheetOpen.get());
}

export function toggleCurrentChapter(): void {
  const chapter = $page.get()?.chapters[$position.get().chapter];
  if (chapter) toggleSection(chapter.id);
}

/** True from the reader's first pointer move or key, when parts can get ready for a click. */
export const $hasMoved = atom(false);
