import all from '@generated/captains-bridge/default/all-messages.json';
import {translator, type Translate} from '../../i18n/translate.ts';

export const translate: Translate = translator(all.messages, all.locale);
