// A page is asked some thirty selectors, and walking all of it for each takes longer than parsing
// it. So, as in a browser, elements are listed once by tag, class and attribute, and a selector is
// tried only on the lists that its last part names.
import {isTraversal, type Selector} from 'css-what';
import {isTag, type AnyNode, type Element} from 'domhandler';

const EVERY_ELEMENT = '*';

type Lists = Map<string, Element[]>;
type Classed = [classes: string, elements: Element[]];

/** Each list is in document order. */
export interface ElementLists {
  root: AnyNode;
  /** Under a tag or `*`, and under any other key once that has been asked for. */
  byKey: Lists;
  byAttribute: Lists;
  /** With the whole of their `class` in lower case, of which a page has few different ones. */
  byClasses: Classed[];
  /** How deeply the page is nested. */
  depth: number;
}

function add(lists: Lists, key: string, element: Element): void {
  const list = lists.get(key);
  if (list) list.push(element);
  else lists.set(key, [element]);
}

// With scripts on, a browser makes no elements of what these hold.
const INERT = new Set(['noscript', 'template']);

/**
 * Lists the elements under `root`, and numbers them in order: `startIndex` is an element's own
 * number, and `endIndex` that of its last descendant.
 */
function listElements(root: AnyNode): ElementLists {
  const all: Element[] = [];
  const byKey: Lists = new Map([[EVERY_ELEMENT, all]]);
  const byAttribute: Lists = new Map();
  const byClasses: Lists = new Map();
  let [depth, deepest] = [0, 0];
  // A loop, because a page can be nested more deeply than the call stack.
  let node: AnyNode | null = root;
  while (node) {
    if (isTag(node)) {
      node.startIndex = all.push(node);
      add(byKey, node.name, node);
      for (const name in node.attribs)
        if (name === 'class') add(byClasses, node.attribs.class!, node);
        else add(byAttribute, name, node);
    }
    if ('children' in node && node.children[0] && !INERT.has((node as Element).name)) {
      node = node.children[0];
      deepest = Math.max(deepest, ++depth);
      continue;
    }
    for (node.endIndex = all.length; !node.next && node !== root; depth--) {
      node = node.parent!;
      node.endIndex = all.length;
    }
    node = node === root ? null : node.next;
  }
  root.startIndex ??= 0;
  const lowered = Array.from(byClasses, ([names, list]): Classed => [names.toLowerCase(), list]);
  return {root, byKey, byAttribute, byClasses: lowered, depth: deepest};
}

const listed = new WeakMap<AnyNode, ElementLists>();

/** The lists of the page that a node is in. The page must not change afterwards. */
export function listsOf(node: AnyNode): ElementLists {
  let root = node;
  while (root.parent) root = root.parent;
  if (!listed.has(root)) listed.set(root, listElements(root));
  return listed.get(root)!;
}

const NONE: Element[] = [];

function withClassPart(part: string, {byClasses}: ElementLists): Element[] {
  let elements = NONE;
  for (const [classes, list] of byClasses)
    if (classes.includes(part)) elements = elements.concat(list);
  return elements.sort((a, b) => a.startIndex! - b.startIndex!);
}

/** The elements under a key: `tag`, `*`, `[attribute`, or `.part` for any class that holds `part`. */
export function elementsUnder(key: string, lists: ElementLists): Element[] {
  let list = lists.byKey.get(key);
  if (list) return list;
  if (key.startsWith('.')) list = withClassPart(key.slice(1), lists);
  else list = (key.startsWith('[') && lists.byAttribute.get(key.slice(1))) || NONE;
  lists.byKey.set(key, list);
  return list;
}

/** The lists that hold every element that a selector with no commas can match. */
export function keysOf(selector: Selector[]): string[] {
  const parts = selector.slice(selector.findLastIndex(isTraversal) + 1);
  const attributes = parts
    .filter((part) => part.type === 'attribute')
    .filter(({action}) => action !== 'not');
  const named = attributes.find(({name}) => name === 'class');
  if (named) return [`.${named.value.toLowerCase()}`];
  const [needed] = attributes;
  if (needed) return [`[${needed.name.toLowerCase()}`];
  for (const part of parts) {
    if (part.type === 'tag') return [part.name.toLowerCase()];
    if (part.type === 'pseudo' && /^(is|where)$/.test(part.name))
      return (part.data as Selector[][]).flatMap(keysOf);
  }
  return [EVERY_ELEMENT];
}
