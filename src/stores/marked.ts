// What the marks were made on, for showing what has changed since.
import {emitMark} from './bridge-event.ts';
import {judgementFor, statusFor} from './page-status.ts';
import {getRecord, pageRecords} from './records.ts';
import {saveMark} from './save-mark.ts';
import {loadEntry} from './site-index.ts';
import {getSite} from './site.ts';
import {undoableRecords} from './undo-item.ts';

/** The text that a chapter's mark was made on, also in another version or at another path. */
export const markedFingerprint = (path: string, chapterId: string): string | undefined =>
  judgementFor(path).marks.get(chapterId)?.fingerprint;

/** The texts that one page's ticks were made on. With no path: all pages', and what Undo can bring back. */
export function markedFingerprints(path?: string): Set<string> {
  const records = path ? [getRecord(path)] : [...pageRecords().values(), ...undoableRecords()];
  return new Set(
    records
      .flatMap((record) => record?.decisions ?? [])
      .flatMap(({state, fingerprint}) => (state === 'read' && fingerprint) || []),
  );
}

/** Marks today's text of a chapter, on a page that need not be open. */
export async function acceptChange(path: string, chapterId: string): Promise<void> {
  const entry = await loadEntry(path);
  if (!entry?.chapters.some(({id}) => id === chapterId))
    throw new Error(`captains-bridge: the index has no chapter "${chapterId}" on ${path}.`);
  const before = statusFor(path);
  saveMark({...entry, path, href: getSite().root + entry.href}, {id: chapterId, read: true});
  emitMark(path, chapterId, true, before, statusFor(path));
}
