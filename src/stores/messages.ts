import {atom} from 'nanostores';
import {plainTranslator, type Translate} from '../i18n/plain-translator.ts';

/** Looks a message up in the page's language. Each entry point sets it before anything mounts. */
export const $t = atom<Translate>(plainTranslator({}));

/** An entry point that sets only the first messages puts here how to load the rest. */
export const lateMessages = {load: (): Promise<void> => Promise.resolve()};
