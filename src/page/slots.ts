import {firstChapterSelector} from '../hosts/host.ts';
import type {Outline} from '../outline/outline.ts';
import {$outline, $reading} from '../stores/page.ts';
import {combine, shared, type Teardown} from '../teardown.ts';
import {setAttribute} from './dom.ts';
import {createSlot, type SlotKind} from './slot.ts';
import {blockOf} from './watch-geometry.ts';

/** Puts something into a chapter's slot, and returns its teardown. */
export type Fill = (slot: HTMLElement, chapterId: string) => Teardown;

/** A slot goes before `before`, or at the article's end, and shows its content at `offset`. */
interface Place {
  before: Element | null;
  offset: 'none' | 'below-mark' | 'above';
}

interface Plan {
  places: Record<SlotKind, Map<string, Place>>;
  /** The `data-bridge-room` that each of the site's elements needs. */
  rooms: Map<Element, string>;
}

function skipSlots(element: Element | null, way: 'previous' | 'next'): Element | null {
  while (element?.classList.contains('bridge-host')) element = element[`${way}ElementSibling`];
  return element;
}

/** The same decisions that `reserveCss` predicts, made on the real outline. */
function planSlots({chapters}: Outline<HTMLElement>): Plan {
  const {article, host} = $reading.get()!;
  const plan: Plan = {places: {card: new Map(), mark: new Map()}, rooms: new Map()};
  const last = skipSlots(article.lastElementChild, 'previous');
  if (last) plan.rooms.set(last, 'last');

  chapters.forEach(({id, element}, at) => {
    plan.places.mark.set(id, {before: null, offset: 'none'});
    if (!element) {
      plan.places.card.set(id, {
        before: skipSlots(article.firstElementChild, 'next'),
        offset: 'above',
      });
      return;
    }
    const block = blockOf(element);
    const previous = skipSlots(block.previousElementSibling, 'previous');
    // A rule before a heading ends the chapter above, so that chapter's button goes over it.
    const rule = previous?.localName === 'hr' && previous;
    const tight = rule || (!at && block.matches(firstChapterSelector(host)));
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
  if (!plans.has(outline)) plans.set(outline, planSlots(outline));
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

/** A slot that the host has put in place already. */
function emptySlot(kind: SlotKind, {before}: Place): HTMLElement | undefined {
  let slot = before?.previousElementSibling;
  while (slot?.matches('.bridge-host') && !slot.matches(`.bridge-host-${kind}:empty`))
    slot = slot.previousElementSibling;
  return slot?.matches('.bridge-host') ? (slot as HTMLElement) : undefined;
}

function put(slot: HTMLElement, {before, offset}: Place): void {
  const {article} = $reading.get()!;
  if (slot.dataset.offset !== offset) slot.dataset.offset = offset;
  // Moving a slot that is in place would take focus from its button.
  if (
    slot.isConnected &&
    skipSlots(slot, 'next') === before &&
    (before || slot.parentNode === article)
  )
    return;
  if (!before) return article.append(slot);
  // A mark button comes before the next chapter's card.
  const neighbour = before.previousElementSibling;
  (neighbour?.classList.contains('bridge-host-card') ? neighbour : before).before(slot);
}

/** Keeps one zero-height slot of a kind at each chapter, as the article changes. */
export function watchSlots(kind: SlotKind, fill: Fill): Teardown {
  const slots = new Map<string, {slot: HTMLElement; empty: Teardown}>();
  const sync = (places: Map<string, Place>): void => {
    for (const [id, {slot, empty}] of slots) {
      if (places.has(id)) continue;
      empty();
      slot.remove();
      slots.delete(id);
    }
    for (const [id, place] of places) {
      if (!slots.has(id)) {
        const slot = emptySlot(kind, place) ?? createSlot(kind);
        slots.set(id, {slot, empty: fill(slot, id)});
      }
      put(slots.get(id)!.slot, place);
    }
  };
  return combine(
    stampRooms(),
    () => sync(new Map()),
    $outline.subscribe((outline) => sync(outline ? planOf(outline).places[kind] : new Map())),
  );
}
