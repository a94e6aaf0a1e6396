import {atom} from 'nanostores';
import {$page} from './page.ts';

/** Placeholder values by name. They may be secrets, so they live only in this tab's memory. */
export const $values = atom<Readonly<Record<string, string>>>({});

/** Keys of the current page's commands that stay out of "copy all" and the script. */
export const $unticked = atom<ReadonlySet<string>>(new Set());

export function setValue(name: string, value: string): void {
  $values.set({...$values.get(), [name]: value});
}

export function toggleCommand(key: string): void {
  const next = new Set($unticked.get());
  if (!next.delete(key)) next.add(key);
  $unticked.set(next);
}

$page.listen((page, before) => page?.path !== before?.path && $unticked.set(new Set()));
