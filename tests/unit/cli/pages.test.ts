import {readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {decode} from '../../../src/indexer/encoding.ts';
import {find, parseHtml} from '../../../src/indexer/html-tree.ts';
import {parsePage} from '../../../src/indexer/parse-html.ts';
import {htmlPage, snapshot, writeFiles} from '../../support/static-site.ts';
import {commandLine, indexed, read, siteData} from './run.ts';

const {site, run} = commandLine('pages');

const CAFE = htmlPage('Café’s', {Menu: 'Tea'});
const inCodePage = (text: string) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1');
const utf16 = () => Buffer.from(`\ufeff${CAFE}`, 'utf16le');

test.each<[string, string | Buffer, string?]>([
  ['a BOM and CRLF', `\ufeff${CAFE.replaceAll('\n', '\r\n')}`],
  ['UTF-16LE', utf16()],
  ['UTF-16BE', utf16().swap16()],
  ['windows-1252', inCodePage(CAFE.replace('utf-8', 'windows-1252'))],
  ['an undeclared code page', inCodePage(CAFE.replace('<meta charset="utf-8">', ''))],
  ['Shift_JIS', inCodePage(htmlPage('\x93\xfa\x96\x7b').replace('utf-8', 'shift_jis')), '日本'],
  ['a charset that no browser knows', CAFE.replace('utf-8', 'klingon')],
  [
    'a description that speaks of a charset',
    CAFE.replace('<meta', '<meta name="description" content="Set charset=latin1"><meta'),
  ],
  ['a broken UTF-8 byte', inCodePage(htmlPage('Caf\xe9')), 'Caf\ufffd'],
  ['upper-case tags', CAFE.replace(/<\/?\w+/g, (tag) => tag.toUpperCase())],
  ['no </head>', CAFE.replace('</head>', '')],
  ['no head and no body', '<title>x</title><main><h1>Café’s</h1></main>'],
  [
    '"</head>" in a script and a comment',
    htmlPage('Café’s', {}, '<script>"</head>"</script><!--</head>-->'),
  ],
])('a page with %s gets working tags, and is restored', async (_, page, title = 'Café’s') => {
  const folder = site({'index.html': page});
  const before = snapshot(folder);
  await run('attach', folder, '--storage-prefix', `é'<&`);
  expect(indexed(folder)[0]!.title).toBe(title);
  const {document} = parsePage(decode(readFileSync(path.join(folder, 'index.html'))).text);
  const data = find(document, 'head>script[data-bridge-site]')!.attribs['data-bridge-site']!;
  expect(JSON.parse(data).options.storagePrefix).toBe(`é'<&`);
  await run('attach', folder, '--undo');
  expect(snapshot(folder)).toEqual(before);
});

test.each<[string, string | Buffer]>([
  ['binary, or UTF-16 with no byte-order mark', Buffer.from(CAFE, 'utf16le')],
  ['in an unknown encoding (replacement)', CAFE.replace('utf-8', 'iso-2022-kr')],
  ['in ISO-2022-JP', CAFE.replace('utf-8', 'iso-2022-jp')],
  ['no article', ''],
  ['a redirect', htmlPage('Moved', {}, '<meta http-equiv="Refresh" content="0; URL=a.html">')],
  ['has a <base href>', htmlPage('Based', {}, '<base href="/x/">')],
  ['loads the Bridge itself', htmlPage('Own', {}, '<script src="x/captains-bridge.js"></script>')],
  ['nested too deeply', `<main>${'<span>'.repeat(30_000)}`],
])('a page is skipped untouched: %s', async (cause, page) => {
  const folder = site({'index.html': CAFE, 'odd.html': page});
  expect((await run('attach', folder)).output).toContain(`Skipped 1, ${cause}`);
  expect(readFileSync(path.join(folder, 'odd.html')).equals(Buffer.from(page))).toBe(true);
});

test('orders pages by their next links, then navigation, and groups them by folder', async () => {
  const nav = '<nav><a href="/z/first.html">1</a><a href="/a/last%20one.html">2</a></nav>';
  const folder = site({
    'index.html': htmlPage('Home'),
    'a/extra.html': htmlPage('Extra'),
    'a/last one.html': htmlPage('Last', {}, '', nav),
    'z/first.html': htmlPage('First', {}, '<link rel="next" href="second/">', nav),
    'z/second/index.html': htmlPage('Second'),
  });
  await run('attach', folder);
  expect(indexed(folder).map(({href, category}) => [href, category])).toEqual([
    ['', ''],
    ['z/first.html', 'z'],
    ['z/second/', 'z'],
    ['a/last%20one.html', 'a'],
    ['a/extra.html', 'a'],
  ]);
});

test('gives a language folder its own index and dashboard', async () => {
  const german = htmlPage('Knoten').replace('lang="en"', 'lang="de-DE"');
  const folder = site({
    'knots.html': htmlPage('Knots'),
    'de/knots.html': german,
    'go/x.html': CAFE,
  });
  await run('attach', folder);
  expect(indexed(folder).map(({href}) => href)).toEqual(['go/x.html', 'knots.html']);
  expect(indexed(folder, 'de/').map(({title}) => title)).toEqual(['Knoten']);
  expect(siteData(folder, 'de/knots.html')).toMatchObject({base: '../', root: '../de/'});
  expect(read(folder, 'de/reading-progress/index.html')).toContain("<html lang='de-DE'>");
});

test("a right-to-left site's dashboard runs right to left", async () => {
  const folder = site({'index.html': htmlPage('عقد').replace('lang="en"', 'lang="ar" dir="RTL"')});
  await run('attach', folder);
  expect(read(folder, 'reading-progress/index.html')).toMatch(
    /<html lang='ar' dir="rtl">.*&rarr;/s,
  );
});

test("a title stays text on the dashboard's page", async () => {
  const folder = site({'index.html': htmlPage('&lt;img src=x&gt;')});
  await run('attach', folder);
  expect(find(parseHtml(read(folder, 'reading-progress/index.html')), 'img')).toBeNull();
});

test('the report names the pages whose encoding was guessed', async () => {
  const undeclared = CAFE.replace('<meta charset="utf-8">', '');
  const folder = site({'index.html': undeclared, 'old.html': inCodePage(undeclared)});
  expect((await run('attach', folder)).output).toMatch(
    /^Check 1, read as windows-1252, .*: old.html$/m,
  );
});

test('the report names a page that shares its path with another', async () => {
  const folder = site({'a.html': CAFE, 'a/index.html': CAFE});
  expect((await run('attach', folder)).output).toMatch(/^Check 1, shares its path.*: a.html$/m);
});

test('a folder that is attached on its own is left to its own runs', async () => {
  const folder = site({'index.html': CAFE, 'v1/index.html': CAFE});
  await run('attach', path.join(folder, 'v1'));
  const [whole, nested] = [snapshot(folder), snapshot(path.join(folder, 'v1'))];
  expect((await run('attach', folder)).output).toContain('attached as a site of its own: v1/');
  expect(snapshot(path.join(folder, 'v1'))).toEqual(nested);
  await run('attach', folder, '--undo');
  expect(snapshot(folder)).toEqual(whole);
});

test('undo refuses a site whose comments a minifier took, and changes nothing', async () => {
  const folder = site({'a.html': CAFE, 'b.html': CAFE});
  await run('attach', folder);
  writeFiles(folder, {'b.html': read(folder, 'b.html').replace(/<!--.*?-->/g, '')});
  const before = snapshot(folder);
  expect(await run('attach', folder, '--undo')).toEqual({
    code: 1,
    output: expect.stringContaining('b.html was rewritten after attach'),
  });
  expect(snapshot(folder)).toEqual(before);
});
