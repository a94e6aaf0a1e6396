import {atom} from 'nanostores';
import {translator, type Translate} from '../i18n/translate.ts';

/** Looks a message up in the page's language. Each entry point sets it before anything mounts. */
export const $t = atom<Translate>(translator({}, 'en'));
