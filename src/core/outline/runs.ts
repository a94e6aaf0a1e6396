import {asideSelector, hiddenSelector, panelSelector, skipSelector, type Host} from '../host.ts';
import {headingTitle} from './heading-title.ts';
import type {Content, Heading} from './outline.ts';
import {ELEMENT_NODE, isHeadingTag, tagOf, TEXT_NODE, textWithout} from './tree.ts';
import type {Tree, TreeNode} from './tree.ts';

export interface FoundHeading<E> extends Heading<E> {
  /** False if no reader can bring it into view, as with a heading that is only for print. */
  shown: boolean;
  /** What its id is made from, if it has none. Marks are stored by id, so this must not change. */
  slugText: string;
}

/** A heading and what follows it up to the next one, of any level. */
interface Run<E> extends Omit<Content, 'words'> {
  heading?: FoundHeading<E>;
  /** The part of the text that takes time to read. */
  visibleText: string;
}

/** What the elements around a node make of it. */
interface Context {
  aside: boolean;
  visible: boolean;
  /** Inside a closed `<details>`: how many more of its characters count as reading. */
  closed?: {left: number};
}

// Nobody reads a long listing through, and few open a closed box. These many characters count.
const READ_OF_CODE = 3000;
const READ_OF_CLOSED = 600;

const INLINE = new Set('a b i em strong span code kbd sub sup abbr mark small'.split(' '));

const newRun = <E>(heading?: FoundHeading<E>): Run<E> => ({
  heading,
  visibleText: '',
  codeBlocks: 0,
  inlineCodes: 0,
});

// A class, because V8 compiles closures that are made for each page again and again.
class RunReader<E extends TreeNode> {
  run = newRun<E>();
  readonly runs = [this.run];
  readonly tree: Tree<E>;
  readonly skipped: Set<TreeNode>;
  readonly asides: Set<TreeNode>;
  readonly hidden: Set<TreeNode>;
  /** Sphinx and many hand-written pages put the id on the <section> that a heading opens. */
  readonly unopenedSections: Set<TreeNode>;

  constructor(article: E, tree: Tree<E>, host: Host) {
    const all = (selector: string): Set<TreeNode> => new Set(tree.select(article, selector));
    this.tree = tree;
    this.skipped = all(skipSelector(host));
    this.asides = all(asideSelector(host));
    this.hidden = all(hiddenSelector(host));
    for (const panel of tree.select(article, panelSelector(host)))
      if (tree.isHidden(panel)) this.hidden.add(panel);
    this.unopenedSections = all('section[id],.section[id]');
  }

  idOf(heading: E): string {
    const opensSection = this.unopenedSections.delete(heading.parentNode!);
    return (
      this.tree.attribute(heading, 'id') ||
      (opensSection && this.tree.attribute(heading.parentNode as E, 'id')) ||
      ''
    );
  }

  count(text: string, {visible, closed}: Context): void {
    if (!visible) return;
    this.run.visibleText += closed ? text.slice(0, closed.left) : text;
    if (closed) closed.left = Math.max(0, closed.left - text.length);
  }

  openRun(element: E, level: number, context: Context): void {
    const {tree, skipped, hidden} = this;
    const written = textWithout(element, skipped)
      .replace(/[\s\u200b]+/g, ' ')
      .trim();
    // A heading that is only a sign, such as `::`, would otherwise be taken for a permalink.
    const title =
      headingTitle(element, tree, (node) => skipped.has(node) || hidden.has(node)) || written;
    if (!title) return;
    const slugText = written || title;
    const {aside, visible} = context;
    const shown = aside || visible;
    this.run = newRun({id: this.idOf(element), title, level, element, aside, shown, slugText});
    this.runs.push(this.run);
    this.count(`${title} `, context);
  }

  contextIn(element: E, tag: string, outer: Context): Context {
    const {tree, asides, hidden} = this;
    if (!asides.has(element) && !hidden.has(element)) return outer;
    const isClosed = tag === 'details' && typeof tree.attribute(element, 'open') !== 'string';
    return {
      aside: outer.aside || asides.has(element),
      visible: outer.visible && !hidden.has(element),
      closed: outer.closed ?? (isClosed ? {left: READ_OF_CLOSED} : undefined),
    };
  }

  walk(parent: TreeNode, outer: Context): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === TEXT_NODE) this.count(node.data!, outer);
      if (node.nodeType !== ELEMENT_NODE || this.skipped.has(node)) continue;
      const element = node as E;
      const tag = tagOf(node);
      const context = this.contextIn(element, tag, outer);
      const isInView = context.visible && !context.closed;
      if (isHeadingTag(tag)) {
        this.openRun(element, +tag[1]!, {...context, aside: outer.aside});
      } else if (tag === 'pre') {
        const code = this.tree.rawText?.(element) ?? textWithout(element, this.skipped);
        if (isInView) this.run.codeBlocks++;
        this.count(` ${code.slice(0, READ_OF_CODE)} `, context);
      } else {
        if (isInView && tag === 'code') this.run.inlineCodes++;
        this.walk(node, context);
        if (!INLINE.has(tag)) this.count(' ', outer);
      }
    }
  }
}

/** Cuts an article at each heading. The first run is what comes before them all. */
export function readRuns<E extends TreeNode>(article: E, tree: Tree<E>, host: Host): Run<E>[] {
  const reader = new RunReader(article, tree, host);
  reader.walk(article, {aside: false, visible: true, closed: undefined});
  return reader.runs;
}
