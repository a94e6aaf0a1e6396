import {execFileSync, execSync} from 'node:child_process';
import {existsSync, mkdirSync, readFileSync, rmSync, symlinkSync} from 'node:fs';
import path from 'node:path';

export const ROOT = path.join(import.meta.dirname, '..');

/** Scratch space for built sites. It is inside the checkout so that they find its packages. */
export const WORK = path.join(ROOT, '.work');

/** Packs the built package as `npm pack` does, and gives the tarball's path. */
export function pack(): string {
  mkdirSync(WORK, {recursive: true});
  // Every site in the scratch space then finds the demo's Docusaurus, so it is installed once.
  const packages = path.join(WORK, 'node_modules');
  if (!existsSync(packages))
    symlinkSync(path.join(ROOT, 'demo/node_modules'), packages, 'junction');
  const output = execSync('npm pack --ignore-scripts --silent --pack-destination .work', {
    cwd: ROOT,
    encoding: 'utf8',
  });
  return path.join(WORK, output.trim().split('\n').at(-1)!);
}

/** Gives a site the packed package, and nothing else of this checkout's source. */
export function installInto(site: string, tarball: string): void {
  const target = path.join(site, 'node_modules/captains-bridge');
  // Bundlers trust a package's version number, which a rebuild does not change.
  for (const stale of [target, path.join(site, 'node_modules/.cache')])
    rmSync(stale, {recursive: true, force: true});
  mkdirSync(target, {recursive: true});
  execFileSync('tar', ['-xzf', tarball, '-C', target, '--strip-components=1']);
  // The versions that it asks for, as an install would give it. The site may have older ones.
  const {dependencies} = JSON.parse(readFileSync(path.join(target, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const link = path.join(target, 'node_modules', name);
    mkdirSync(path.dirname(link), {recursive: true});
    symlinkSync(path.join(ROOT, 'node_modules', name), link, 'junction');
  }
}
