import {test as base, expect, type Page} from '@playwright/test';

export {expect};

interface Fixtures {
  /** Console errors that a test provokes on purpose. Any other fails it. */
  expectedErrors: RegExp | undefined;
  cleanConsole: void;
}

/** Relative addresses lead to the demo, and jumps are instant unless a test asks for motion. */
export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads fixture names from this pattern.
  baseURL: ({}, use) => use(process.env.BRIDGE_DEMO),
  contextOptions: {reducedMotion: 'reduce'},
  expectedErrors: [undefined, {option: true}],
  cleanConsole: [
    async ({context, expectedErrors}, use) => {
      const errors: string[] = [];
      context.on('weberror', (error) => errors.push(String(error.error())));
      context.on('console', (message) => {
        const isFavicon = message.location().url.endsWith('/favicon.ico');
        if (message.type() === 'error' && !isFavicon) errors.push(message.text());
      });
      await use();
      expect(errors.filter((error) => !expectedErrors?.test(error))).toEqual([]);
    },
    {auto: true},
  ],
});

export const part = (page: Page, name: string) => page.locator(`[data-bridge="${name}"]`);

export const markOf = (page: Page, id: string) =>
  page.locator(`[data-bridge="mark"][data-section="${id}"]`);

export const ready = (page: Page) => expect(page.locator('html[data-bridge-ready]')).toBeAttached();

export async function open(page: Page, url: string) {
  await page.goto(url);
  await ready(page);
}

export const scrollOffset = (page: Page) => page.evaluate(() => scrollY);

export const stored = (page: Page) =>
  page.evaluate(() => ({...localStorage}) as Record<string, string>);

/** Sets the serve-time override for every later navigation. */
export const override = (page: Page, options: unknown) =>
  page.addInitScript((given) => Object.assign(globalThis, {captainsBridge: given}), options);

/** Adds up layout shifts from the next navigation on. Returns the function that reads the sum. */
export async function watchLayoutShift(page: Page) {
  await page.addInitScript(() => {
    const own = Object.assign(window, {layoutShift: 0});
    new PerformanceObserver((list) => {
      for (const entry of list.getEntries())
        own.layoutShift += (entry as unknown as {value: number}).value;
    }).observe({type: 'layout-shift', buffered: true});
  });
  return async () => {
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 300))),
    );
    return page.evaluate(() => (window as unknown as {layoutShift: number}).layoutShift);
  };
}
