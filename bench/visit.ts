import type {Browser, CDPSession, Page} from '@playwright/test';
import {NORMAL} from './site.ts';

export interface Visitor {
  /** Preferences, by their name in storage. */
  preferences?: Record<string, string>;
  /** Has marked a chapter of the normal page before. */
  returning?: boolean;
}

export interface Visit {
  page: Page;
  session: CDPSession;
  metrics: () => Promise<Record<string, number>>;
}

/** Runs `use` in a new profile at 1440×900, with an empty cache. */
export async function visit<T>(
  browser: Browser,
  origin: string,
  {preferences = {}, returning}: Visitor,
  use: (visit: Visit) => Promise<T>,
): Promise<T> {
  const localStorage = Object.entries(preferences).map(([name, value]) => ({
    name: `captains-bridge:/.${name}`,
    value,
  }));
  if (returning) localStorage.push(...(await markedStorage(browser, origin)));
  const context = await browser.newContext({
    baseURL: origin,
    viewport: {width: 1440, height: 900},
    storageState: {cookies: [], origins: [{origin, localStorage}]},
  });
  try {
    // tsx wraps named functions in this helper, also those that are sent to the page.
    await context.addInitScript('globalThis.__name = (value) => value');
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    await session.send('Performance.enable', {
      timeDomain: process.env.BENCH_CPU_TIME ? 'threadTicks' : 'timeTicks',
    });
    const metrics = async (): Promise<Record<string, number>> =>
      Object.fromEntries(
        (await session.send('Performance.getMetrics')).metrics.map(({name, value}) => [
          name,
          value,
        ]),
      );
    return await use({page, session, metrics});
  } finally {
    await context.close();
  }
}

/** Waits until the page has hydrated and the reader or its floating button, if due, is there. */
export async function settled(page: Page): Promise<void> {
  await page.waitForFunction(
    () => {
      const {hasHydrated, bridgeMode, bridgeReady} = document.documentElement.dataset;
      const due = document.querySelector('.bridge-page');
      const shown =
        bridgeMode === 'bridge'
          ? bridgeReady !== undefined
          : document.querySelector('[data-bridge=enable]');
      return hasHydrated === 'true' && (!due || shown);
    },
    undefined,
    {polling: 100},
  );
  await page.waitForLoadState('networkidle');
}

type Stored = {name: string; value: string}[];

const marked = new Map<string, Promise<Stored>>();

/** What a real mark leaves in storage. The stock site has nothing to mark. */
function markedStorage(browser: Browser, origin: string): Promise<Stored> {
  const mark = async ({page}: Visit): Promise<Stored> => {
    await page.goto(NORMAL);
    await settled(page);
    if (!(await page.$('[data-bridge=mark]'))) return [];
    await page.keyboard.press('m');
    await page.waitForFunction(() =>
      Object.values(localStorage).some((value) => value.includes('"digest"')),
    );
    return page.evaluate(() =>
      Object.entries(localStorage).map(([name, value]) => ({name, value})),
    );
  };
  if (!marked.has(origin)) marked.set(origin, visit(browser, origin, {}, mark));
  return marked.get(origin)!;
}
