<script lang="ts">
  import {$t as t} from '../stores/messages.ts';
  import {$railPlace as railPlace, $sheetOpen as sheetOpen} from '../stores/panels.ts';
  import {$rail as railOpen} from '../stores/preferences.ts';
  import {$settings as settings} from '../stores/settings.ts';
  import Console from './Console.svelte';
  import Gutter from './Gutter.svelte';
  import Help from './Help.svelte';
  import {modal} from './parts/modal.ts';
  import Rail from './Rail.svelte';
  import Resume from './Resume.svelte';
  import Telemetry from './Telemetry.svelte';
  import Toast from './Toast.svelte';

  interface Props {
    railFooter?: HTMLElement;
    onerror: (error: unknown) => void;
  }

  const {railFooter, onerror}: Props = $props();

  const parts = $derived($settings.parts);
  const closeSheet = (): void => sheetOpen.set(false);
</script>

<svelte:boundary {onerror}>
  {#if parts.telemetry !== false}<Telemetry />{/if}
  {#if parts.gutter !== false}<Gutter />{/if}
  {#if $railPlace === 'docked' && $railOpen}
    <div class="bridge-docked"><Rail footer={railFooter} /></div>
  {:else if $railPlace === 'sheet' && $sheetOpen}
    <dialog class="bridge-sheet" aria-label={$t('rail.label')} {@attach modal(closeSheet)}>
      <Rail footer={railFooter} close={closeSheet} />
    </dialog>
  {/if}
  <div class="bridge-dock">
    <div class="bridge-above-console">
      <Help />
      <Toast />
      {#if parts.resume !== false}<Resume />{/if}
    </div>
    {#if parts.console !== false}<Console />{/if}
  </div>
</svelte:boundary>
