import {isBridgeMode} from '../mount/supervise.ts';
import {whenProgressExists} from '../stores/first-progress.ts';
import {combine, whenLoaded, type Teardown} from '../teardown.ts';
import {importReader} from './load-reader.ts';

type Reader = Awaited<ReturnType<typeof importReader>>;

/**
 * Starts something that shows progress, once there is any to show. It comes with the reader where
 * that is loading anyway, and elsewhere from `importAlone`, which has no Svelte.
 */
export function withProgress<T>(
  importAlone: () => Promise<T>,
  start: (loaded: T | Reader) => Teardown,
): Teardown {
  let stop = combine();
  const load = (): void => {
    const hasReader = isBridgeMode() && document.querySelector('.bridge-page');
    stop = whenLoaded<T | Reader>(hasReader ? importReader() : importAlone(), start, console.error);
  };
  return combine(() => stop(), whenProgressExists(load));
}
