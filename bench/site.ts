import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import {docusaurus} from '../scripts/docusaurus.ts';
import {installInto, ROOT} from '../scripts/pack.ts';

export type Variant = 'stock' | 'bridge';

export const VARIANTS: Variant[] = ['stock', 'bridge'];

export const NORMAL = '/docs/bench-normal';
export const TENFOLD = '/docs/bench-tenfold';
/** A page with no reader. */
export const HOME = '/';

const configOf = (webpack: boolean): string => `module.exports = {
  title: 'Benchmark',
  url: 'https://example.com',
  baseUrl: '/',
  future: {v4: {removeLegacyPostBuildHeadAttribute: true}, faster: ${!webpack}},
  onBrokenLinks: 'ignore',
  onBrokenAnchors: 'ignore',
  markdown: {format: 'detect', hooks: {onBrokenMarkdownLinks: 'ignore', onBrokenMarkdownImages: 'ignore'}},
  presets: [['classic', {blog: false}]],
  plugins: process.env.VARIANT === 'bridge' ? ['captains-bridge'] : [],
  themeConfig: {navbar: {title: 'Benchmark'}, prism: {additionalLanguages: ['bash']}},
};
`;

function normalPage(docs: string): string {
  const named = path.join(docs, 'docker/fundamentals.md');
  if (existsSync(named)) return named;
  const pages = readdirSync(docs, {recursive: true, encoding: 'utf8'})
    .filter((file) => file.endsWith('.md'))
    .map((file) => path.join(docs, file));
  if (!pages.length) throw new Error(`There is no .md file in ${docs}.`);
  return pages.reduce((longest, file) =>
    statSync(file).size > statSync(longest).size ? file : longest,
  );
}

/** Lays out a site over a docs folder (default: the demo's course), with a normal and a tenfold page. */
export function createSite(site: string, tarball: string, docs?: string, webpack = false): void {
  if (docs && !existsSync(docs)) throw new Error(`The docs folder ${docs} does not exist.`);
  const siteDocs = path.join(site, 'docs');
  rmSync(site, {recursive: true, force: true});
  mkdirSync(path.join(site, 'src/pages'), {recursive: true});
  const sources = docs
    ? [docs]
    : ['foundations', 'shipping'].map((part) => path.join(ROOT, 'demo/docs', part));
  for (const source of sources) {
    // File by file, so that a read-only source gives a copy that can be removed again.
    for (const file of readdirSync(source, {recursive: true, encoding: 'utf8'})) {
      if (statSync(path.join(source, file)).isDirectory()) continue;
      cpSync(path.join(source, file), path.join(siteDocs, docs ? '' : path.basename(source), file));
    }
  }
  const body = readFileSync(normalPage(siteDocs), 'utf8')
    .replace(/^---\n.*?\n---\n/s, '')
    .replace(/^# .*$/m, '');
  const files = {
    'package.json': '{"private": true}\n',
    'docusaurus.config.js': configOf(webpack),
    'src/pages/index.md': '# Home\n',
    'docs/bench-normal.md': `# Normal\n${body}`,
    'docs/bench-tenfold.md': `# Tenfold\n${body.repeat(10)}`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(site, name), text);
  installInto(site, tarball);
}

export const outputOf = (site: string, variant: Variant): string =>
  path.join(site, 'build', variant);

/** Builds one variant with no cache, and gives the seconds that it took. */
export async function buildVariant(site: string, variant: Variant): Promise<number> {
  for (const cache of ['.docusaurus', 'node_modules/.cache'])
    rmSync(path.join(site, cache), {recursive: true, force: true});
  const start = performance.now();
  await docusaurus(site, ['build', '--out-dir', outputOf(site, variant)], {VARIANT: variant});
  return (performance.now() - start) / 1000;
}
