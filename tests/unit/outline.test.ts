import {describe, expect, test} from 'vitest';
import {find, parsedTree, parseHtml} from '../../src/indexer/html-tree.ts';
import {docusaurus} from '../../src/hosts/docusaurus.ts';
import {DEFAULT_DIFFICULTY} from '../../src/core/options/settings.ts';
import {levelOf, paceOf} from '../../src/core/outline/effort.ts';
import {percentOf, readingLine} from '../../src/core/outline/locate.ts';
import {readOutline} from '../../src/core/outline/outline.ts';
import {countWords} from '../../src/core/outline/words.ts';

function outlineOf(html: string) {
  const document = parseHtml(`<div id="taken"></div><article>${html}</article>`);
  return readOutline(find(document, 'article')!, parsedTree(document), docusaurus, 'Untitled');
}

const shapeOf = (html: string) =>
  outlineOf(html).chapters.map(({id, sections}) => [id, ...sections]);

describe('chapters', () => {
  test('run from one H2 to the next, however they are nested', () => {
    const html =
      '<h1>T</h1><div><h2 id=a>A</h2></div><p>one two</p><section><h3 id=s>S</h3><h4 id=d>D</h4><h2 id=b>B</h2></section>';
    expect(shapeOf(html)).toEqual([['a', 's'], ['b']]);
    expect(outlineOf(html).chapters[0]!.words).toBe(5);
  });

  test('use the highest level there is, or the whole page', () => {
    expect(shapeOf('<h1>T</h1><h4 id=x>X</h4><h3 id=a>A</h3><h4 id=s>S</h4>')).toEqual([
      ['a', 's'],
    ]);
    expect(outlineOf('<h1>Title</h1><p>text</p>').chapters).toMatchObject([
      {id: '_page', title: 'Title', words: 2},
    ]);
    expect(outlineOf('').chapters).toMatchObject([{title: 'Untitled', words: 0}]);
  });

  test.each(['details', 'div role=tabpanel', 'div class=card', 'div class=theme-admonition'])(
    'are never headings inside <%s>',
    (box) => {
      const html = `<h2 id=a>A</h2><${box}><h2 id=x>X</h2><h3 id=y>Y</h3></${box.split(' ')[0]}>`;
      expect(shapeOf(html)).toEqual([['a']]);
      expect(outlineOf(html).headings.map(({aside}) => aside)).toEqual([false, true, true]);
    },
  );

  test('get unique ids where theirs are missing or repeated', () => {
    const html =
      '<h2>Set up!</h2><h2>Set up</h2><h2>Taken</h2><h2 id=x>A</h2><h2 id=x>B</h2><h2>安装</h2><h2>???</h2><h2 id=__proto__>P</h2>';
    expect(shapeOf(html).flat()).toEqual([
      'set-up',
      'set-up-1',
      'taken-1',
      'x',
      'x-1',
      '安装',
      'section',
      '__proto__',
    ]);
  });

  test('are not footnotes', () => {
    const notes =
      '<section class=footnotes><h2 id=footnote-label>Footnotes</h2><p>A note</p></section>';
    expect(outlineOf(`<h3 id=a>A</h3>${notes}`).headings.map(({id}) => id)).toEqual(['a']);
  });

  test('take the id of the section that they open', () => {
    expect(shapeOf('<section id=one><h2>A</h2><h2>B</h2></section>').flat()).toEqual(['one', 'b']);
  });

  test('have titles without permalinks', () => {
    expect(
      outlineOf('<h2 id=a>Use <code>ls</code>\n now<a class=hash-link>#</a></h2>').chapters[0]!
        .title,
    ).toBe('Use ls now');
  });
});

