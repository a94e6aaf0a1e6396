import type english from './en.json';

export type MessageId = keyof typeof english;

export type Messages = Record<MessageId, string>;

export type Translate = (id: MessageId, values?: Record<string, string | number>) => string;

/** Fills a message's `{slots}`. Enough for what a doc page shows at once, which has no plurals. */
export const plainTranslator =
  (messages: Partial<Messages>): Translate =>
  (id, values = {}) =>
    (messages[id] ?? id).replace(/\{(\w+)\}/g, (slot, name: string) => `${values[name] ?? slot}`);
