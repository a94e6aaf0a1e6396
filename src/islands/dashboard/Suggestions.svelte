<script lang="ts">
  import {tally, unreadChapters, type Overview} from '../../progress/overview.ts';
  import {$t as t} from '../../stores/messages.ts';
  import Icon from '../parts/Icon.svelte';
  import {chapterLink, timeLeft} from './format.ts';

  const {overview}: {overview: Overview} = $props();
  const first = $derived(overview.next[0]);
</script>

{#if !overview.started}
  <div class="bridge-block">
    <div class="bridge-block-title" role="heading" aria-level="2">{$t('dashboard.empty')}</div>
    <div class="bridge-quiet">{$t('dashboard.emptyHint')}</div>
    {#if first}
      <a class="bridge-tile" href={first.href}>
        <span>{$t('dashboard.start', {title: first.title})}</span><Icon name="next" />
      </a>
    {/if}
  </div>
{:else if first}
  <div class="bridge-block">
    <div class="bridge-block-title" role="heading" aria-level="2">{$t('dashboard.continue')}</div>
    {#each overview.next as page (page.path)}
      {@const [chapter] = unreadChapters(page)}
      {@const {read, total, minutesLeft} = tally([page])}
      <a class="bridge-tile" href={chapterLink(page.href, read ? chapter?.id : undefined)}>
        <span>
          {page.title}
          {#if chapter}<span class="bridge-quiet">
              {$t('dashboard.upNext', {title: chapter.title})}
            </span>{/if}
        </span>
        <span class="bridge-quiet bridge-tile-figures" translate="no">
          {$t('console.read', {read, total})}<br />{timeLeft($t, minutesLeft)}
        </span>
        <Icon name="next" />
      </a>
    {/each}
  </div>
{/if}

{#if overview.updated.length}
  <div class="bridge-block bridge-updates">
    <div class="bridge-block-title" role="heading" aria-level="2">{$t('state.updated')}</div>
    {#each overview.updated as page (page.path)}
      {@const changed = page.chapters.filter(({id}) => page.status.updated.has(id))}
      <a class="bridge-tile" href={chapterLink(page.href, changed[0]?.id)}>
        <span>
          {page.title}
          <span class="bridge-quiet">{changed.map(({title}) => title).join(' · ')}</span>
        </span>
        <Icon name="next" />
      </a>
    {/each}
  </div>
{/if}
