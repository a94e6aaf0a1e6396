import {once} from 'node:events';
import {existsSync, readdirSync, rmSync} from 'node:fs';
import {createServer, type RequestListener} from 'node:http';
import type {AddressInfo} from 'node:net';
import path from 'node:path';
import Parser from 'rss-parser';
import {describe, expect, onTestFinished, test} from 'vitest';
import {serve} from '../../../scripts/serve.ts';
import type {History} from '../../../src/core/changes/site-changes.ts';
import {HISTORY_FILE, newestReleases, nextRelease} from '../../../src/indexer/changes/history.ts';
import {openPrevious} from '../../../src/indexer/changes/site-files.ts';
import {find, findAll, parseHtml, textOf} from '../../../src/indexer/html-tree.ts';
import {freshSite, htmlPage, snapshot, writeFiles} from '../../support/static-site.ts';
import {commandLine, read} from '../cli/run.ts';
import {docsSite, EDITED, GUIDE, withGuide} from './sites.ts';

const {run} = commandLine('whats-new');

/** Builds and attaches the next release. */
async function release(name: string, previous: string, files = {}, ...flags: string[]) {
  const folder = docsSite(`news-${name}`, files);
  const result = await run(
    'attach',
    folder,
    '--previous',
    previous,
    '--site-url',
    'https://docs.test/v',
    ...flags,
  );
  return {folder, ...result};
}

const first = async (files = {}) => (await release('1', freshSite('news-empty', {}), files)).folder;
const feedOf = (folder: string, root = '') =>
  new Parser().parseString(read(folder, `${root}whats-new.xml`));
const pageOf = (folder: string) => parseHtml(read(folder, 'whats-new/index.html'));
const linksOf = (folder: string) =>
  findAll(pageOf(folder), '.bridge-news-page a').map(({attribs}) => attribs.href);

async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

test('each build carries the history forward, from a folder or a live site', async () => {
  const second = await release('2', await first(), withGuide(EDITED));
  const live = await serve(second.folder, {base: '/v/'});
  onTestFinished(live.close);
  const moved = {'guide/index.html': null, 'manual.html': htmlPage('Guide', EDITED)};
  const third = await release('3', `${live.origin}/v`, moved);

  const {items, link} = await feedOf(third.folder);
  expect(link).toBe('https://docs.test/v/whats-new/');
  expect(items.map(({id}) => id)).toEqual([
    expect.stringMatching(/^urn:uuid:/),
    (await feedOf(second.folder)).items[0]!.id,
  ]);
  expect(items[0]!.contentSnippet).toContain('Moved from /guide/');
  expect(items[1]!.content).toContain('<del>8080</del><ins>9090</ins>');
  expect(items[1]!.content).toContain('href="https://docs.test/v/manual.html#run"');
  expect(linksOf(third.folder)).toEqual(['../manual.html', '../manual.html', '../manual.html#run']);
});

test('a rebuild with no changes gives the same feed, and a change made twice has two ids', async () => {
  const second = await release('2', await first(), withGuide(EDITED));
  const same = await release('3', second.folder, withGuide(EDITED));
  expect(read(same.folder, 'whats-new.xml')).toBe(read(second.folder, 'whats-new.xml'));
  const back = await release('4', same.folder);
  const again = await release('5', back.folder, withGuide(EDITED));
  expect(new Set((await feedOf(again.folder)).items.map(({id}) => id)).size).toBe(3);
});

test('a second run changes nothing, and --undo takes it all out', async () => {
  const [previous, folder] = [await first(), docsSite('news-2', withGuide(EDITED))];
  const bare = snapshot(folder);
  await run('attach', folder, '--previous', previous);
  expect((await run('attach', folder, '--previous', previous)).output).toContain(
    'No file needed a change',
  );
  await run('attach', folder, '--undo');
  expect(snapshot(folder)).toEqual(bare);
});

test('without the option there is no page, feed or history', async () => {
  const folder = docsSite('news-2');
  await run('attach', folder);
  expect(
    Object.keys(snapshot(folder)).filter((name) => /^whats-new|changes\.json/.test(name)),
  ).toEqual([]);
});

test('a previous site with no history counts as the first release, and the build says so', async () => {
  const nothing = await release('2', await listen((_, response) => response.writeHead(404).end()));
  expect(nothing.output).toContain('so this is the first release');
  expect((await feedOf(nothing.folder)).items).toEqual([]);

  const attached = docsSite('news-1');
  await run('attach', attached);
  const next = await release('2', attached, withGuide(EDITED));
  expect(next.output).toContain('so that build counts as the first release');
  expect((await feedOf(next.folder)).items).toHaveLength(1);
});

