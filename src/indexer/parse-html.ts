import {DomHandler, type Document, type Element} from 'domhandler';
import {decodeHTML, decodeHTMLAttribute} from 'entities/decode';
import {Parser} from 'htmlparser2';
import {parse} from 'parse5';
import {adapter} from 'parse5-htmlparser2-tree-adapter';

// Elements that both parsers close in the same place when the page does not.
const CLOSES_ITSELF = new Set(
  'area base br col embed hr img input link meta param source track wbr p body html'.split(' '),
);

// In these an & is only an &.
const RAW_TEXT = new Set('script style xmp iframe noembed noframes plaintext'.split(' '));

// A piece of the source with none of these is its own text.
const NOT_PLAIN = /[&\r\x80-\xff]/;

const asItIs = (piece: string): string => piece;

/** Builds a tree from well-formed HTML, and notices when the HTML is not. */
class QuickTree extends DomHandler {
  isWellFormed = true;
  headEnd?: number;
  decodePiece = asItIs;
  private source!: Parser;

  override onparserinit(parser: Parser): void {
    this.source = parser;
  }

  override onclosetag(name?: string, isImplied?: boolean): void {
    if (isImplied && !CLOSES_ITSELF.has(name!)) this.isWellFormed &&= this.isDrawing();
    if (name === 'head' && !isImplied) this.headEnd ??= this.source.startIndex;
    super.onclosetag();
  }

  override onopentag(name: string, attributes: Record<string, string>): void {
    for (const key in attributes)
      if (NOT_PLAIN.test(attributes[key]!))
        attributes[key] = decodeHTMLAttribute(this.decodePiece(attributes[key]!));
    super.onopentag(name, attributes);
  }

  override ontext(written: string): void {
    const {name, children} = this.tagStack.at(-1) as Element;
    let text = written;
    if (NOT_PLAIN.test(written)) {
      text = this.decodePiece(written);
      text = (RAW_TEXT.has(name) ? text : decodeHTML(text)).replace(/\r\n?/g, '\n');
    }
    // A browser drops the newline that follows <pre>.
    super.ontext(name === 'pre' && !children.length ? text.replace(/^\n/, '') : text);
  }

  /** In SVG and MathML any element may close itself. */
  private isDrawing(): boolean {
    return this.tagStack.some((open) => /^(svg|math)$/.test((open as Element).name));
  }
}

function parseQuickly(html: string, decodePiece = asItIs): QuickTree {
  const tree = new QuickTree();
  tree.decodePiece = decodePiece;
  // With no entities to look for, the tokenizer skips through text. The tree decodes the few there are.
  new Parser(tree, {decodeEntities: false}).end(html);
  return tree;
}

/**
 * A page or a part of one, nested as in a browser. htmlparser2 is several times faster than parse5, but repairs
 * broken markup in its own way, so parse5 gets each page that needs repair.
 */
export function parseHtml(html: string): Document {
  const quick = parseQuickly(html);
  return quick.isWellFormed ? quick.root : parse(html, {treeAdapter: adapter});
}

export interface ParsedPage {
  /** It has `<html>`, `<head>` and `<body>`, whether or not the source does. */
  document: Document;
  /**
   * How many `<` come before `</head>`, or else before the first tag of the body. Unlike an index,
   * that is the same in the page's bytes and in its text.
   */
  bracketsInHead?: number;
}

const childNamed = (parent: Document | Element | undefined, name: string): Element | undefined =>
  parent?.children.find((child): child is Element => (child as Element).name === name);

function firstWritten(element: Element): number | undefined {
  const pending = [element];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.sourceCodeLocation) return next.sourceCodeLocation.startOffset;
    pending.push(...next.children.filter((child): child is Element => 'name' in child).reverse());
  }
  return undefined;
}

// Pygments and Sphinx wrap each word of code in a <span> that only colours it, and on a reference
// page those are half of all elements. Not after a bare & or <, which the word would complete.
const TOKEN =
  /(?<![&<])<span class="(?!ln")(?:pre|[a-z][a-z\d]?)">((?:[^<&]|&#?\w+;){0,200})<\/span>/g;

const bracketsBefore = (html: string, index: number): number =>
  html.slice(0, index).split('<').length - 1;

/**
 * A whole page, and the place in it for more of `<head>`. Words of code may lose their `<span>`.
 * `decodePiece` is for a `Source` that needs it.
 */
export function parsePage(html: string, decodePiece = asItIs): ParsedPage {
  const cut = html.search(/<\/head>/i);
  const lighter = cut < 0 ? '' : html.slice(0, cut) + html.slice(cut).replace(TOKEN, '$1');
  const {root, headEnd, isWellFormed} = parseQuickly(lighter, decodePiece);
  if (isWellFormed && headEnd === cut && childNamed(childNamed(root, 'html'), 'body'))
    return {document: root, bracketsInHead: bracketsBefore(html, cut)};

  const text = decodePiece(html);
  const document = parse(text, {treeAdapter: adapter, sourceCodeLocationInfo: true});
  const [head, body] = ['head', 'body'].map((name) =>
    childNamed(childNamed(document, 'html'), name),
  );
  const index = head?.sourceCodeLocation?.endTag?.startOffset ?? (body && firstWritten(body));
  return {document, bracketsInHead: index && bracketsBefore(text, index)};
}
