<script lang="ts">
  import {$t as t} from '../../stores/messages.ts';
  import {$sheetOpen as sheetOpen} from '../../stores/panels.ts';
  import {modal} from '../parts/modal.ts';
  import Rail from '../Rail.svelte';
  import Toast from '../Toast.svelte';

  const {footer}: {footer?: HTMLElement} = $props();

  const close = (): void => sheetOpen.set(false);
</script>

<dialog class="bridge-sheet" aria-label={$t('rail.label')} {@attach modal(close)}>
  <Rail {footer} {close} />
  <!-- Outside a modal dialog a live region is inert. -->
  <Toast />
</dialog>
