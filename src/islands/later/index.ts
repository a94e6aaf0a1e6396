// What only a reader's own action calls for. `parts/later.ts` fetches it at their first move.
import HelpDialog from './HelpDialog.svelte';
import helpCss from './help.css?inline';
import Notices from './Notices.svelte';
import noticesCss from './notices.css?inline';
import resetCss from './reset.css?inline';
import ResetPage from './ResetPage.svelte';
import Sheet from './Sheet.svelte';
import sheetCss from './sheet.css?inline';

export {jumpTo} from '../../page/jump.ts';
export {keepFocus} from '../../page/keep-focus.ts';

export const help = {Island: HelpDialog, css: helpCss};

export const sheet = {Island: Sheet, css: sheetCss};

export const notices = {Island: Notices, css: noticesCss};

export const reset = {Island: ResetPage, css: resetCss};
