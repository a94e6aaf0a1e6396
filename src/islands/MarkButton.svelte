<script lang="ts">
  import {$t as t} from '../stores/messages.ts';
  import {$progress as progress, toggleSection} from '../stores/progress.ts';
  import {stateOf} from './parts/state.ts';

  const {id}: {id: string} = $props();

  const state = $derived(stateOf($progress, id));
  const label = $derived(
    $t(state === 'updated' ? 'mark.again' : state ? 'mark.done' : 'mark.todo'),
  );

  // Written whole each time, because a browser's translation replaces the text node.
  function showLabel(button: HTMLElement): void {
    button.textContent = `${state === 'updated' ? '◆' : '✓'} ${label}`;
  }
</script>

<button
  type="button"
  class="bridge-mark"
  data-bridge="mark"
  data-section={id}
  data-state={state === 'updated' ? state : undefined}
  aria-pressed={!!state}
  aria-label={label}
  onclick={() => toggleSection(id)}
  {@attach showLabel}
></button>
