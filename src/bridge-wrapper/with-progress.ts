import {whenProgressExists} from '../stores/first-progress.ts';
import {combine, whenLoaded, type Teardown} from '../teardown.ts';

/** Downloads and starts something that shows progress, once there is any to show. */
export function withProgress<T>(load: () => Promise<T>, start: (loaded: T) => Teardown): Teardown {
  let stop = combine();
  return combine(
    () => stop(),
    whenProgressExists(() => (stop = whenLoaded(load(), start, console.error))),
  );
}
