// `captains-bridge/stores`. Everything exported here is kept in every later release.
import type {ReadableAtom} from 'nanostores';
import type {Mode} from '../options/types.ts';
import {pagePath} from '../progress/path.ts';
import type {PageStatus} from '../progress/status.ts';
import type {Teardown} from '../teardown.ts';
import {$changes} from './changes.ts';
import {statusFor} from './page-status.ts';
import {$page as page, type Page} from './page.ts';
import {$position as position, type Position} from './position.ts';
import * as preferences from './preferences.ts';

export type {Level, Mode} from '../options/types.ts';
export {ProgressError} from '../progress/backup.ts';
export type {PageState, PageStatus} from '../progress/status.ts';
export {exportProgress, importProgress, resetProgress, type Undo} from './backup.ts';
export type {Page, PageChapter} from './page.ts';
export type {Position} from './position.ts';
export {setFocus, setMode, setRail, setRailTab, type RailTab} from './preferences.ts';
export {$progress, markSection, toggleSection} from './progress.ts';
export {$siteProgress, type SiteProgress} from './site-progress.ts';

export const $page: ReadableAtom<Page | undefined> = page;
export const $position: ReadableAtom<Position> = position;
export const $mode: ReadableAtom<Mode> = preferences.$mode;
export const $focus: ReadableAtom<boolean> = preferences.$focus;
export const $rail: ReadableAtom<boolean> = preferences.$rail;
export const $railTab: ReadableAtom<preferences.RailTab> = preferences.$railTab;

/** Calls back with any page's status now, and again whenever it may have changed. */
export function watchPageProgress(path: string, listener: (status: PageStatus) => void): Teardown {
  const page = pagePath(path);
  listener(statusFor(page));
  return $changes.listen(({paths}) => {
    if (!paths || paths.includes(page)) listener(statusFor(page));
  });
}
