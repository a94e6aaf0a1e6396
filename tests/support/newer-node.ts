// Docusaurus 4 and the newest generators need a newer Node than this package does.
import {execFileSync} from 'node:child_process';
import {existsSync, mkdirSync} from 'node:fs';
import path from 'node:path';
import {onPath} from '../../scripts/chromium.ts';
import {WORK} from '../../scripts/pack.ts';

const MAJOR = 24;

/** The folder of a `node` that is new enough: the running one, else conda-forge's. */
export function newerNodeFolder() {
  if (parseInt(process.versions.node) >= MAJOR) return path.dirname(process.execPath);
  const prefix = path.join(WORK, 'gen/node');
  const folder = path.join(prefix, 'bin');
  const installed = path.join(prefix, 'installed');
  if (existsSync(installed)) return folder;
  if (!onPath(['micromamba']))
    throw new Error(
      `This test needs Node ${MAJOR}. Run it with that, or put micromamba on PATH to have it installed.`,
    );
  const install = `micromamba create -y -p "$1" --override-channels -c conda-forge nodejs=${MAJOR}`;
  // Under a lock, since two test workers may both find it missing.
  mkdirSync(path.dirname(prefix), {recursive: true});
  const once = `test -e "$2" || { rm -rf "$1" && ${install} && touch "$2"; }`;
  execFileSync('flock', [`${prefix}.lock`, 'sh', '-c', once, 'sh', prefix, installed], {
    stdio: 'pipe',
  });
  return folder;
}
