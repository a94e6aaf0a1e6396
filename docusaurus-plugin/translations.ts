import type {TranslationFile} from '@docusaurus/types';
import type {MessageId, Messages} from '../src/i18n/translate.ts';

// A file of the plugin's own, because all of code.json goes into every page's main bundle.
const FILE = 'messages';

export function translationFiles(messages: Messages): TranslationFile[] {
  const entries = Object.entries(messages).map(([id, message]) => {
    const description = message.includes('|')
      ? 'Plural forms for {count}, separated by |'
      : undefined;
    return [id, {message, description}];
  });
  return [{path: FILE, content: Object.fromEntries(entries)}];
}

export function applyTranslations(messages: Messages, files: TranslationFile[]): Messages {
  const translated = files.find((file) => file.path === FILE)?.content ?? {};
  const ids = Object.keys(messages) as MessageId[];
  return Object.fromEntries(
    ids.map((id) => [id, translated[id]?.message || messages[id]]),
  ) as Messages;
}

/** What a doc page shows at once; none has plural forms. The rest is downloaded with help, commands or the dashboard. */
export const firstMessages = (messages: Messages): Partial<Messages> =>
  Object.fromEntries(
    Object.entries(messages).filter(
      ([id]) => !/^(help|commands|dashboard|data|refused)\./.test(id),
    ),
  );

/**
 * For a right-to-left page, which would show an untranslated "3 min left" as "min left 3". Only a
 * form that starts or ends with something other than a letter can be reordered so.
 */
export function keepLeftToRight(messages: Messages): Messages {
  const isolate = (form: string): string => {
    const letters = form.replace(/\{\w+\}/g, '').match(/\p{L}/gu);
    const isLatin = letters?.every((letter) => /\p{Script=Latin}/u.test(letter));
    return isLatin && /^\P{L}|\P{L}$/u.test(form) ? `\u2066${form}\u2069` : form;
  };
  return Object.fromEntries(
    Object.entries(messages).map(([id, message]) => [id, message.replace(/[^|]+/g, isolate)]),
  ) as Messages;
}
