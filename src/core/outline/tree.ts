/** The fields that browser nodes and the indexer's parsed nodes share. */
export interface TreeNode {
  nodeType: number;
  tagName?: string;
  data?: string;
  firstChild?: TreeNode | null;
  nextSibling: TreeNode | null;
  parentNode: TreeNode | null;
}

/** What reading a page needs beyond those fields, so that the same code serves both trees. */
export interface Tree<E extends TreeNode> {
  /** The descendants of `root` that match, in order. */
  select: (root: E, selector: string) => Iterable<E>;
  attribute: (element: E, name: string) => string | null | undefined;
  /** Whether some element of the document has this id. */
  hasId: (id: string) => boolean;
  /** Whether a tab panel is out of view. */
  isHidden: (panel: E) => boolean;
  /** All text in a code block. It holds most of a page's nodes, so a browser reads it natively. */
  rawText?: (block: E) => string;
}

export const TEXT_NODE = 3;
export const ELEMENT_NODE = 1;

/** An element's name in lower case; empty for any other node. */
export const tagOf = (node: TreeNode): string => node.tagName?.toLowerCase() ?? '';

export const isHeadingTag = (tag: string): boolean => tag[0] === 'h' && /^h[1-6]$/.test(tag);

export function childrenOf(parent: TreeNode): TreeNode[] {
  const children: TreeNode[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) children.push(node);
  return children;
}

/** The text under a node, joined as it is written, without what lies in `skipped`. */
export function textWithout(parent: TreeNode, skipped?: ReadonlySet<TreeNode>): string {
  if (parent.nodeType === TEXT_NODE) return parent.data!;
  let text = '';
  for (let node = parent.firstChild; node; node = node.nextSibling)
    if (!skipped?.has(node)) text += textWithout(node, skipped);
  return text;
}

export const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);
