import first from '@generated/captains-bridge/default/messages.json';
import {translator} from '../../i18n/translate.ts';
import {$t, lateMessages} from '../../stores/messages.ts';

const use = ({messages, locale}: typeof first): void => $t.set(translator(messages, locale));

let rest: Promise<void> | undefined;

use(first);
lateMessages.load = () =>
  (rest ??= import('@generated/captains-bridge/default/all-messages.json').then((all) =>
    use(all.default),
  ));
