import {atom} from 'nanostores';
import {storagePrefix} from './site.ts';

/** False once a write has failed. From then on this tab's changes may live only in memory. */
export const $saving = atom(true);

const unsaved = new Map<string, string | null>();

const keyOf = (name: string): string => `${storagePrefix()}.${name}`;

/** The name in one of our keys; nothing for a key that is not ours. */
export function nameOf(key: string): string | undefined {
  const start = keyOf('');
  return key.startsWith(start) ? key.slice(start.length) : undefined;
}

export function readItem(name: string): string | null {
  const key = keyOf(name);
  if (unsaved.has(key)) return unsaved.get(key)!;
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Writes, or with `null` removes. Says whether storage took it, and changes nothing if not. */
export function tryWriteItem(name: string, value: string | null): boolean {
  const key = keyOf(name);
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
  } catch {
    return false;
  }
  unsaved.delete(key);
  return true;
}

/** Like `tryWriteItem`, but what storage refuses is kept in memory. */
export function writeItem(name: string, value: string | null): boolean {
  if (tryWriteItem(name, value)) return true;
  unsaved.set(keyOf(name), value);
  $saving.set(false);
  return false;
}

export function itemNames(): string[] {
  let keys = [...unsaved.keys()];
  try {
    keys = [...new Set(keys.concat(Object.keys(localStorage)))];
  } catch {
    // Blocked: only memory has anything.
  }
  return keys.flatMap((key) => nameOf(key) ?? []);
}

let noticeGiven = false;

/** True the first time only: the reader is told once that progress is not being saved. */
export function claimSavingNotice(): boolean {
  const first = !noticeGiven;
  noticeGiven = true;
  return first;
}
