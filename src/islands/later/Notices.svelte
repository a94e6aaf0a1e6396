<script lang="ts">
  import {$t as t} from '../../stores/messages.ts';
  import {$lastMark as lastMark, type MarkMade} from '../../stores/progress.ts';
  import {$settings as settings} from '../../stores/settings.ts';
  import {$saving as saving, claimSavingNotice} from '../../stores/storage.ts';
  import IconButton from '../parts/IconButton.svelte';

  const TOAST_MS = 2400;

  /** The last mark of an earlier page, which is not news. */
  const {onArrival}: {onArrival: MarkMade | undefined} = $props();

  // A list of one, so that each mark gets a new element and its animation starts again.
  let marks = $state.raw<MarkMade[]>([]);
  let unsaved = $state.raw(false);

  $effect(() => lastMark.subscribe((mark) => (marks = mark === onArrival ? [] : [mark!])));
  $effect(() => {
    if (!marks.length) return;
    const timer = setTimeout(() => (marks = []), TOAST_MS);
    return () => clearTimeout(timer);
  });
  $effect(() => {
    if (!$saving && claimSavingNotice()) unsaved = true;
  });

  function message({isRead, ...mark}: MarkMade): string {
    if (!isRead) return $t('toast.undone', mark);
    return mark.read === mark.total ? `🏁 ${$t('toast.page')}` : `🎉 ${$t('toast.chapter', mark)}`;
  }
</script>

{#if unsaved}
  <div class="bridge-ui bridge-warning" data-appearance={$settings.appearance}>
    <span>{$t('toast.unsaved')}</span>
    <IconButton icon="close" label={$t('button.close')} onclick={() => (unsaved = false)} />
  </div>
{/if}
{#each marks as mark (mark)}
  {#if mark.isRead && $settings.parts.toast !== false}
    <div class="bridge-ui bridge-toast" data-bridge="toast" data-appearance={$settings.appearance}>
      {message(mark)}
      <i></i><i></i><i></i><i></i><i></i>
    </div>
  {:else}
    <span class="bridge-unseen">{message(mark)}</span>
  {/if}
{/each}
