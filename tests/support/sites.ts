import {cpSync, rmSync} from 'node:fs';
import path from 'node:path';
import {installInto, ROOT, WORK} from '../../scripts/pack.ts';

export const BUILD_TIMEOUT = 480_000;

/** A fresh copy of `tests/sites/<name>` with the packed package installed. */
export function prepareSite(name: string, copyName = name) {
  const site = path.join(WORK, 'sites', copyName);
  rmSync(site, {recursive: true, force: true});
  cpSync(path.join(ROOT, 'tests/sites', name), site, {recursive: true});
  installInto(site, process.env.BRIDGE_TARBALL!);
  return site;
}
