import {combine, type Teardown} from './teardown.ts';

/** Runs `start` for the first user and its teardown after the last. */
export function shared<Args extends unknown[]>(
  start: (...args: Args) => Teardown,
): (...args: Args) => Teardown {
  let users = 0;
  let stop: Teardown;
  return (...args) => {
    if (!users) stop = start(...args);
    users++;
    return combine(() => {
      if (!--users) stop();
    });
  };
}

/** Runs setups in order. If one throws, those before it are undone. */
export function setUp(...setups: (() => Teardown | false | undefined)[]): Teardown {
  const done: (Teardown | false | undefined)[] = [];
  try {
    for (const setup of setups) done.push(setup());
  } catch (error) {
    combine(...done)();
    throw error;
  }
  return combine(...done);
}
