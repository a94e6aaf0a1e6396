import {pagePath} from '../core/progress/path.ts';
import {$page} from './page.ts';

/** What a reader did. No member holds a command's text, so a filled-in value cannot leak. */
export type ReaderAction =
  | {
      type: 'mark' | 'unmark';
      /** The heading id of the chapter or subsection. */
      id: string;
      /** The page's chapters that are read now. */
      read: number;
      total: number;
    }
  | {type: 'complete'; total: number}
  | {type: 'copy'; commands: number}
  | {type: 'download'; file: 'script'; commands: number}
  | {type: 'download'; file: 'progress'};

/** The `detail` of the `captains-bridge` event. `path` is the page that it happened to. */
export type BridgeEventDetail = ReaderAction & {path: string};

declare global {
  interface WindowEventMap {
    'captains-bridge': CustomEvent<BridgeEventDetail>;
  }
}

/** Tells the site's own scripts what the reader just did in this tab. */
export function emitBridgeEvent(
  action: ReaderAction,
  path: string = $page.get()?.path ?? pagePath(location.pathname),
): void {
  const detail: BridgeEventDetail = {...action, path};
  dispatchEvent(new CustomEvent('captains-bridge', {detail}));
}

interface ChapterCount {
  read: number;
  total: number;
}

/** Reports a mark or its removal, and then the page as complete if this mark finished it. */
export function emitMark(
  path: string,
  id: string,
  isRead: boolean,
  before: ChapterCount,
  {read, total}: ChapterCount,
): void {
  emitBridgeEvent({type: isRead ? 'mark' : 'unmark', id, read, total}, path);
  if (before.read < total && read === total) emitBridgeEvent({type: 'complete', total}, path);
}
