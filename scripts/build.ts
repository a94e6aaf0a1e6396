import {execFileSync} from 'node:child_process';
import {chmodSync, cpSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {pathToFileURL} from 'node:url';
import {svelte} from '@sveltejs/vite-plugin-svelte';
import {build, type InlineConfig} from 'vite';

// Modern enough that the CSS minifier leaves nesting, :dir() and light-dark() alone.
const BROWSERS = ['chrome123', 'firefox121', 'safari17.5'];

interface Bundle {
  folder: string;
  entries: Record<string, string>;
  external?: RegExp;
  minify?: boolean;
  format?: 'es' | 'iife';
  ssr?: boolean;
  /** Chunks by name: each takes all that its modules import and no earlier one took. */
  chunks?: Record<string, string[]>;
}

async function bundle({
  folder,
  entries,
  external,
  minify = false,
  format = 'es',
  ssr = false,
  chunks,
}: Bundle): Promise<void> {
  const config: InlineConfig = {
    configFile: false,
    logLevel: 'warn',
    base: './',
    plugins: [svelte()],
    define: ssr ? {} : {'process.env.NODE_ENV': '"production"'},
    build: {
      outDir: `dist/${folder}`,
      emptyOutDir: false,
      ssr,
      target: BROWSERS,
      minify,
      cssMinify: true,
      // Library mode keeps Vite's preload helper out of code that a site bundles again.
      lib: {entry: entries, formats: [format], name: 'captainsBridge'},
      rolldownOptions: {
        external,
        checks: {bundlerTimings: false},
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
          minify,
          comments: !minify,
          codeSplitting: chunks && {
            groups: Object.entries(chunks).map(([name, files], at, all) => ({
              name,
              test: (id: string) => files.some((file) => id.replaceAll('\\', '/').endsWith(file)),
              priority: all.length - at,
            })),
          },
        },
      },
    },
  };
  await build(config);
}

const named = (
  files: string[],
  name: (file: string) => string,
  source: (file: string) => string,
): Record<string, string> => Object.fromEntries(files.map((file) => [name(file), source(file)]));

const wrappers = named(
  [
    'DocLayout.tsx',
    'DocContent.tsx',
    'TocItems.tsx',
    'DocRootLayout.tsx',
    'CodeBlock.tsx',
    'DashboardPage.tsx',
    'WhatsNewPage.tsx',
    'navbar-types.ts',
  ],
  (file) => file.replace(/\..*/, ''),
  (file) => `src/bridge-wrapper/${file}`,
);

const slots = named(
  ['BeforeDoc', 'AfterDoc', 'RailFooter'],
  (slot) => `theme/CaptainsBridge/${slot}/index`,
  (slot) => `docusaurus-plugin/theme/CaptainsBridge/${slot}/index.tsx`,
);

// Svelte picks its development build from this.
process.env.NODE_ENV = 'production';
rmSync('dist', {recursive: true, force: true});

// One bundle for all that a site imports, so that every entry shares one instance of each store.
await bundle({
  folder: 'browser',
  entries: {
    ...wrappers,
    ...slots,
    'theme/CaptainsBridge/Continue/index': 'src/bridge-wrapper/ContinueReading.tsx',
    'sync-client': 'src/bridge-wrapper/sync-client.ts',
    islands: 'src/runtime/public-islands.ts',
    stores: 'src/runtime/public-stores.ts',
    commands: 'src/core/commands/index.ts',
  },
  external: /^(react|react-dom|nanostores|@docusaurus|@theme|@generated|@captains-bridge)(\/|$)/,
  // Left alone, the many entries split what they share into dozens of files that compress badly.
  chunks: {
    // Every wrapper needs these, so they go into a site's main bundle once.
    shell: ['src/core/teardown.ts', 'src/dom/layout-mode.ts'],
    site: ['src/stores/site.ts'],
    'first-progress': ['src/stores/first-progress.ts'],
    state: [
      'src/stores/page-status.ts',
      'src/stores/messages.ts',
      'src/stores/page.ts',
      'src/core/setups.ts',
    ],
  },
});
await bundle({
  folder: 'node',
  entries: {'inline-boot': 'src/runtime/boot.ts'},
  format: 'iife',
  minify: true,
});
await bundle({
  folder: 'node',
  entries: {'inline-adopt': 'src/runtime/adopt-storage.ts'},
  format: 'iife',
  minify: true,
});
await bundle({
  folder: 'node',
  entries: {
    plugin: 'docusaurus-plugin/index.ts',
    cli: 'src/cli/bin.ts',
    'index-worker': 'src/indexer/index-worker.ts',
    starlight: 'src/integrations/starlight.ts',
    vitepress: 'src/integrations/vitepress.ts',
  },
  ssr: true,
});
chmodSync('dist/node/cli.js', 0o755);

// Again one bundle, so that a page's own scripts share their stores with the script tag's.
await bundle({
  folder: 'standalone',
  entries: {
    'captains-bridge': 'src/standalone/auto.ts',
    islands: 'src/standalone/islands.ts',
    stores: 'src/standalone/stores.ts',
    dashboard: 'src/standalone/dashboard.ts',
    'whats-new': 'src/standalone/whats-new.ts',
  },
  // Left alone, four entries split the reader into some thirty files.
  chunks: {
    start: ['src/runtime/start-bridge.ts', 'src/runtime/use-sync.ts'],
    // What `islands.js` and sync share with the Bridge, apart from Svelte, which they may not need.
    state: ['src/stores/progress.ts', 'src/stores/preferences.ts', 'src/runtime/prepare.ts'],
    bridge: ['src/runtime/framed-bridge.ts'],
  },
  minify: true,
});
await bundle({
  folder: 'standalone',
  entries: {'captains-bridge-boot': 'src/standalone/boot.ts'},
  format: 'iife',
  minify: true,
});
// It imports .css files, so it is bundled before it is run.
await bundle({folder: 'scratch', entries: {stylesheet: 'src/standalone/stylesheet.ts'}, ssr: true});
const {STYLESHEET} = await import(pathToFileURL('dist/scratch/stylesheet.js').href);
writeFileSync('dist/standalone/captains-bridge.css', STYLESHEET);
rmSync('dist/scratch', {recursive: true});
cpSync('src/standalone/dashboard.css', 'dist/standalone/dashboard.css');
const newsCss = ['diff-blocks', 'whats-new'].map((name) =>
  readFileSync(`src/islands/changes/${name}.css`),
);
writeFileSync('dist/standalone/whats-new.css', Buffer.concat(newsCss));

if (!process.argv.includes('--no-types')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
  cpSync('src/core/i18n/en', 'dist/types/src/core/i18n/en', {
    recursive: true,
    filter: (file) => !file.endsWith('.ts'),
  });
}

// These are compiled into the bundles, so their licences travel with them.
const licences = Object.entries({
  Svelte: 'svelte/LICENSE.md',
  'Nano Stores': 'nanostores/LICENSE',
  jsdiff: 'diff/LICENSE',
  'IDB-Keyval': 'idb-keyval/LICENCE',
});
writeFileSync(
  'dist/standalone/LICENSES.txt',
  [`Captain's Bridge\n\n${readFileSync('LICENSE', 'utf8')}`]
    .concat(
      licences.map(([name, file]) => `${name}\n\n${readFileSync(`node_modules/${file}`, 'utf8')}`),
    )
    .join('\n\n'),
);
