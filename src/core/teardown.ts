/** Undoes a setup. */
export type Teardown = () => void;

/** One teardown for several, run once and in reverse. Skipped setups may be falsy. */
export function combine(...steps: (Teardown | false | null | undefined)[]): Teardown {
  return () => {
    while (steps.length) {
      const step = steps.pop();
      if (step) step();
    }
  };
}

export function listen<E extends Event = Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
  capture = false,
): Teardown {
  target.addEventListener(type, listener as EventListener, capture);
  return () => target.removeEventListener(type, listener as EventListener, capture);
}

/** Starts something once its code has loaded, unless it was torn down in the meantime. */
export function whenLoaded<T>(
  loading: Promise<T>,
  start: (loaded: T) => Teardown,
  onError: (error: unknown) => void,
): Teardown {
  let stop: Teardown | undefined;
  loading.then((loaded) => (stop ??= start(loaded))).catch(onError);
  return () => (stop ??= combine())();
}
