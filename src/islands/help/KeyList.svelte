<script lang="ts">
  import {boundKeys} from '../../page/keys.ts';
  import {$t as t} from '../../stores/messages.ts';
  import {$shortcuts as shortcuts, setShortcuts} from '../../stores/preferences.ts';

  const keys = boundKeys();
</script>

<dl class="bridge-keys">
  {#each [...keys, ['escape', 'Esc'] as const] as [action, key] (action)}
    <div>
      <dt><span class="bridge-key" translate="no">{key}</span></dt>
      <dd>{$t(`help.${action}`)}</dd>
    </div>
  {/each}
</dl>
{#if keys.size}
  <label class="bridge-switch">
    {$t('help.switch')}
    <input
      type="checkbox"
      role="switch"
      checked={$shortcuts}
      onchange={() => setShortcuts(!$shortcuts)}
    />
  </label>
{/if}
