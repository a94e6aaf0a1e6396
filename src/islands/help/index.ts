export {default as css} from './help.css?inline';
export {default as Island} from './HelpDialog.svelte';
