import type {AnyNode, Element} from 'domhandler';
import type {Block, ChapterText, Link} from '../../core/changes/blocks.ts';
import {oneLine, tidyCode} from '../../core/changes/normalise.ts';
import {skipSelector, type Host} from '../../core/host.ts';
import {codeText} from '../../core/outline/code-text.ts';
import type {Outline} from '../../core/outline/outline.ts';
import {isHeadingTag, type Tree} from '../../core/outline/tree.ts';
import {linkTargets, type PageAddress} from './link-target.ts';

// Every other element, a custom one too, lies within a line.
const BLOCK_TAGS = new Set(
  (
    'address article aside blockquote caption center dd details div dl dt fieldset figcaption ' +
    'figure footer form header hr legend li main ol p section summary table tr ul'
  ).split(' '),
);
const MEDIA_TAGS = new Set(['img', 'video', 'audio', 'iframe', 'embed']);
const CELL_BORDER = ' | ';

function sourceOf({attribs, children}: Element): string {
  const inner = children.find((child) => (child as Element).name === 'source') as
    Element | undefined;
  return attribs['data-src'] ?? attribs.src ?? inner?.attribs.src ?? '';
}

// A class, because V8 compiles closures that are made for each page again and again.
class BlockReader {
  readonly texts: ChapterText[];
  private readonly tree: Tree<Element>;
  private readonly host: Host;
  private readonly targetOf: (written: string) => string;
  private readonly skipped: Set<AnyNode>;
  /** Each chapter's blocks, by its heading. */
  private readonly opened: Map<Element | undefined, Block[]>;
  private blocks: Block[];
  private text = '';
  private links: Link[] = [];
  private hasTitle = false;

  constructor(
    article: Element,
    tree: Tree<Element>,
    {chapters}: Outline<Element>,
    host: Host,
    page: PageAddress,
  ) {
    this.tree = tree;
    this.host = host;
    this.targetOf = linkTargets(page);
    this.skipped = new Set(tree.select(article, skipSelector(host)));
    this.texts = chapters.map((): ChapterText => ({blocks: []}));
    this.opened = new Map(chapters.map(({element}, at) => [element, this.texts[at]!.blocks]));
    const introduction: Block[] = (this.texts[0]!.introduction = []);
    // A page with no headings is all one chapter.
    this.blocks = this.opened.get(undefined) ?? introduction;
  }

  endBlock(kind?: 'heading'): void {
    const text = this.text && oneLine(this.text);
    if (/[^ |]/.test(text)) {
      const block: Block = kind ? {kind, text} : {text};
      if (this.links.length) block.links = this.links;
      this.blocks.push(block);
    }
    this.text = '';
    if (this.links.length) this.links = [];
  }

  /** In a heading or a table's cell, paragraphs run on in one line. */
  readChildren(parent: Element, isOneLine: boolean): void {
    for (const node of parent.children) {
      if (node.nodeType === 3) this.text += node.data;
      else if (node.nodeType === 1 && !this.skipped.has(node))
        this.readElement(node as Element, isOneLine);
    }
  }

  private readHeading(heading: Element): void {
    this.endBlock();
    const isTitle = heading.name === 'h1' && !this.hasTitle;
    this.hasTitle ||= isTitle;
    this.blocks = this.opened.get(heading) ?? this.blocks;
    if (isTitle || this.opened.has(heading)) return;
    this.readChildren(heading, true);
    this.links = [];
    this.endBlock('heading');
  }

  private readLink(anchor: Element, isOneLine: boolean): void {
    const {blocks} = this;
    const count = blocks.length;
    const start = this.text.length;
    this.readChildren(anchor, isOneLine);
    const target = this.targetOf(anchor.attribs.href ?? '');
    if (!target) return;
    // A link around an image or a card has ended blocks on its way, and goes with the last.
    const last = blocks.length > count ? blocks.at(-1) : undefined;
    const words = oneLine(last ? this.text : this.text.slice(start));
    if (words) this.links.push([words, target]);
    // A theme may link each image to its own file.
    else if (last && last.source !== target) (last.links ??= []).push([last.text, target]);
  }

  private separate(isOneLine: boolean): void {
    if (isOneLine) this.text += ' ';
    else this.endBlock();
  }

  private readElement(element: Element, isOneLine: boolean): void {
    const {name, attribs} = element;
    if (name === 'a') this.readLink(element, isOneLine);
    else if (name === 'br') this.text += ' ';
    else if (name === 'pre') {
      this.endBlock();
      const code = tidyCode(codeText(element, this.tree, this.host));
      if (code) this.blocks.push({kind: 'code', text: code});
    } else if (name === 'td' || name === 'th') {
      if (this.text.trim()) this.text += CELL_BORDER;
      this.readChildren(element, true);
    } else if (name === 'del' || name === 's') {
      // Unlike emphasis, striking words out changes what they say.
      this.text += '~~';
      this.readChildren(element, isOneLine);
      this.text += '~~';
    } else if (BLOCK_TAGS.has(name)) {
      this.separate(isOneLine && name !== 'tr');
      this.readChildren(element, isOneLine);
      this.separate(isOneLine && name !== 'tr');
    } else if (MEDIA_TAGS.has(name)) {
      this.endBlock();
      const source = this.targetOf(sourceOf(element));
      this.blocks.push({kind: 'image', text: oneLine(attribs.alt ?? attribs.title ?? ''), source});
    } else if (isHeadingTag(name)) this.readHeading(element);
    else this.readChildren(element, isOneLine);
  }
}

/** The text of each of an outline's chapters, in the same order, from one walk of the article. */
export function readChapterTexts(
  article: Element,
  tree: Tree<Element>,
  outline: Outline<Element>,
  host: Host,
  page: PageAddress,
): ChapterText[] {
  const reader = new BlockReader(article, tree, outline, host, page);
  reader.readChildren(article, false);
  reader.endBlock();
  return reader.texts;
}
