import type {Page} from '@playwright/test';
import {expect, open, override, part, scrollOffset, test} from '../support/reader.ts';

const FILES = '/docs/foundations/files';

/** Sends a key as another layout would, and says whether the reader took it. */
const send = (page: Page, init: KeyboardEventInit) =>
  page.evaluate(
    (event) =>
      !document.body.dispatchEvent(
        new KeyboardEvent('keydown', {...event, bubbles: true, cancelable: true}),
      ),
    init,
  );

test('j, k, gg and G scroll; m marks the current chapter; t and f toggle', async ({page}) => {
  await open(page, FILES);
  for (const [keys, offset] of [
    ['jj', 900],
    ['k', 450],
    ['g', 450],
    ['xgg', 0],
  ] as const) {
    await page.keyboard.type(keys);
    expect(await scrollOffset(page)).toBe(offset);
  }
  await page.keyboard.press('Shift+G');
  await page.keyboard.type('mtf');
  await expect(page.locator('[data-bridge=mark][aria-pressed=true]')).toHaveAttribute(
    'data-section',
    'delete-with-care',
  );
  await expect(part(page, 'rail')).toHaveCount(0);
  await expect(page.locator('html')).toHaveAttribute('data-bridge-focus');
});

test('n and p change doc, and / opens a search that the keys leave alone', async ({page}) => {
  await open(page, FILES);
  await page.keyboard.press('n');
  await expect(part(page, 'console')).toContainText('0/6 read');
  await page.keyboard.press('p');
  await expect(part(page, 'console')).toContainText('0/7 read');
  await page.keyboard.press('/');
  await page.keyboard.type('mjft');
  await expect(page.locator('.navbar__search-input')).toHaveValue('mjft');
  await expect(part(page, 'console')).toContainText('0/7 read');
});

test('Esc closes help first and focus mode second', async ({page}) => {
  await open(page, FILES);
  await page.keyboard.type('f?');
  await expect(part(page, 'help').getByRole('term')).toHaveText([
    'j',
    'k',
    'gg',
    'G',
    'f',
    't',
    'm',
    'n',
    'p',
    '/',
    '?',
    'Esc',
  ]);
  await page.keyboard.press('m');
  await page.keyboard.press('Escape');
  await expect(part(page, 'help')).toHaveCount(0);
  await expect(part(page, 'console')).toContainText('0/7 read');
  await expect(page.locator('html')).toHaveAttribute('data-bridge-focus');
  await page.keyboard.press('Escape');
  await expect(page.locator('html')).not.toHaveAttribute('data-bridge-focus');
});

test('help’s switch turns the keys off for good', async ({page}) => {
  await open(page, FILES);
  await page.keyboard.press('?');
  await page.getByRole('switch', {name: 'Single-key shortcuts'}).uncheck();
  await open(page, FILES);
  expect(await send(page, {key: 'j'})).toBe(false);
  await expect(page.locator('.bridge-hints')).toBeEmpty();
});

test('keys are silent wherever people type', async ({page}) => {
  await open(page, FILES);
  await page.evaluate(() => {
    const box = document.createElement('div');
    box.innerHTML =
      '<input><textarea></textarea><select><option>a</select><p contenteditable>a</p><div></div><x-field></x-field>';
    const shadowed = (['open', 'closed'] as const).map((mode, at) =>
      box.children[4 + at]!.attachShadow({mode}).appendChild(document.createElement('input')),
    );
    document.querySelector('.navbar__items')!.append(box);
    Object.assign(window, {fields: [...[...box.children].slice(0, 4), ...shadowed]});
  });
  for (let at = 0; at < 6; at++) {
    await page.evaluate(`fields[${at}].focus()`);
    await page.keyboard.press('m');
    await expect(part(page, 'console'), `field ${at}`).toContainText('0/7 read');
  }
  for (const init of [{isComposing: true}, {ctrlKey: true}, {metaKey: true}, {altKey: true}]) {
    expect(await send(page, {key: 'j', ...init})).toBe(false);
  }
});

test('keys work on other layouts, and the site does not get them too', async ({page}) => {
  await open(page, FILES);
  await page.evaluate(() =>
    document.addEventListener('keydown', () => Object.assign(window, {siteHeard: true})),
  );
  await send(page, {key: 'о', code: 'KeyJ'});
  await send(page, {key: 'J', code: 'KeyJ'});
  await send(page, {key: 'j', code: 'KeyC'});
  expect(await scrollOffset(page)).toBe(1350);
  await send(page, {key: '/', code: 'Digit7', shiftKey: true});
  await expect(page.locator('.navbar__search-input')).toBeFocused();
  await send(page, {key: '?', code: 'KeyW', ctrlKey: true, altKey: true});
  await expect(part(page, 'help')).toBeVisible();
  expect(await page.evaluate(() => 'siteHeard' in window)).toBe(false);
});

test('keys can be remapped or all unbound', async ({page}) => {
  await override(page, {shortcuts: {mark: 'x', down: false}});
  await open(page, FILES);
  expect([
    await send(page, {key: 'm'}),
    await send(page, {key: 'j'}),
    await send(page, {key: 'x'}),
  ]).toEqual([false, false, true]);
  await expect(part(page, 'console')).toContainText(/x mark.*1\/7 read/s);
  await override(page, {shortcuts: false});
  await open(page, FILES);
  expect(await send(page, {key: 'k'})).toBe(false);
});
