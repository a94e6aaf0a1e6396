import {buildDemo, DEMO_BUILD} from '../../scripts/demo.ts';
import {pack} from '../../scripts/pack.ts';
import {serve} from '../../scripts/serve.ts';

/** Packs the package, and builds and serves the demo. BRIDGE_KEEP_DEMO=1 reuses the last demo. */
export default async function globalSetup() {
  process.env.BRIDGE_TARBALL = pack();
  if (!process.env.BRIDGE_KEEP_DEMO) await buildDemo(process.env.BRIDGE_TARBALL);
  const demo = await serve(DEMO_BUILD);
  process.env.BRIDGE_DEMO = demo.origin;
  return demo.close;
}
