import {isPartOn} from '../mount/supervise.ts';
import {createSlot} from '../page/slot.ts';
import type {Teardown} from '../teardown.ts';

/**
 * Puts empty slots where cards and mark buttons are likely to go, for `page/slots.ts` to take over.
 * Docusaurus's `header + *` rule restyles the whole article whenever a child is inserted. Now that
 * is free, because React has just replaced every code block; when the islands arrive it is not.
 */
export function addEmptySlots(): Teardown {
  const slots: HTMLElement[] = [];
  document.querySelectorAll('.theme-doc-markdown>h2').forEach((heading, at) => {
    const previous = heading.previousElementSibling;
    const add = (kind: 'card' | 'mark', before: Element): void => {
      if (!isPartOn(`${kind}s`)) return;
      const slot = createSlot(kind);
      slots.push(slot);
      before.before(slot);
    };
    if (at) add('mark', previous?.localName === 'hr' ? previous : heading);
    add('card', heading);
  });
  return () => slots.forEach((slot) => slot.remove());
}
