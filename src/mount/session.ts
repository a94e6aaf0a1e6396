import Card from '../islands/Card.svelte';
import MarkButton from '../islands/MarkButton.svelte';
import {mountIsland} from '../islands/parts/island.ts';
import readerCss from '../islands/styles/reader.css?inline';
import {adoptCss} from '../page/adopt-css.ts';
import {watchSlots} from '../page/slots.ts';
import {watchGeometry} from '../page/watch-geometry.ts';
import {watchHeader} from '../page/watch-header.ts';
import {watchOutline} from '../page/watch-outline.ts';
import {watchPosition} from '../page/watch-position.ts';
import {$reading, type Reading} from '../stores/page.ts';
import {setUp, shared, type Teardown} from '../teardown.ts';

/** The host's CSS must define `SIZES_CSS`: setting it here again would restyle the whole page. */
export const useStyles: () => Teardown = shared(() => adoptCss(readerCss));

/** Fills the page and position stores. All islands on a page share one session. */
export const useSession: (reading: Reading) => Teardown = shared((reading: Reading) =>
  setUp(
    () => {
      $reading.set(reading);
      return () => $reading.set(undefined);
    },
    () => watchHeader(reading.host),
    () => watchOutline(reading),
    () => watchGeometry(reading),
    watchPosition,
  ),
);

export const showCards = (): Teardown =>
  watchSlots('card', (slot, id) => mountIsland(Card, slot, {id}));

export const showMarks = (): Teardown =>
  watchSlots('mark', (slot, id) => mountIsland(MarkButton, slot, {id}));
