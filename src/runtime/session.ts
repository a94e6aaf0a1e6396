import type {ChapterIsland} from '../islands/shared/island.ts';
import {mountIsland} from '../islands/shared/mount-island.ts';
import {ISLANDS_CSS} from '../islands/styles.ts';
import {adoptCss} from '../dom/adopt-css.ts';
import {undoJumpsOnBack} from '../dom/jump-history.ts';
import {letSpaceReadOn} from '../dom/space-after-click.ts';
import {watchHolders} from '../dom/watch-holders.ts';
import {watchGeometry} from '../dom/watch-geometry.ts';
import {watchHeader} from '../dom/watch-header.ts';
import {watchOutline} from '../dom/watch-outline.ts';
import {watchPosition} from '../dom/watch-position.ts';
import {$reading, type Reading} from '../stores/page.ts';
import {setUp, shared} from '../core/setups.ts';
import type {Teardown} from '../core/teardown.ts';

/** The host's CSS must define `SIZES_CSS`: setting it here again would restyle the whole page. */
export const useStyles: () => Teardown = shared(() => adoptCss(ISLANDS_CSS));

/** Fills the page and position stores. All islands on a page share one session. */
export const useSession: (reading: Reading) => Teardown = shared((reading: Reading) =>
  setUp(
    () => {
      $reading.set(reading);
      return () => $reading.set(undefined);
    },
    () => watchHeader(reading),
    () => watchOutline(reading),
    () => watchGeometry(reading),
    watchPosition,
    undoJumpsOnBack,
    letSpaceReadOn,
  ),
);

export const showAtChapters = ({place, component}: ChapterIsland): Teardown =>
  watchHolders(place, (holder, id) => mountIsland(component, holder, {id}));
