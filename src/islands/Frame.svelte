<script lang="ts">
  import {$railPlace as railPlace, $sheetOpen as sheetOpen} from '../stores/panels.ts';
  import {$rail as railOpen} from '../stores/preferences.ts';
  import {$settings as settings} from '../stores/settings.ts';
  import Console from './Console.svelte';
  import Gutter from './Gutter.svelte';
  import Help from './Help.svelte';
  import {lazy} from './parts/island.ts';
  import {importLater} from './parts/later.ts';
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
</script>

<svelte:boundary {onerror}>
  {#if parts.telemetry !== false}<Telemetry controls />{/if}
  {#if parts.gutter !== false}<Gutter />{/if}
  {#if $railPlace === 'docked' && $railOpen}
    <div class="bridge-docked"><Rail footer={railFooter} /></div>
  {/if}
  <div class="bridge-dock">
    <div class="bridge-above-console">
      {#if $railPlace === 'sheet' && $sheetOpen}
        <div
          class="bridge-ui"
          {@attach lazy(() => importLater().then(({sheet}) => sheet), {footer: railFooter})}
        ></div>
      {:else}
        <Toast />
      {/if}
      <Help />
      {#if parts.resume !== false}<Resume />{/if}
    </div>
    {#if parts.console !== false}<Console controls />{/if}
  </div>
</svelte:boundary>
