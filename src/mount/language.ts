import {loadMessages} from '../i18n/languages.ts';
import {translator, type Translate} from '../i18n/translate.ts';

const loaded = new Map<string, Promise<Translate>>();

/** The messages for the page's language, which a router may change. */
export function loadLanguage(): Promise<Translate> {
  const locale = document.documentElement.lang || 'en';
  if (!loaded.has(locale))
    loaded.set(
      locale,
      loadMessages(locale).then((messages) => translator(messages, locale)),
    );
  return loaded.get(locale)!;
}
