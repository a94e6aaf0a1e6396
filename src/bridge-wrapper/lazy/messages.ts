import first from '@generated/captains-bridge/default/messages.json';
import {plainTranslator} from '../../i18n/plain-translator.ts';
import {$t, lateMessages} from '../../stores/messages.ts';

$t.set(plainTranslator(first.messages));
lateMessages.load = () => import('./all-messages.ts').then(({translate}) => $t.set(translate));
