/** Pixels above a chapter's heading for the mark button of the chapter before it. */
export const MARK_ROOM = 68;

/** Docusaurus's own breakpoint: narrower windows get the rail as a sheet. */
export const WIDE = '(min-width:997px)';

export const RAIL_WIDTH = 'clamp(240px,21vw,340px)';

/** Sizes that the static stylesheet and the islands must agree on. */
export const SIZES_CSS: string =
  ':where(:root){--bridge-telemetry-height:40px;--bridge-console-height:44px;' +
  `--bridge-rail-width:${RAIL_WIDTH};--bridge-card-room:56px;--bridge-mark-room:${MARK_ROOM}px}` +
  '[data-bridge-off~=telemetry]{--bridge-telemetry-height:0px}' +
  '[data-bridge-off~=console]{--bridge-console-height:0px}' +
  '[data-bridge-off~=cards]{--bridge-card-room:32px}' +
  '[data-bridge-off~=marks]{--bridge-mark-room:0px}';
