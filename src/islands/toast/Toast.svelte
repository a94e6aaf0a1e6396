<script lang="ts">
  import {$t as t} from '../../stores/messages.ts';
  import {$lastMark as lastMark, type MarkMade} from '../../stores/progress.ts';
  import {$settings as settings} from '../../stores/settings.ts';
  import {$saving as saving, claimSavingNotice} from '../../stores/storage.ts';
  import IconButton from '../shared/IconButton.svelte';

  const TOAST_MS = 2400;

  // A mark made before this mounted has had its toast.
  const onArrival = lastMark.get();

  // A list of one, so that each mark gets a new element and its animation starts again.
  let marks = $state.raw<MarkMade[]>([]);
  let unsaved = $state(false);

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
    return mark.read === mark.total ? $t('toast.page') : $t('toast.chapter', mark);
  }
</script>

<!-- The live region is here from the start, or its first message would not be announced. -->
<div class="bridge-notices" role="status">
  {#if unsaved}
    <div class="bridge-ui bridge-floating bridge-warning" data-appearance={$settings.appearance}>
      <span>{$t('toast.unsaved')}</span>
      <IconButton icon="close" label={$t('button.close')} onclick={() => (unsaved = false)} />
    </div>
  {/if}
  {#each marks as mark (mark)}
    {#if mark.isRead && $settings.parts.toast !== false}
      <div
        class="bridge-ui bridge-floating bridge-toast"
        data-bridge="toast"
        data-appearance={$settings.appearance}
      >
        {message(mark)}
        <i></i><i></i><i></i><i></i><i></i>
      </div>
    {:else if $settings.parts.toast !== false}
      <div
        class="bridge-ui bridge-floating bridge-toast bridge-undone"
        data-appearance={$settings.appearance}
      >
        {message(mark)}
      </div>
    {:else}
      <span class="bridge-unseen">{message(mark)}</span>
    {/if}
  {/each}
</div>
