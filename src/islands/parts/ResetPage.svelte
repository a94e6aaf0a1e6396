<script lang="ts">
  import type {Undo} from '../../stores/backup.ts';
  import {$t as t} from '../../stores/messages.ts';
  import {$page as page} from '../../stores/page.ts';
  import {$progress as progress} from '../../stores/progress.ts';

  let undo = $state.raw<Undo>();
  const started = $derived($progress.state !== 'unread');

  async function onclick(): Promise<void> {
    const {resetProgress} = await import('../../stores/backup.ts');
    undo = started ? resetProgress($page!.path) : void undo?.();
  }
</script>

{#if started || undo}
  <button type="button" class="bridge-button bridge-reset" {onclick}>
    {$t(started ? 'rail.reset' : 'button.undo')}
  </button>
{/if}
