import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {hasChanged, ownPart} from '../../../src/core/changes/fingerprint-parts.ts';
import {linkTarget, linkTargets} from '../../../src/indexer/changes/link-target.ts';
import {chapterFingerprint} from '../../../src/indexer/fingerprint.ts';
import {textsOf} from './pages.ts';

const fingerprints = (body: string) => textsOf(body).map(chapterFingerprint);
const differs = (before: string, after: string) =>
  hasChanged(fingerprints(`<h2>A</h2>${before}`)[0]!, fingerprints(`<h2>A</h2>${after}`)[0]!);

test('a page is read into blocks', () => {
  const body = `<p>Read
    <em>this</em> first.</p><h2>One<a class="anchor" href="#one">#</a></h2>
    <ul><li>See <a href="../other.html#x">the other</a><ul><li>Inner</li></ul></li></ul>
    <h3>Sub</h3><pre><code>a:\n  b: 1  \n</code></pre>
    <h2>Two</h2><table><tr><th>Key</th><td><p>Value</p></td></tr></table>
    <a href="/big.png"><img src="/big.png" alt="A map"></a>`;
  expect(textsOf(body)).toEqual([
    {
      introduction: [{text: 'Read this first.'}],
      blocks: [
        {text: 'See the other', links: [['the other', '/docs/other#x']]},
        {text: 'Inner'},
        {kind: 'heading', text: 'Sub'},
        {kind: 'code', text: 'a:\n  b: 1'},
      ],
    },
    {blocks: [{text: 'Key | Value'}, {kind: 'image', text: 'A map', source: '/big.png'}]},
  ]);
});

describe('a real change is noticed', () => {
  test.each([
    ['indentation', '<pre>a:\n  b: 1</pre>', '<pre>a:\nb: 1</pre>'],
    ['indentation of the first line', '<pre>  a\nb</pre>', '<pre>a\nb</pre>'],
    ['a space in code', '<pre>rm ./build /cache</pre>', '<pre>rm ./build/cache</pre>'],
    ['a space in inline code', '<code>./build /cache</code>', '<code>./build/cache</code>'],
    ['a line break in code', '<pre>a<br>b</pre>', '<pre>a b</pre>'],
    ['quotes in code', '<pre>echo “a”</pre>', '<pre>echo "a"</pre>'],
    ['a target', '<a href="/a">x</a>', '<a href="/b">x</a>'],
    ['a fragment', '<a href="/a#one">x</a>', '<a href="/a#two">x</a>'],
    ['a release', '<a href="/releases/1.2">x</a>', '<a href="/releases/1.3">x</a>'],
    [
      'a download',
      '<a href="https://a.test/v1.2/x">x</a>',
      '<a href="https://a.test/v1.3/x">x</a>',
    ],
    ["a card's target", '<a href="/a"><p>x</p></a>', '<a href="/b"><p>x</p></a>'],
    ['an image', '<img src="/assets/a-overview.png">', '<img src="/assets/a-detailed.png">'],
    ['an inlined image', '<img src="data:image/png,AA">', '<img src="data:image/png,AB">'],
    ['a video', '<video><source src="a.webm"></video>', '<video><source src="b.webm"></video>'],
    ['struck words', '<p>Use it</p>', '<p><del>Use it</del></p>'],
    ['a cell', '<table><td>a b<td>c</table>', '<table><td>a<td>b c</table>'],
    ['a tick in another column', '<table><td>a<td>x<td></table>', '<table><td>a<td><td>x</table>'],
  ])('%s', (_, before, after) => expect(differs(before, after)).toBe(true));
});

