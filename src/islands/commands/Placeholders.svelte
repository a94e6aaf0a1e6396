<script lang="ts">
  import {$values as values, setValue} from '../../stores/command-choices.ts';
  import {$t as t} from '../../stores/messages.ts';

  const {names}: {names: string[]} = $props();

  const valueOf = (name: string): string => (Object.hasOwn($values, name) ? $values[name]! : '');
</script>

<details class="bridge-values" open>
  <summary>
    {$t('commands.values')}
    <span translate="no">{names.filter(valueOf).length}/{names.length}</span>
  </summary>
  <div class="bridge-fields">
    {#each names as name (name)}
      <label>
        <span dir="ltr" translate="no">{name}</span>
        <!-- No autocomplete or spell check: either would hand a secret to the browser's stores. -->
        <input
          type="text"
          dir="ltr"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          placeholder="<{name}>"
          value={valueOf(name)}
          oninput={({currentTarget}) => setValue(name, currentTarget.value)}
        />
      </label>
    {/each}
  </div>
  <div>{$t('commands.valuesHint')}</div>
</details>