test('an excluded page never appears, not even in earlier releases', async () => {
  const second = await release('2', await first(), withGuide(EDITED));
  const third = await release('3', second.folder, withGuide(GUIDE), '--exclude', '/guide/**');
  for (const name of [HISTORY_FILE, 'whats-new.xml', 'whats-new/index.html'])
    expect(read(third.folder, name)).not.toMatch(/Guide|guide\/|9090/);
});

test('a page with noindex is unlisted, unless every page has it', async () => {
  const hidden = (title: string) =>
    htmlPage(title, EDITED, '<meta content="noindex" name="robots">');
  const some = await release('2', await first(), {
    'guide/index.html': hidden('Guide'),
    'plans.html': hidden('Plans'),
  });
  expect((await feedOf(some.folder)).items).toEqual([]);
  const only = {'index.html': null, 'faq.html': null};
  const all = await release('2', await first(only), {...only, 'guide/index.html': hidden('Guide')});
  expect((await feedOf(all.folder)).items).toHaveLength(1);
});

test('a draft that is deleted is never named, and one that is published is new', async () => {
  const draft = (title: string) =>
    htmlPage(title, {Secret: 'Not for the feed.'}, '<meta name="robots" content="noindex">');
  const drafts = await first({'plans.html': draft('Plans'), 'launch.html': draft('Launch')});
  const next = await release('2', drafts, {
    'launch.html': htmlPage('Launch', {Secret: 'Out now.'}),
  });
  const history = read(next.folder, HISTORY_FILE);
  expect(history).not.toMatch(/Plans|Not for the feed/);
  expect(history).toMatch(/"change":"added","href":"launch.html"/);
});

test('a run without the option says that it takes the history out', async () => {
  expect((await run('attach', await first())).output).toContain('its history are taken out');
});

test("scripts on the borrowed frame still find the site's base", async () => {
  const script =
    '<script>var base_url = ".", config = {"search": "a.js", "words": {"search": "Find"}}</script>';
  const folder = await first({
    'guide/index.html': null,
    'faq.html': null,
    'index.html': htmlPage('Home', GUIDE, script),
  });
  expect(read(folder, 'whats-new/index.html')).toContain(
    'base_url = "../.", config = {"search": "../a.js", "words": {"search": "Find"}}',
  );
});

test('each language has its own page and feed, at the path of the config', async () => {
  const german = (text: string) => ({
    'de/index.html': htmlPage('Start', {Eins: text}).replace('"en"', '"de"'),
  });
  const config = path.join(
    freshSite('news-config', {'c.json': '{"changes":{"path":"/news"}}'}),
    'c.json',
  );
  const {folder} = await release(
    '2',
    await first(german('Alt')),
    german('Neu'),
    '--config',
    config,
  );
  const [english, translated] = await Promise.all(
    ['', 'de/'].map((root) => new Parser().parseString(read(folder, `${root}news.xml`))),
  );
  expect(english!.items).toEqual([]);
  expect(translated!.items[0]!.content).toContain('href="https://docs.test/v/de/#eins"');
  expect(read(folder, 'de/news/index.html')).toContain('<h1>Neuigkeiten</h1>');
});

test('on a right-to-left site, an English sentence keeps its full stop at its end', async () => {
  const arabic = (text: string) => ({
    'ar/index.html': htmlPage('Start', {One: text}).replace('"en"', '"ar" dir="rtl"'),
  });
  const {folder} = await release('2', await first(arabic('Old')), arabic('New'));
  expect(read(folder, 'ar/whats-new/index.html')).toMatch(/\u2066What has changed.*?\.\u2069/);
});

test("the page is in the site's frame, and text from the docs stays text", async () => {
  const nasty = '<img src=x onerror=a()> "]]> & $& @name';
  const escaped = nasty.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const page = (text: string) => ({
    'guide/index.html': htmlPage(
      escaped,
      {[escaped]: text},
      '<link rel="stylesheet" href="site.css">',
      '<nav><a href="../faq.html">FAQ</a><a href="#gone">Gone</a></nav>',
    ),
  });
  const {folder} = await release('2', await first(page('Plain')), page(`${escaped}\x01`));
  const document = pageOf(folder);
  expect(
    findAll(document, 'nav a,link[href$="site.css"]').map(({attribs}) => attribs.href),
  ).toEqual(['../guide/site.css', '../guide/../faq.html']);
  const {items} = await feedOf(folder);
  for (const tree of [document, parseHtml(items[0]!.content!)]) {
    expect(find(tree, 'img')).toBeNull();
    expect(textOf(find(tree, 'ins')!)).toBe(`${nasty}\ufffd`);
    expect(textOf(find(tree, 'h3 a')!)).toBe(nasty);
  }
});

