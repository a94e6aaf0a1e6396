import {atom} from 'nanostores';

/** Set whenever stored progress or the index changes. No `paths` means that any page may have. */
export const $changes = atom<{paths?: string[]}>({});

const caches: Map<string, unknown>[] = [];

/** A map by page path whose entries are dropped when their page changes. */
export function pageCache<T>(): Map<string, T> {
  const cache = new Map<string, T>();
  caches.push(cache);
  return cache;
}

export function announceChange(paths?: string[]): void {
  for (const cache of caches) {
    if (paths) paths.forEach((path) => cache.delete(path));
    else cache.clear();
  }
  $changes.set({paths});
}
