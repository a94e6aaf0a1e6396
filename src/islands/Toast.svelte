<script lang="ts">
  import {$hasMoved as hasMoved} from '../stores/panels.ts';
  import {$lastMark as lastMark} from '../stores/progress.ts';
  import {$saving as saving} from '../stores/storage.ts';
  import {lazy} from './parts/island.ts';
  import {importLater} from './parts/later.ts';

  const onArrival = lastMark.get();
  const isNeeded = $derived($hasMoved || $lastMark !== onArrival || !$saving);
  const notices = lazy(() => importLater().then((later) => later.notices), {onArrival});
</script>

<!-- The live region is here from the start, or its first message would not be announced. -->
<div class="bridge-notices" role="status" {@attach isNeeded && notices}></div>
