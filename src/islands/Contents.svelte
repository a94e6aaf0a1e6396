<script lang="ts">
  import {jumpTo} from './parts/later.ts';
  import {takeClick} from './parts/take-click.ts';
  import {$t as t} from '../stores/messages.ts';
  import {$contents as contents} from '../stores/page.ts';
  import {$progress as progress, toggleSection} from '../stores/progress.ts';
  import {followCurrent} from './parts/follow-current.ts';
  import {stateOf} from './parts/state.ts';
</script>

<div class="bridge-contents" role="list" {@attach (list) => followCurrent(list, $contents)}>
  {#each $contents as { id, title, depth, tickable } (id)}
    {@const state = stateOf($progress, id)}
    <div class="bridge-entry" role="listitem" data-depth={depth} data-state={state}>
      <button
        type="button"
        class="bridge-tick"
        disabled={!tickable}
        data-state={state}
        aria-pressed={!!state}
        aria-label={$t('tick', {title}) + (state === 'updated' ? `. ${$t('state.updated')}` : '')}
        onclick={() => toggleSection(id)}
      ></button><a
        href="#{encodeURIComponent(id)}"
        onclick={(event) => takeClick(event) && jumpTo(id)}
      >
        {title}
      </a>
    </div>
  {/each}
</div>