describe('nothing is raised by', () => {
  test.each([
    ['rewrapping', '<p>one two</p>', '<p>\n one\n  two </p>'],
    ['rewrapping Chinese', '<p>打开文件，然后保存</p>', '<p>打开\n文件，\n然后保存</p>'],
    ['emphasis', '<p>one two.</p>', '<p><strong>on</strong>e <code>two</code>.</p>'],
    ['typographic quotes', `<p>"it's"...</p>`, '<p>“it’s”…</p>'],
    ['wrappers', '<ul><li>a</li><li>b</li></ul>', '<div><ul><li><p>a</p><li><p>b</p></ul></div>'],
    ['a split paragraph', '<p>One. Two.</p>', '<p>One.</p><p>Two.</p>'],
    [
      'highlighting',
      '<pre>a:\n\n  b\n</pre>',
      '<pre><div><b>a</b>:<br></div><div>\n<br></div><div>&nbsp; b</div><button>Copy</button></pre>',
    ],
    ['a renumbered subsection', '<h3>1.1 B</h3>x', '<h3>2.1 B</h3>x'],
    [
      'a footnote',
      '<a href="#user-content-fn-1-ab12">1</a>',
      '<a href="#user-content-fn-1-cd34">1</a>',
    ],
  ])('%s', (_, before, after) => expect(differs(before, after)).toBe(false));
});

test.each([
  ['/assets/images/map-0123456789abcdef0123456789abcdef.png', {}, '/assets/images/map.png'],
  ['/assets/map.B-x8_dKq.png', {}, '/assets/map.png'],
  ['/_astro/map.Bx3kZ1a2_Z2fGh1.webp', {}, '/_astro/map.webp'],
  ['/map.png?v=12', {}, '/map.png'],
  ['/docs/1.0/install/', {}, '/docs/install'],
  ['/docs/next/install', {}, '/docs/install'],
  ['/docs/2.x', {href: 'docs/2.x/page'}, '/docs'],
  ['../install.html', {href: 'a/b/v3/guide/page.html'}, '/a/b/install'],
  ['/docs/legacy/install', {href: 'docs/legacy/page', version: 'legacy'}, '/docs/install'],
  ['/preview/7/docs/install', {root: '/preview/7/'}, '/docs/install'],
  ['/docs/api/v1/users', {}, '/docs/api/v1/users'],
])('the link %s leads to the same place in every build', (link, page, target) => {
  expect(linkTarget(link, {href: 'docs/page', ...page})).toBe(target);
});

test('the introduction counts with the first chapter, and only while it is first', () => {
  const [before] = fingerprints('<p>Hello.</p><h2>A</h2>a');
  expect(hasChanged(before!, fingerprints('<p>Hello.</p><p>Beware.</p><h2>A</h2>a')[0]!)).toBe(
    true,
  );
  expect(hasChanged(before!, fingerprints('<h2>A</h2>a')[0]!)).toBe(true);
  expect(hasChanged(before!, fingerprints('<p>Hello.</p><h2>New</h2>n<h2>A</h2>a')[1]!)).toBe(
    false,
  );
  expect(ownPart(fingerprints('<p>Hello.</p><h2>Empty</h2>')[0]!)).toBe('');
});

test('the method is the one that stored marks were made with', () => {
  const body = '<p>Hi.</p><h2>A</h2><a href="/b">b</a><pre>c\n d</pre><img src="e.png" alt="f">';
  expect(fingerprints(body)).toMatchInlineSnapshot(`
    [
      "5PirTxYp_N.qwe4495KZq",
    ]
  `);
});

test('a page’s links lead to the same targets when they are resolved together', () => {
  const page = {href: 'v2/guide/page.html', root: '/project/'};
  const pieces = '../ ./ / // project a.html index v2 ?q=1 # #id1 #use #é x: . \\'.split(' ');
  const targetOf = linkTargets(page);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), {maxLength: 5}), (parts) => {
      expect(targetOf(parts.join(''))).toBe(linkTarget(parts.join(''), page));
    }),
    {seed: 17, numRuns: 3000},
  );
});

test('all of a closed log is its chapter’s text', () => {
  const log = `<pre>${'12:00:01 worker 7 took the job\n'.repeat(4000)}</pre>`;
  const [closed] = textsOf(`<h2>A</h2><details><summary>Log</summary>${log}</details>`);
  expect(closed!.blocks.map(({text}) => text).join('').length).toBeGreaterThan(100_000);
});
