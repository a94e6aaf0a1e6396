import {cpSync, existsSync, readFileSync, statSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import type {Page} from '@playwright/test';
import {docusaurus} from '../../scripts/docusaurus.ts';
import {ROOT, WORK} from '../../scripts/pack.ts';
import {serve, type Served} from '../../scripts/serve.ts';
import {expect, part, test} from './reader.ts';
import {BUILD_TIMEOUT, prepareSite} from './sites.ts';

/** A fresh copy of a fixture site, with the docs that all of them share. */
export function prepareWithDocs(name: string, copyName = name) {
  const site = prepareSite(name, copyName);
  cpSync(path.join(ROOT, 'tests/sites/common'), site, {recursive: true});
  return site;
}

interface Setup {
  base?: string;
  build?: (site: string) => Promise<unknown>;
}

/** Builds and serves a site for one file's tests. BRIDGE_KEEP_SITES=1 reuses the last build. */
export function useSite(name: string, {base = '/', build}: Setup = {}) {
  const folder = path.join(WORK, 'sites', name);
  let served: Served | undefined;

  test.beforeAll(async () => {
    test.setTimeout(BUILD_TIMEOUT);
    // Playwright starts over after each failure, which should not cost a build.
    const stamp = path.join(folder, 'built-from');
    const packed = `${statSync(process.env.BRIDGE_TARBALL!).mtimeMs}`;
    const built = existsSync(stamp) && readFileSync(stamp, 'utf8');
    if (!built || (built !== packed && !process.env.BRIDGE_KEEP_SITES)) {
      prepareWithDocs(name);
      await (build?.(folder) ?? docusaurus(folder, ['build']));
      writeFileSync(stamp, packed);
    }
    served = await serve(path.join(folder, 'build'), {base});
  });
  test.afterAll(() => served?.close());

  return {folder, url: (route = '') => served!.origin + base + route};
}

/** Something of the fixture site's own. */
export const own = (page: Page, name: string) => page.locator(`[data-own="${name}"]`);

export const navbarTotal = (page: Page) => page.locator('.navbar__inner .bridge-navbar-total');

export const dashboardLinks = (page: Page) =>
  part(page, 'dashboard')
    .locator('a')
    .evaluateAll((links) => links.map((link) => link.getAttribute('href')));

export async function expectOneReader(page: Page, chapters: number) {
  for (const name of ['telemetry', 'gutter', 'rail', 'console'])
    await expect(part(page, name)).toHaveCount(1);
  for (const name of ['card', 'mark']) await expect(part(page, name)).toHaveCount(chapters);
}

export async function expectNoReader(page: Page) {
  await expect(page.locator('html[data-has-hydrated=true]')).toBeAttached();
  // The marker is rendered with the page, so its absence does not depend on a chunk being late.
  await expect(page.locator('.bridge-page, [data-bridge-ready], .bridge-ui')).toHaveCount(0);
  await expect(part(page, 'enable')).toHaveCount(0);
}
