<script lang="ts">
  import {$t as t} from '../stores/messages.ts';
  import {$helpOpen as helpOpen} from '../stores/panels.ts';
  import {$settings as settings} from '../stores/settings.ts';
  import IconButton from './parts/IconButton.svelte';
  import {lazy} from './parts/island.ts';
  import {modal} from './parts/modal.ts';

  const close = (): void => helpOpen.set(false);
</script>

{#if $helpOpen}
  <dialog
    class="bridge-ui bridge-dialog"
    data-bridge="help"
    data-appearance={$settings.appearance}
    aria-label={$t('help.title')}
    {@attach modal(close)}
  >
    <div class="bridge-dialog-head">
      <span role="heading" aria-level="2">{$t('help.title')}</span>
      <IconButton icon="close" label={$t('button.close')} onclick={close} />
    </div>
    <div class="bridge-dialog-body" {@attach lazy(() => import('./help/index.ts'))}></div>
  </dialog>
{/if}
