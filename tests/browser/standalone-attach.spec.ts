import {pathToFileURL} from 'node:url';
import {serve} from '../../scripts/serve.ts';
import {expect, markOf, open, part, stored, test} from '../support/reader.ts';
import {freshSite, htmlPage, runAttach, writeFiles} from '../support/static-site.ts';

const NAV = '<nav><a href="knots.html">Knots</a> <a href="sails.html">Sails</a></nav>';
const CSP = {'Content-Security-Policy': "default-src 'self'"};

const knots = (chapters: Record<string, string>) => htmlPage('Knots', chapters, '', NAV);

test('after an edit, a rename and an addition, a second attach shows those three', async ({
  page,
}) => {
  const folder = freshSite('changes', {
    'index.html': htmlPage('Seamanship'),
    'deck/knots.html': knots({Bowline: 'A loop.', Hitch: 'To a post.', Bend: 'Two ropes.'}),
    'deck/sails.html': htmlPage('Sails', {Jib: 'In front.'}, '', NAV),
  });
  runAttach(folder);
  const {origin, close} = await serve(folder, {base: '/any/where/', headers: CSP});
  const site = `${origin}/any/where`;
  await open(page, `${site}/deck/knots.html`);
  for (const id of ['bowline', 'hitch', 'bend']) await markOf(page, id).click();
  await expect(part(page, 'dot')).toHaveAttribute('data-state', 'complete');
  await expect.poll(async () => Object.values(await stored(page)).join()).toContain('digest');

  writeFiles(folder, {
    'deck/knots.html': knots({
      Bowline: 'A fixed loop.',
      'Clove hitch': 'To a post.',
      Bend: 'Two\nropes.',
      Splice: 'For good.',
    }),
  });
  runAttach(folder);
  await open(page, `${site}/deck/sails.html`);
  await expect(part(page, 'dot')).toHaveAttribute('data-state', 'updated');

  await part(page, 'console').getByRole('link', {name: '0/1 read'}).click();
  await expect(page).toHaveURL(`${site}/reading-progress/`);
  await expect(part(page, 'dashboard')).toContainText('3 of 6 chapters');
  await part(page, 'dashboard').getByRole('link', {name: /Knots/}).first().click();

  await expect(part(page, 'mark')).toHaveCount(4);
  await expect(markOf(page, 'bowline')).toHaveAttribute('data-state', 'updated');
  await expect(page.locator('[data-bridge=mark][data-state=updated]')).toHaveCount(1);
  for (const [id, pressed] of Object.entries({'clove-hitch': true, bend: true, splice: false}))
    await expect(markOf(page, id)).toHaveAttribute('aria-pressed', `${pressed}`);
  close();
});

test('a UTF-16 page with its own host description works', async ({page}) => {
  const text =
    '\ufeff<!doctype html><title>Old</title><div id="text"><h2>Café</h2><p>Open.</p></div>';
  const folder = freshSite('utf-16', {
    'index.html': Buffer.from(text, 'utf16le'),
    'bridge.json': '{"host": {"article": "#text"}, "storagePrefix": "old"}',
  });
  runAttach(folder, '--config', `${folder}/bridge.json`);
  const {origin, close} = await serve(folder);
  await open(page, origin);
  await markOf(page, 'café').click();
  expect(Object.keys(await stored(page))).toEqual(['old.read./']);
  close();
});

test.describe('opened from disk, where browsers refuse modules', () => {
  test.use({expectedErrors: /CORS|Failed to load/});
  test('an attached page has its own layout', async ({page}) => {
    const folder = freshSite('from-disk', {'index.html': knots({Bowline: 'A loop.'})});
    runAttach(folder);
    await page.goto(pathToFileURL(`${folder}/index.html`).href);
    await expect(page.locator('html')).toHaveAttribute('data-bridge-mode', 'classic');
    await expect(page.locator('h2')).toHaveCSS('padding-top', '0px');
  });
});
