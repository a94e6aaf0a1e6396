import {childrenOf, hasWords, tagOf, TEXT_NODE, type TreeNode} from '../outline/tree.ts';
import type {Menu, PageView} from './menus.ts';

export type Way = 'previous' | 'next';

/** A whole label such as "Next", "Next page ›" or "Next: Install", and not "Next steps". */
const label = (words: string): RegExp =>
  new RegExp(`^[^\\p{L}]*(${words})( (page|chapter|topic|section))?\\s*(:|[^\\p{L}]*$)`, 'iu');

const SIGNS = {
  previous: {
    rel: 'prev',
    name: /(^|[\s_-])prev(ious)?($|[\s_-])/i,
    label: label(
      'prev|previous|zurück|précédent|anterior|назад|前へ|前のページ|上一[页頁篇章]|이전',
    ),
  },
  next: {
    rel: 'next',
    name: /(^|[\s_-])next($|[\s_-])/i,
    label: label('next|weiter|suivant|siguiente|próximo|далее|次へ|次のページ|下一[页頁篇章]|다음'),
  },
};

// Class names for the box of both links, and for a list of further reading.
const NOT_A_WAY = /prev(ious)?[_-]next|next[_-](prev(ious)?|steps?)/gi;

function firstWords(node: TreeNode): string {
  if (node.nodeType === TEXT_NODE) return hasWords(node.data!) ? node.data!.trim() : '';
  return tagOf(node) === 'svg' ? '' : (childrenOf(node).map(firstWords).find(Boolean) ?? '');
}

const isInSentence = ({parentNode}: TreeNode): boolean =>
  childrenOf(parentNode!).some((node) => node.nodeType === TEXT_NODE && hasWords(node.data!));

/** The link that the page itself calls its previous or next, by `rel`, by name or in words. */
function labelledLink<E extends TreeNode>(view: PageView<E>, way: Way): E | undefined {
  const {root, tree, host} = view;
  const leadsAway = (link: E): boolean => (view.pathOf(link) ?? view.path) !== view.path;
  const all = (selector: string): E[] => [...tree.select(root, selector)];
  const described = host[way];
  if (described) return all(described).find(leadsAway);

  const signs = SIGNS[way];
  // An <a> is better than a <link>: a router handles its click, and keeps it up to date.
  const related = [...all(`a[rel~=${signs.rel}]`), ...all(`link[rel~=${signs.rel}]`)];
  if (related.some(leadsAway)) return related.find(leadsAway);

  // In a sentence "next" is only a word, and in a header it is a version.
  const elsewhere = new Set([...all('header a'), ...all('p>a').filter(isInSentence)]);
  const isLabelled = (link: E): boolean => {
    const attribute = (name: string, of: TreeNode = link): string =>
      tree.attribute(of as E, name) ?? '';
    const words = [firstWords(link), attribute('aria-label'), attribute('title')];
    const names = `${attribute('class')} ${attribute('class', link.parentNode!)}`;
    return (
      signs.name.test(names.replace(NOT_A_WAY, '')) ||
      (!elsewhere.has(link) && words.some((text) => signs.label.test(text)))
    );
  };
  return all('a[href]').findLast((link) => isLabelled(link) && leadsAway(link));
}

/** Finds the link to the page before or after: the page's own, else the one beside it in `menu`. */
export function neighbourFinder<E extends TreeNode>(
  view: PageView<E>,
  menu: Menu<E> | undefined,
): (way: Way) => E | undefined {
  // A search may read every link on the page, so each is made only if needed, and once.
  const searched = new Map<Way, E | undefined>();
  const labelled = (way: Way): E | undefined => {
    if (!searched.has(way)) searched.set(way, labelledLink(view, way));
    return searched.get(way);
  };
  return (way) => {
    if (labelled(way) || !menu || view.host.next) return labelled(way);
    // A page that names only its other neighbour is the first or the last.
    if (labelled(way === 'next' ? 'previous' : 'next')) return undefined;
    const paths = [...new Set(menu.links.map(({path}) => path))];
    const at = paths.indexOf(view.path);
    const wanted = at < 0 ? undefined : paths[at + (way === 'next' ? 1 : -1)];
    return menu.links.find(({path}) => path === wanted)?.element;
  };
}
