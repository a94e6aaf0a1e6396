import {execFileSync} from 'node:child_process';
import {createHash} from 'node:crypto';
import {cpSync, existsSync, mkdirSync, readdirSync, readFileSync} from 'node:fs';
import {rmSync, statSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {onPath} from '../../scripts/chromium.ts';
import {ROOT, WORK} from '../../scripts/pack.ts';

const FIXTURES = path.join(ROOT, 'tests/fixtures/generators');
const SCRATCH = path.join(WORK, 'gen');
const NPM_PACKAGES = ['vitepress@1', 'astro@5', '@astrojs/starlight@0.37'];

const filesIn = (folder: string) =>
  readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .filter((name) => statSync(path.join(folder, name)).isFile())
    .sort();

function run(cwd: string, command: string, ...args: string[]) {
  const own = {NODE_ENV: undefined, NODE_OPTIONS: undefined, ASTRO_TELEMETRY_DISABLED: '1'};
  execFileSync(command, args, {cwd, env: {...process.env, ...own}, stdio: 'pipe'});
}

function fromNpm(command: string) {
  const file = path.join(SCRATCH, 'node_modules/.bin', command);
  if (!existsSync(file)) {
    writeFileSync(path.join(SCRATCH, 'package.json'), '{"private":true,"type":"module"}');
    run(SCRATCH, 'npm', 'install', '--no-audit', '--no-fund', ...NPM_PACKAGES);
  }
  return file;
}

/** `found`, or an error that says how to get it. */
export function fromDebian(found: string | undefined, packages: string) {
  if (found && existsSync(found)) return found;
  throw new Error(`This test needs Debian's packages: apt-get install ${packages}`);
}

const mkdocs = (site: string) =>
  run(site, fromDebian(onPath(['mkdocs']), 'mkdocs mkdocs-material'), 'build');

const BUILDERS = {
  vitepress: (site: string) => run(site, fromNpm('vitepress'), 'build'),
  starlight: (site: string) => run(site, fromNpm('astro'), 'build'),
  mkdocs,
  material(site: string) {
    fromDebian('/usr/share/doc/mkdocs-material', 'mkdocs-material');
    mkdocs(site);
  },
  sphinx: (site: string) =>
    run(site, fromDebian(onPath(['sphinx-build']), 'python3-sphinx'), '.', 'out'),
};

export type Generator = keyof typeof BUILDERS;

/** The Markdown generators share their pages, but each has its own way to write tabs. */
function addPages(name: Generator, site: string) {
  const tabs = readFileSync(path.join(site, 'tabs.txt'), 'utf8');
  for (const page of filesIn(path.join(FIXTURES, 'pages'))) {
    let text = readFileSync(path.join(FIXTURES, 'pages', page), 'utf8').replace('TABS', tabs);
    let file = path.join(site, 'docs', page);
    if (name === 'starlight') {
      text = text.replace(/^# (.*)/, '---\ntitle: $1\n---').replace('.md)', '/)');
      file = path.join(site, 'src/content/docs', `${page}x`);
    }
    mkdirSync(path.dirname(file), {recursive: true});
    writeFileSync(file, text);
  }
}

/** The folder that a real generator built from the fixtures. It is kept until they change. */
export function generate(name: Generator) {
  const site = path.join(SCRATCH, name);
  const digest = createHash('sha256');
  for (const folder of [path.join(FIXTURES, name), path.join(FIXTURES, 'pages')])
    for (const file of filesIn(folder)) digest.update(readFileSync(path.join(folder, file)));
  const stamp = path.join(site, `built-${digest.digest('hex').slice(0, 12)}`);
  if (!existsSync(stamp)) {
    rmSync(site, {recursive: true, force: true});
    cpSync(path.join(FIXTURES, name), site, {recursive: true});
    if (name !== 'sphinx') addPages(name, site);
    BUILDERS[name](site);
    writeFileSync(stamp, '');
  }
  return path.join(site, 'out');
}

/** A copy to attach to. Debian links its scripts and fonts to shared folders, so links are followed. */
export function copySite(source: string, name: string) {
  const copy = path.join(WORK, 'attached', name);
  rmSync(copy, {recursive: true, force: true});
  const copyInto = (from: string, to: string) => {
    const stats = statSync(from, {throwIfNoEntry: false});
    if (stats?.isFile()) writeFileSync(to, readFileSync(from));
    if (!stats?.isDirectory()) return;
    mkdirSync(to, {recursive: true});
    for (const entry of readdirSync(from)) copyInto(path.join(from, entry), path.join(to, entry));
  };
  copyInto(source, copy);
  return copy;
}
