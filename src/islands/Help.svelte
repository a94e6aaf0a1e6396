<script lang="ts">
  import {$helpOpen as helpOpen} from '../stores/panels.ts';
  import {lazy} from './parts/island.ts';
  import {importLater} from './parts/later.ts';
</script>

{#if $helpOpen}
  <div class="bridge-ui" {@attach lazy(() => importLater().then(({help}) => help), {})}></div>
{/if}
