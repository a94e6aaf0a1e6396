import {atom, computed, type ReadableAtom} from 'nanostores';
import {skipSelector} from '../core/host.ts';
import {chapterOf} from '../core/progress/marking.ts';
import {addWitnesses} from '../core/progress/rewrite-marks.ts';
import type {PageStatus} from '../core/progress/status.ts';
import {witnessesOf} from '../core/progress/witness.ts';
import {emitMark} from './bridge-event.ts';
import {setOpenPage, statusFor} from './page-status.ts';
import {$outline, $page, $reading, type Page} from './page.ts';
import {$revision} from './progress-events.ts';
import {getRecord, updateRecord} from './records.ts';
import {saveMark} from './save-mark.ts';
import {currentBuild, getEntry, loadEntry} from './site-index.ts';

/** The status of the page being read. */
export const $progress: ReadableAtom<PageStatus> = computed($revision, () =>
  statusFor($page.get()?.path ?? ''),
);

export interface MarkMade {
  title: string;
  isRead: boolean;
  read: number;
  total: number;
}

/** The last mark made or undone in this tab. */
export const $lastMark = atom<MarkMade | undefined>();

const awaitsFingerprint = (path: string): boolean =>
  !!getRecord(path)?.decisions.some(
    ({state, build}) => state !== 'replaced' && build && build === currentBuild(),
  );

/**
 * A mark is saved at once, and gets its fingerprint when the index is here. If that never comes, as
 * in a tab that was left open over a deploy, it notes what the page itself shows.
 */
async function completeMarks(page: Page): Promise<void> {
  const [reading, outline, build] = [$reading.get(), $outline.get(), currentBuild()];
  const entry = await loadEntry(page.path);
  if (!awaitsFingerprint(page.path)) return;
  if (entry) return saveMark(page);
  if (!reading || !outline) return;
  const {article, host} = reading;
  const witnesses = witnessesOf(
    article,
    outline.chapters.map(({element}) => element),
    new Set(article.querySelectorAll(skipSelector(host))),
    (element, name) => element.getAttribute(name),
  );
  const chapters = outline.chapters.map(({id}, at) => ({id, witness: witnesses[at]}));
  updateRecord(page.path, (record) => record && addWitnesses(record, {chapters, build}));
}

$page.listen((page, before) => {
  setOpenPage(page);
  // The reader may have left before the index came.
  if (page && page.path !== before?.path && awaitsFingerprint(page.path)) void completeMarks(page);
});

/** Ticks or unticks a chapter or subsection of the page being read. */
export function markSection(id: string, isRead = true): void {
  const page = $page.get();
  const chapter = page && chapterOf(page.chapters, id);
  if (!page || !chapter) {
    throw new Error(`captains-bridge: this page has no chapter or subsection "${id}".`);
  }
  const before = $progress.get();
  saveMark(page, {id, read: isRead});
  if (!getEntry(page.path)) void completeMarks(page);

  const after = $progress.get();
  const {ticked, updated, read, total} = after;
  const named = isRead && ticked.has(chapter.id) ? chapter.id : id;
  const heading = $outline.get()?.headings.find((candidate) => candidate.id === named);
  $lastMark.set({title: (heading ?? chapter).title, isRead, read, total});
  if (ticked.size !== before.ticked.size || updated.size !== before.updated.size)
    emitMark(page.path, id, isRead, before, after);
}

/** What a click does: undoes a mark, or makes one. On an updated chapter it marks it again. */
export function toggleSection(id: string): void {
  const {ticked, updated} = $progress.get();
  markSection(id, !ticked.has(id) || updated.has(id));
}
