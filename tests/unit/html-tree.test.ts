// The indexer's quick ways to parse and to query must give what the slow, plain ways give.
import {selectAll} from 'css-select';
import type {AnyNode, Element} from 'domhandler';
import fc from 'fast-check';
import {parse} from 'parse5';
import {adapter} from 'parse5-htmlparser2-tree-adapter';
import {expect, test} from 'vitest';
import {readOutline} from '../../src/core/outline/outline.ts';
import {plain} from '../../src/hosts/plain.ts';
import {readChapterTexts} from '../../src/indexer/changes/read-blocks.ts';
import {readSource} from '../../src/indexer/encoding.ts';
import {find, findAll, parsedTree, textOf} from '../../src/indexer/html-tree.ts';
import {parsePage} from '../../src/indexer/parse-html.ts';

const RUNS = {seed: 12, numRuns: 300};

const text = fc.constantFrom(
  'one',
  ' twö’s 語 ',
  '&amp;',
  'a & b',
  '\r\n',
  '<span class="n">x</span>',
);
const attributes = fc.constantFrom('', ' class="a"', ' class="ab  B"', ' id="x"', ' hidden');

function markup(tags: string[], ends: (tag: string) => fc.Arbitrary<string>) {
  return fc.letrec<{node: string}>((tie) => ({
    node: fc.oneof(
      {maxDepth: 4},
      text,
      fc
        .constantFrom(...tags)
        .chain((tag) =>
          fc
            .tuple(attributes, fc.array(tie('node'), {maxLength: 4}), ends(tag))
            .map(([given, children, end]) => `<${tag}${given}>${children.join('')}${end}`),
        ),
    ),
  })).node;
}

const pageOf = (body: string[]) =>
  `<html><head><title>T</title></head><body><main>${body.join('')}</main></body></html>`;

function parseFile(html: string) {
  const {markup, decodePiece} = readSource(Buffer.from(html));
  return parsePage(markup, decodePiece).document;
}

test('a page has the outline that a browser’s parser gives it, however broken it is', () => {
  const tags = ['div', 'p', 'h2', 'h3', 'b', 'li', 'pre', 'section', 'aside', 'details'];
  const broken = markup(tags, (tag) => fc.constantFrom(`</${tag}>`, `</${tag}>`, `</${tag}>`, ''));
  const shapeOf = (document: ReturnType<typeof parsePage>['document']) => {
    const [article, tree] = [find(document, 'main')!, parsedTree(document)];
    const outline = readOutline(article, tree, plain, '');
    const texts = readChapterTexts(article, tree, outline, plain, {href: ''});
    return outline.chapters.map(({id, title, sections}, at) => [
      id,
      title,
      sections,
      texts[at]!.blocks.map(({text}) => text.replace(/\s/g, '')).join(''),
    ]);
  };
  fc.assert(
    fc.property(fc.array(broken, {maxLength: 5}), (body) => {
      const html = pageOf(body);
      expect(shapeOf(parseFile(html))).toEqual(shapeOf(parse(html, {treeAdapter: adapter})));
    }),
    RUNS,
  );
});

test.each(['p', 'pre', 'textarea', 'title', 'script', 'style', 'xmp', 'iframe'])(
  'entities in <%s> and in its attributes are read as a browser reads them',
  (tag) => {
    const pieces = '& &amp &amp; &copy &notit; &#x1F600; &#150; &#0; &nope; lt; = a ’ é 😀'.split(
      ' ',
    );
    const read = (document: AnyNode) => {
      const element = find(document, '#it')!;
      return [element.attribs.title, textOf(element)];
    };
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
        const html = pageOf([`<${tag} id=it title="${parts.join('')}">${parts.join('')}</${tag}>`]);
        expect(read(parseFile(html))).toEqual(read(parse(html, {treeAdapter: adapter})));
      }),
      {...RUNS, numRuns: 60},
    );
  },
);

test.each([
  '.a,#x,div',
  '.B,[class*=b i]',
  'div>:is(.ab,[hidden],p)',
  ':not(.a) section',
  'section:has(.a)~*',
  '[class]:not([id])',
  '.a div,aside .B *',
])('%s finds the same elements in the same order', (selector) => {
  const whole = markup(['div', 'section', 'aside'], (tag) => fc.constant(`</${tag}>`));
  fc.assert(
    fc.property(fc.array(whole, {maxLength: 5}), (body) => {
      // Repeated, because a query takes another way through many candidates.
      const {document} = parsePage(pageOf(Array(30).fill(body.join(''))));
      const numbers = (elements: Element[]) => elements.map(({startIndex}) => startIndex);
      expect(numbers(findAll(document, selector))).toEqual(
        numbers(selectAll<AnyNode, Element>(selector, document)),
      );
    }),
    {...RUNS, numRuns: 20},
  );
});