describe('the build fails with the cause, and writes nothing, on', () => {
  async function expectFailure(previous: string, cause: RegExp, files = {}) {
    const {folder, code, output} = await release('2', previous, {...withGuide(EDITED), ...files});
    expect({code, output}).toEqual({code: 1, output: expect.stringMatching(cause)});
    expect(existsSync(path.join(folder, 'captains-bridge'))).toBe(false);
    return output;
  }

  test.each<[string, RequestListener, RegExp]>([
    [
      'a server error',
      (_, response) => response.writeHead(503).end(),
      /changes\.json: the server answered 503/,
    ],
    ['a refusal', (_, response) => response.writeHead(403).end(), /403.*empty folder/],
    [
      'a login page',
      (_, response) => response.end('<!doctype html>'),
      /a web page in place of JSON/,
    ],
    ['a dropped connection', (request) => request.socket.destroy(), /other side closed/],
  ])('%s', async (_, listener, cause) => {
    const address = (await listen(listener)).replace('//', '//me:secret@');
    expect(await expectFailure(address, cause)).not.toContain('secret');
  });

  test.each<[string, (text: string) => string, RegExp]>([
    [
      'a history that is cut short',
      (text) => text.slice(0, 40),
      /is damaged: it is not valid JSON/,
    ],
    ['a history of another shape', (text) => text.replace('[]', '[{}]'), /does not hold a history/],
    [
      'a newer history',
      (text) => text.replace('"version":1', '"version":2'),
      /newer captains-bridge/,
    ],
    [
      'a history from another build',
      (text) => text.replace('"build":"', '"build":"x'),
      /another build/,
    ],
  ])('%s', async (_, damage, cause) => {
    const previous = await first();
    writeFiles(previous, {[HISTORY_FILE]: damage(read(previous, HISTORY_FILE))});
    await expectFailure(previous, cause);
  });

  test('an index with a missing or damaged text', async () => {
    const previous = await first();
    const texts = path.join(previous, 'captains-bridge-index/text');
    for (const name of readdirSync(texts)) writeFiles(texts, {[name]: '[7]'});
    await expectFailure(previous, /text\/\w+\.json is damaged/);
    rmSync(texts, {recursive: true});
    await expectFailure(previous, /text\/\w+\.json is missing/);
  });

  test('a folder that is not there', () => expectFailure('no-such-folder', /no such folder/));

  test('a route that is taken', async () =>
    expectFailure(await first(), /already has \/whats-new\/.*changes\.path/, {
      'whats-new.html': htmlPage('Ours'),
    }));
});

test('downloads are limited in time and size', async () => {
  const address = await listen(({url}, response) =>
    url === '/slow' ? response.write('{') : response.end('0'.repeat(Number(url!.slice(1)))),
  );
  const limits = {secondsPerFile: 30, secondsInAll: 60, bytesPerFile: 1000, bytesInAll: 1500};
  await expect(
    openPrevious(address, {...limits, secondsPerFile: 0.05}).read('slow'),
  ).rejects.toThrow('timed out');
  await expect(openPrevious(address, limits).read('1001')).rejects.toThrow('is larger than');
  const site = openPrevious(address, limits);
  await site.read('900');
  await expect(site.read('900')).rejects.toThrow('come to more than');
});

test('a history keeps to its bounds', () => {
  const spans = [{text: 'x'.repeat(5000), change: 'added' as const}];
  const blocks = Array(9).fill({kind: 'prose', change: 'added', spans, targets: []});
  const chapters = Array(12).fill({change: 'edited', id: 'a', title: 'A', blocks});
  const pages = Array(230).fill({change: 'edited', href: 'p', title: 'P', chapters});
  const history = {id: 'feed', releases: []} as unknown as History;
  const huge = nextRelease(history, pages, 0);
  expect([huge.more, huge.pages[0]!.more, huge.pages[0]!.chapters[0]!.more]).toEqual([30, 2, 5]);
  expect(JSON.stringify(newestReleases(Array(9).fill(huge))).length).toBeLessThan(500_000);
  const small = nextRelease(history, [{...pages[0], chapters: []}], 0);
  expect(newestReleases(Array(51).fill(small))).toHaveLength(50);
});
