export type SlotKind = 'card' | 'mark';

/** A zero-height element in the article, for a chapter's card or its mark button. */
export const createSlot = (kind: SlotKind): HTMLElement =>
  Object.assign(document.createElement('div'), {className: `bridge-host bridge-host-${kind}`});
