import {execFileSync} from 'node:child_process';
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {installInto, WORK} from '../../scripts/pack.ts';

export type Files = Record<string, string | Buffer>;

/** A page with a title, and a chapter for each of `chapters`. */
export function htmlPage(
  title: string,
  chapters: Record<string, string> = {},
  head = '',
  nav = '',
) {
  const body = Object.entries(chapters).map(([name, text]) => `<h2>${name}</h2><p>${text}</p>`);
  return `<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>${title}</title>${head}</head>\n<body>${nav}<main><h1>${title}</h1>${body.join('\n')}</main></body></html>\n`;
}

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
    writeFileSync(path.join(folder, name), content);
  }
}

export function freshSite(name: string, files: Files) {
  const folder = path.join(WORK, 'static', name);
  rmSync(folder, {recursive: true, force: true});
  mkdirSync(folder, {recursive: true});
  writeFiles(folder, files);
  return folder;
}

/** Every file's bytes, and every folder's name. */
export function snapshot(folder: string) {
  const entries = readdirSync(folder, {recursive: true, withFileTypes: true}).map((entry) => {
    const file = path.join(entry.parentPath, entry.name);
    return [path.relative(folder, file), entry.isFile() ? readFileSync(file, 'latin1') : null];
  });
  return Object.fromEntries(entries) as Record<string, string | null>;
}

let installed: string | undefined;

/** The packed package, as a user has it. */
export function packageFolder() {
  if (!installed) {
    const user = path.join(WORK, `user-${process.env.TEST_PARALLEL_INDEX}`);
    installInto(user, process.env.BRIDGE_TARBALL!);
    installed = path.join(user, 'node_modules/captains-bridge');
  }
  return installed;
}

/** Runs the packed `captains-bridge attach`, and gives what it printed. */
export function runAttach(folder: string, ...flags: string[]) {
  const {bin} = JSON.parse(readFileSync(path.join(packageFolder(), 'package.json'), 'utf8'));
  const command = path.join(packageFolder(), bin['captains-bridge']);
  return execFileSync(process.execPath, [command, 'attach', folder, ...flags], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
}
