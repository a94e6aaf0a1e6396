<script lang="ts">
  import {$helpOpen as helpOpen} from '../stores/panels.ts';
  import {lazy} from './parts/island.ts';
</script>

{#if $helpOpen}
  <div class="bridge-ui" {@attach lazy(() => import('./help/index.ts'))}></div>
{/if}
