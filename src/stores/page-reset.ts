import {atom} from 'nanostores';
import {resetProgress, type Undo} from './backup.ts';
import {$page} from './page.ts';

let undo: Undo | undefined;

/** Whether the page being read was reset. It outlives the rail, which closes and reopens. */
export const $canUndoReset = atom(false);

export function resetPage(): void {
  undo = resetProgress($page.get()!.path);
  $canUndoReset.set(true);
}

export function undoReset(): void {
  undo?.();
  $canUndoReset.set(false);
}

$page.listen((page, before) => page?.path !== before?.path && $canUndoReset.set(false));
