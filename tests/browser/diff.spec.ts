import type {Page} from '@playwright/test';
import axe from 'axe-core';
import {serve} from '../../scripts/serve.ts';
import {keptTexts} from '../support/kept-texts.ts';
import {expect, markAll, markOf, open, part, test as base} from '../support/reader.ts';
import {freshSite, htmlPage, runAttach} from '../support/static-site.ts';

const pageWith = (port: number, indent: string, target: string) =>
  htmlPage('Guide', {
    Run: `Start the server. It listens on port ${port} &lt;img src=x onerror=alert(${port})&gt;`,
    Configure: `Read <a href="${target}">the options</a>.</p><pre>server:\n${indent}debug: true</pre><p>`,
    Stop: 'Press Ctrl and C in the terminal where the server is running.',
  });
const [BEFORE, AFTER] = [pageWith(8080, '  ', '/a'), pageWith(9090, '', '/b')];

/** A one-page site under a strict content security policy, which `deploy` builds anew. */
const test = base.extend<{site: {origin: string; deploy: (html: string) => void}}>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads fixture names from this pattern.
  async site({}, use, {testId}) {
    const deploy = (html: string) =>
      void runAttach(freshSite(`diff-${testId}`, {'index.html': html}));
    const headers = {'content-security-policy': "default-src 'self'"};
    const {origin, close} = await serve(freshSite(`diff-${testId}`, {}), {headers});
    await use({origin, deploy});
    close();
  },
});

async function readThenEdit(page: Page, site: {origin: string; deploy: (html: string) => void}) {
  site.deploy(BEFORE);
  await open(page, site.origin);
  await markAll(page);
  await expect.poll(() => keptTexts(page)).toBe(3);
  site.deploy(AFTER);
}

const accept = (page: Page) =>
  part(page, 'diff').getByRole('button', {name: 'Mark as read'}).click();

test('a changed chapter opens its diff, and one press accepts it', async ({page, site}) => {
  await readThenEdit(page, site);
  await open(page, site.origin);
  await expect(part(page, 'show-changes')).toHaveCount(2);
  const diff = part(page, 'diff');

  const loaded = page.waitForRequest(/chunks\/changes/);
  await part(page, 'show-changes').first().click();
  await loaded;
  await expect(diff.locator('del')).toHaveText(['8080', '8080']);
  await expect(diff).toContainText('<img src=x');
  await expect(page.locator('main :is(ins,del), img')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(part(page, 'show-changes').first()).toBeFocused();

  await part(page, 'show-changes').last().click();
  await expect(diff.locator('ins')).toHaveText(['/b', 'debug: true']);
  await page.evaluate(axe.source);
  const faults = await page.evaluate(async () => {
    const {violations} = await (window as unknown as {axe: typeof axe}).axe.run(
      '[data-bridge=diff]',
    );
    return violations.map(({id}) => id);
  });
  expect(faults).toEqual([]);
  await accept(page);
  await expect(diff).toHaveCount(0);
  await expect(part(page, 'card').nth(1)).toHaveAttribute('data-state', 'read');
  await expect(
    page.getByRole('button', {name: 'Read: Configure'}).and(page.locator(':focus')),
  ).toBeVisible();

  // The accepted text is what the next change is compared with.
  await expect.poll(() => keptTexts(page)).toBe(3);
  await markOf(page, 'stop').click();
  await expect.poll(() => keptTexts(page)).toBe(2);
  site.deploy(pageWith(9090, '', '/c'));
  await open(page, site.origin);
  await expect(part(page, 'show-changes')).toHaveCount(2);
  await part(page, 'show-changes').last().click();
  await expect(diff.locator('del')).toHaveText(['/b']);
});

test('the dashboard goes through all changes', async ({page, site}) => {
  await readThenEdit(page, site);
  await page.goto(`${site.origin}/reading-progress/`);
  const heard = await page.evaluateHandle(() => {
    const details: unknown[] = [];
    addEventListener('captains-bridge', ({detail}) => details.push(detail));
    return details;
  });
  await page.getByRole('button', {name: 'Review 2 changes'}).click();
  const diff = part(page, 'diff');
  await diff.getByRole('button', {name: 'Next change'}).click();
  await expect(diff).toContainText('2 of 2');
  await expect(diff.getByRole('link', {name: 'Guide'})).toHaveAttribute('href', '/#configure');
  await accept(page);
  await expect(diff.locator('ins').first()).toHaveText('9090');
  await accept(page);
  await expect(diff).toHaveCount(0);
  await expect(part(page, 'review-changes')).toHaveCount(0);
  expect(await heard.jsonValue()).toMatchObject([
    {type: 'mark', path: '/', id: 'configure', total: 3},
    {type: 'mark', path: '/', read: 3, total: 3},
  ]);
  await open(page, site.origin);
  await expect(page.locator('[data-bridge=card][data-state=read]')).toHaveCount(3);
});

test('with IndexedDB blocked the flag stays, and says that the wording is not known', async ({
  page,
  site,
}) => {
  await readThenEdit(page, site);
  await page.addInitScript(() =>
    Object.defineProperty(window, 'indexedDB', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await open(page, site.origin);
  await part(page, 'show-changes').first().click();
  await expect(part(page, 'diff')).toContainText('earlier wording is not known');
  await accept(page);
  await expect(part(page, 'show-changes')).toHaveCount(1);
});

test("attach's What's new page sets apart what the reader had read", async ({page, site}, {
  testId,
}) => {
  site.deploy(BEFORE);
  await open(page, site.origin);
  await markOf(page, 'run').click();
  await expect.poll(() => keptTexts(page)).toBe(1);
  const previous = freshSite(`diff-${testId}-previous`, {'index.html': BEFORE});
  runAttach(previous);
  runAttach(freshSite(`diff-${testId}`, {'index.html': AFTER}), '--previous', previous);

  await page.goto(`${site.origin}/reading-progress/`);
  await page.getByRole('link', {name: 'What’s new'}).click();
  await expect(part(page, 'whats-new').locator('[data-section]')).toHaveCount(2);
  await expect(page.locator('[data-state=updated]')).toContainText(['Changed since you read it']);
  await expect(page.locator('[data-state]')).toHaveAttribute('data-section', 'run');
});