describe('a heading', () => {
  const katex = (mathml: string) =>
    `<span class=katex><span class=katex-mathml><math><semantics><mrow>${mathml}</mrow><annotation>\\tex</annotation></semantics></math></span><span class=katex-html aria-hidden=true>jumble</span></span>`;

  test.each([
    ['Keys<br>and flags', 'Keys and flags'],
    ['<span class=material-icons>settings</span> Settings', 'Settings'],
    ['<i aria-hidden=true>*</i><svg><title>Star</title></svg>Rated', 'Rated'],
    ['Plans<span hidden> old</span><span style="display: none"> older</span>', 'Plans'],
    ['Plans<span class=sr-only> (section)</span>', 'Plans'],
    ['Released <time>1 May</time>', 'Released 1 May'],
    ['<a class=header href=#x>::</a>', '::'],
    ['Knots<a class=any-name href=#x>¶</a>', 'Knots'],
    ['<a class=hash-link href=#x><span>Knots</span></a> <span>New</span>', 'Knots New'],
    ['<a class=hash-link href=#x>link</a>Knots', 'Knots'],
    [`Area ${katex('<mi>π</mi><msup><mi>r</mi><mn>2</mn></msup>')}`, 'Area πr²'],
    [katex('<mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><mi>b</mi></mfrac>'), '(a+1)/b'],
  ])('%s is listed as it is shown', (markup, title) => {
    expect(outlineOf(`<h2 id=x>${markup}</h2>`).chapters[0]!.title).toBe(title);
  });

  test.each(['style="display:none"', 'hidden', 'class=print-only'])(
    'in a box with %s is no chapter',
    (hiding) => {
      const {headings} = outlineOf(`<div ${hiding}><h2>Contents</h2></div><h2>A</h2>`);
      expect(headings.map(({id}) => id)).toEqual(['a']);
    },
  );

  test('keeps the id that marks were first stored under', () => {
    const html = '<h2 hidden>Use</h2><h2>Use</h2><h2>Keys<br>and <i aria-hidden=true>x</i></h2>';
    expect(shapeOf(html).flat()).toEqual(['use-1', 'keysand-x']);
  });
});

describe('reading time', () => {
  const log = `<pre>${'12:00:01 worker 7 took the job\n'.repeat(4000)}</pre>`;

  test('is little for a closed log, and for a very long listing', () => {
    const [closed, open] = outlineOf(
      `<h2>A</h2><details><summary>Log</summary>${log}</details><h2>B</h2>${log}`,
    ).chapters;
    expect(closed!.words).toBeLessThan(150);
    expect(levelOf(closed!, DEFAULT_DIFFICULTY, {})).toBe('beginner');
    expect(open!.words).toBeLessThan(660);
  });

  test('skips hidden tabs and KaTeX’s duplicate text', () => {
    const [chapter] = outlineOf(
      '<h2>A</h2><div role=tabpanel><p>seen <code>x</code></p><pre>ls</pre></div><div role=tabpanel hidden>not seen<pre>dir</pre></div>' +
        '<span class=katex-mathml>twice over</span><ul><li>one</li><li>two</li></ul>',
    ).chapters;
    expect(chapter).toMatchObject({words: 6, codeBlocks: 1, inlineCodes: 1});
  });

  test.each([
    ['three plain words', 3],
    ['Привет, большой мир', 3],
    ['한국어 문장 입니다', 3],
    ['┌──┐ | — |', 0],
    ['容器共享主机内核', 5],
    ['これはコンテナだ', 5],
    ['用Docker运行容器吧了的', 6],
    ['ภาษาไทยมาก', 2],
  ])('counts %s as %d words', (text, words) => {
    expect(countWords(text)).toBeCloseTo(words);
  });

  test('follows an author’s figure for the page', () => {
    expect(110 * paceOf(440, 220, {})).toBe(0.5);
    expect(110 * paceOf(440, 220, {minutes: 40})).toBe(10);
  });
});

test.each([
  [{codeBlocks: 1, inlineCodes: 0, words: 799}, 'beginner'],
  [{codeBlocks: 2, inlineCodes: 0, words: 0}, 'intermediate'],
  [{codeBlocks: 4, inlineCodes: 13, words: 0}, 'intermediate'],
  [{codeBlocks: 4, inlineCodes: 14, words: 0}, 'advanced'],
])('%j is %s', (chapter, level) => {
  expect(levelOf(chapter, DEFAULT_DIFFICULTY, {})).toBe(level);
  expect(levelOf(chapter, false, {})).toBe(false);
  expect(levelOf(chapter, false, {difficulty: 'advanced'})).toBe('advanced');
});

test.each([5000, 700, 40])(
  'the reading line sweeps the whole page when it scrolls %d px',
  (end) => {
    const view = {end, inset: 100, view: 700};
    const lines = Array.from({length: end + 1}, (_, y) => readingLine(y, view, 90));
    expect([lines[0], lines.at(-1)]).toEqual([100, end + 800]);
    expect(lines).toEqual(lines.toSorted((a, b) => a - b));
  },
);

test('progress is 100 only at the end', () => {
  expect([-20, 0, 500, 997, 1000, 1300].map((y) => percentOf(y, 1000))).toEqual([
    0, 0, 50, 99, 100, 100,
  ]);
  expect(percentOf(0, 0)).toBe(100);
});
