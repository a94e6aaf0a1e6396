import {gzipSync} from 'node:zlib';
import type {Browser} from '@playwright/test';
import {HOME, NORMAL, type Variant} from './site.ts';
import {settled, visit, type Visitor} from './visit.ts';

export interface Download {
  url: string;
  text: string;
  gzip: number;
}

/** What a page downloads before any interaction, but for Docusaurus's prefetches of other pages. */
export function downloadsOf(
  browser: Browser,
  origin: string,
  route: string,
  visitor: Visitor,
): Promise<Download[]> {
  return visit(browser, origin, visitor, async ({page}) => {
    const downloads = new Map<string, Promise<Download>>();
    page.on('response', (response) => {
      const url = response.url();
      if (!/^(document|script|stylesheet|fetch)$/.test(response.request().resourceType())) return;
      const weigh = (body: Buffer): Download => ({
        url,
        text: body.toString(),
        gzip: gzipSync(body).length,
      });
      downloads.set(url, response.body().then(weigh));
    });
    await page.goto(route);
    await settled(page);
    return Promise.all(downloads.values());
  });
}

export const CLASSIC: Visitor = {preferences: {enabled: 'false'}};

/** Whether a page hydrates with only these files, all others being held back for good. */
function hydratesWith(browser: Browser, origin: string, files: Download[]): Promise<boolean> {
  return visit(browser, origin, {}, async ({page}) => {
    await page.route(
      (url) => !files.some((file) => file.url === url.href),
      () => undefined,
    );
    await page.goto(NORMAL, {waitUntil: 'commit'});
    return page.waitForSelector('html[data-has-hydrated=true]').then(Boolean, () => false);
  });
}

export interface Weight {
  measure: string;
  /** Added bytes, gzipped. */
  added: number;
  budget: number;
  svelte: boolean;
  svelteAllowed: boolean;
}

export async function measureWeights(
  browser: Browser,
  origins: Record<Variant, string>,
): Promise<Weight[]> {
  const total = (files: Download[]): number => files.reduce((sum, {gzip}) => sum + gzip, 0);
  const weigh = async (
    measure: string,
    budget: number,
    route: string,
    visitor: Visitor,
  ): Promise<Weight> => {
    const stock = await downloadsOf(browser, origins.stock, route, {});
    const bridge = await downloadsOf(browser, origins.bridge, route, visitor);
    const svelte = bridge.some(({text}) => text.includes('svelte.dev/e/'));
    return {
      measure,
      added: total(bridge) - total(stock),
      budget,
      svelte,
      svelteAllowed: budget > 6000,
    };
  };
  if (
    !(await hydratesWith(
      browser,
      origins.bridge,
      await downloadsOf(browser, origins.bridge, NORMAL, CLASSIC),
    ))
  ) {
    throw new Error(
      'Hydration waits for more than classic mode downloads, so that is no measure of it.',
    );
  }
  return [
    await weigh('Bytes that first paint or hydration waits for', 5000, NORMAL, CLASSIC),
    await weigh('Bytes on a doc page, new reader', 35_000, NORMAL, {}),
    await weigh('Bytes on a doc page, returning reader', 35_000, NORMAL, {returning: true}),
    await weigh('Bytes in classic mode, returning reader', 6000, NORMAL, {
      ...CLASSIC,
      returning: true,
    }),
    await weigh('Bytes on a page with no reader, returning reader', 6000, HOME, {returning: true}),
  ];
}
