import {mountRail, mountTelemetry} from './captains-bridge/islands.js';
import {$page, $progress, markSection} from './captains-bridge/stores.js';

const byId = (id) => document.getElementById(id);

mountTelemetry(byId('telemetry'));
mountRail(byId('rail'));

$progress.subscribe(({read, total}) => {
  Object.assign(byId('meter'), {max: total || 1, value: read});
  byId('tally').value = `${read} of ${total} chapters read`;
  byId('mark').disabled = read === total;
});

byId('mark').addEventListener('click', () => {
  const {ticked} = $progress.get();
  const next = $page.get().chapters.find(({id}) => !ticked.has(id));
  if (next) markSection(next.id);
});
