import {gzipSync} from 'node:zlib';
import {expect, type Browser} from '@playwright/test';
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
    // The network may have been idle before the reader mounted and asked for the index.
    if (await page.$('[data-bridge=dot]'))
      await expect
        .poll(() => [...downloads.keys()].join(), {timeout: 30_000})
        .toContain('index.json');
    return Promise.all(downloads.values());
  });
}

const CLASSIC: Visitor = {preferences: {enabled: 'false'}};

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

const total = (files: Download[]): number => files.reduce((sum, {gzip}) => sum + gzip, 0);

export async function measureWeights(
  browser: Browser,
  origins: Record<Variant, string>,
): Promise<Weight[]> {
  const weigh = async (
    measure: string,
    budget: number,
    route: string,
    files: Download[],
  ): Promise<Weight> => ({
    measure,
    added: total(files) - total(await downloadsOf(browser, origins.stock, route, {})),
    budget,
    svelte: files.some(({text}) => text.includes('svelte.dev/e/')),
    svelteAllowed: budget > 6000,
  });
  const ours = (route: string, visitor: Visitor): Promise<Download[]> =>
    downloadsOf(browser, origins.bridge, route, visitor);

  const classic = await ours(NORMAL, {...CLASSIC, returning: true});
  const blocking = classic.filter(({text}) => !text.includes('.bridge-enable{'));
  if (!(await hydratesWith(browser, origins.bridge, blocking)))
    throw new Error(
      'Hydration waits for more than the classic layout downloads, so that is no measure of it.',
    );
  return [
    await weigh('Bytes that first paint or hydration waits for', 5000, NORMAL, blocking),
    await weigh('Bytes on a doc page, new reader', 35_000, NORMAL, await ours(NORMAL, {})),
    await weigh(
      'Bytes on a doc page, returning reader',
      35_000,
      NORMAL,
      await ours(NORMAL, {returning: true}),
    ),
    await weigh('Bytes in classic mode, returning reader', 6000, NORMAL, classic),
    await weigh(
      'Bytes on a page with no reader, returning reader',
      6000,
      HOME,
      await ours(HOME, {returning: true}),
    ),
  ];
}
