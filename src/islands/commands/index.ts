export {default as css} from './commands.css?inline';
export {default as Island} from './Commands.svelte';
