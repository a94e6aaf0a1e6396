import {firstChapterSelector} from '../core/host.ts';
import type {Outline} from '../core/outline/outline.ts';
import {$outline, $reading} from '../stores/page.ts';
import {shared} from '../core/setups.ts';
import {combine, type Teardown} from '../core/teardown.ts';
import {setAttribute} from './elements.ts';
import {createHolder, type HolderKind} from './create-holder.ts';
import {blockOf} from './watch-geometry.ts';

/** Puts something into a chapter's holder, and returns its teardown. */
export type Fill = (holder: HTMLElement, chapterId: string) => Teardown;

/** A holder goes before `before`, or at the article's end, and shows its content at `offset`. */
interface Place {
  before: Element | null;
  offset: 'none' | 'below-mark' | 'above';
}

interface Plan {
  places: Record<HolderKind, Map<string, Place>>;
  /** The `data-bridge-room` that each of the site's elements needs. */
  rooms: Map<Element, string>;
}

function skipHolders(element: Element | null, way: 'previous' | 'next'): Element | null {
  while (element?.classList.contains('bridge-holder')) element = element[`${way}ElementSibling`];
  return element;
}

/** The same decisions that `reserveCss` predicts, made on the real outline. */
function planHolders({chapters}: Outline<HTMLElement>): Plan {
  const {article, host} = $reading.get()!;
  const plan: Plan = {places: {card: new Map(), mark: new Map()}, rooms: new Map()};
  // The static rules give room to every likely heading, and let go of whatever is stamped.
  for (const heading of article.querySelectorAll('h2')) plan.rooms.set(heading, 'none');
  const last = skipHolders(article.lastElementChild, 'previous');
  if (last) plan.rooms.set(last, 'last');

  chapters.forEach(({id, element}, at) => {
    plan.places.mark.set(id, {before: null, offset: 'none'});
    if (!element) {
      plan.places.card.set(id, {
        before: skipHolders(article.firstElementChild, 'next'),
        offset: 'above',
      });
      return;
    }
    const block = blockOf(element);
    const previous = skipHolders(block.previousElementSibling, 'previous');
    // A rule before a heading ends the chapter above, so that chapter's button goes over it.
    const rule = previous?.localName === 'hr' && previous;
    const tight = rule || (!at && block.matches(firstChapterSelector(host)));
    if (block !== element) plan.rooms.set(element, 'none');
    plan.rooms.set(block, tight ? 'card' : 'both');
    plan.places.card.set(id, {before: block, offset: tight ? 'none' : 'below-mark'});
    if (!at) return;
    if (rule) plan.rooms.set(rule, 'rule');
    plan.places.mark.set(chapters[at - 1]!.id, {before: rule || block, offset: 'none'});
  });
  plan.rooms.set(article, chapters[0]?.element ? 'article' : 'page');
  return plan;
}

// Rooms, cards and marks all ask for the plan of each outline.
const plans = new WeakMap<object, Plan>();

function planOf(outline: Outline<HTMLElement>): Plan {
  if (!plans.has(outline)) plans.set(outline, planHolders(outline));
  return plans.get(outline)!;
}

const stampRooms = shared(() => {
  const stamped = new Map<Element, Teardown>();
  const stamp = (rooms: Map<Element, string>): void => {
    for (const [element, restore] of stamped) {
      if (rooms.get(element) === element.getAttribute('data-bridge-room')) continue;
      restore();
      stamped.delete(element);
    }
    for (const [element, room] of rooms) {
      if (!stamped.has(element))
        stamped.set(element, setAttribute(element, 'data-bridge-room', room));
    }
  };
  return combine(
    () => stamp(new Map()),
    $outline.subscribe((outline) => stamp(outline ? planOf(outline).rooms : new Map())),
  );
});

/** A holder that the host has put in place already. */
function emptyHolder(kind: HolderKind, {before}: Place): HTMLElement | undefined {
  let holder = before?.previousElementSibling;
  while (holder?.matches('.bridge-holder') && !holder.matches(`.bridge-holder-${kind}:empty`))
    holder = holder.previousElementSibling;
  return holder?.matches('.bridge-holder') ? (holder as HTMLElement) : undefined;
}

function put(holder: HTMLElement, {before, offset}: Place): void {
  const {article} = $reading.get()!;
  if (holder.dataset.offset !== offset) holder.dataset.offset = offset;
  // Moving a holder that is in place would take focus from its button.
  if (
    holder.isConnected &&
    skipHolders(holder, 'next') === before &&
    (before || holder.parentNode === article)
  )
    return;
  if (!before) return article.append(holder);
  // A mark button comes before the next chapter's card.
  const neighbour = before.previousElementSibling;
  (neighbour?.classList.contains('bridge-holder-card') ? neighbour : before).before(holder);
}

/** Keeps one zero-height holder of a kind at each chapter, as the article changes. */
export function watchHolders(kind: HolderKind, fill: Fill): Teardown {
  const holders = new Map<string, {holder: HTMLElement; empty: Teardown}>();
  const sync = (places: Map<string, Place>): void => {
    for (const [id, {holder, empty}] of holders) {
      if (places.has(id)) continue;
      empty();
      holder.remove();
      holders.delete(id);
    }
    for (const [id, place] of places) {
      if (!holders.has(id)) {
        const holder = emptyHolder(kind, place) ?? createHolder(kind);
        holders.set(id, {holder, empty: fill(holder, id)});
      }
      put(holders.get(id)!.holder, place);
    }
  };
  return combine(
    stampRooms(),
    () => sync(new Map()),
    $outline.subscribe((outline) => sync(outline ? planOf(outline).places[kind] : new Map())),
  );
}
