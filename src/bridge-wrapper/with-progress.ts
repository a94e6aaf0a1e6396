import {isBridgeMode} from '../mount/supervise.ts';
import {whenProgressExists} from '../stores/first-progress.ts';
import {combine, whenLoaded, type Teardown} from '../teardown.ts';
import {importReader} from './load-reader.ts';

type Reader = Awaited<ReturnType<typeof importReader>>;

const report = (error: unknown): void =>
  console.error('captains-bridge: progress is not shown.', error);

/**
 * Starts something that shows progress. Where the reader is loading it comes with that, at once, so
 * that a first mark has less to do. Elsewhere it waits for progress, and has no Svelte.
 */
export function withProgress<T>(
  importAlone: () => Promise<T>,
  start: (loaded: T | Reader) => Teardown,
): Teardown {
  const hasReader = (): unknown => isBridgeMode() && document.querySelector('.bridge-page');
  const load = (): Teardown =>
    whenLoaded<T | Reader>(hasReader() ? importReader() : importAlone(), start, report);
  if (hasReader()) return load();
  let stop = combine();
  return combine(
    () => stop(),
    whenProgressExists(() => (stop = load())),
  );
}
