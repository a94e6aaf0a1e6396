import type {Messages} from './translate.ts';

type Pack = Promise<{default: Messages}>;

const PACKS = new Map<string, () => Pack>([
  ['de', () => import('./de.json')],
  ['es', () => import('./es.json')],
  ['fr', () => import('./fr.json')],
  ['it', () => import('./it.json')],
  ['zh', () => import('./zh-Hans.json')],
]);

/** The shipped messages for a language tag, in English if there are none. Loads one language. */
export async function loadMessages(locale: string): Promise<Messages> {
  const tag = locale.toLowerCase();
  const isTraditionalChinese = /^zh[-_](hant|tw|hk|mo)/.test(tag);
  const load = !isTraditionalChinese && PACKS.get(tag.split(/[-_]/)[0]!);
  return (await (load ? load() : import('./en.json'))).default;
}
