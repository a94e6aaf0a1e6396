import path from 'node:path';
import {docusaurus} from './docusaurus.ts';
import {installInto, ROOT} from './pack.ts';

const DEMO = path.join(ROOT, 'demo');

export const DEMO_BUILD = path.join(DEMO, 'build');

/** Builds the demo from the packed package, as an outsider's site would be. */
export async function buildDemo(tarball: string): Promise<void> {
  installInto(DEMO, tarball);
  await docusaurus(DEMO, ['build']);
}
