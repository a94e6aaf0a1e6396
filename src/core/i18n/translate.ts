import type english from './en/index.ts';

export type MessageId = keyof typeof english;

export type Messages = Record<MessageId, string>;

export type Translate = (id: MessageId, values?: Record<string, string | number>) => string;

const CATEGORY_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'];

type PickForm = (forms: string[], count: number) => string;

function rulesFor(locale: string): Intl.PluralRules {
  try {
    return new Intl.PluralRules(locale);
  } catch {
    // A page's `lang` can be anything.
    return new Intl.PluralRules('en');
  }
}

/** Picks among forms written as Docusaurus has them: `one|other`, `one|few|many`, and so on. */
function formPicker(locale: string): PickForm {
  const rules = rulesFor(locale);
  // Only the categories of everyday counts: French has a "many" that starts at a million.
  const everyday = Array.from({length: 102}, (_, number): string => rules.select(number));
  const categories = CATEGORY_ORDER.filter((category) => everyday.includes(category));
  return (forms, count) => {
    // Two forms in a language that has one, or three, are the English fallback.
    if (forms.length === 2 && categories.length !== 2) return forms[count === 1 ? 0 : 1]!;
    return forms[categories.indexOf(rules.select(count))] ?? forms.at(-1)!;
  };
}

export function translator(messages: Partial<Messages>, locale: string): Translate {
  let pickForm: PickForm | undefined;
  return (id, values = {}) => {
    let message = messages[id] ?? id;
    if ('count' in values && message.includes('|'))
      message = (pickForm ??= formPicker(locale))(message.split('|'), +values.count!);
    return message.replace(/\{(\w+)\}/g, (blank, name: string) => `${values[name] ?? blank}`);
  };
}
