import {readdir, readFile, writeFile} from 'node:fs/promises';
import path from 'node:path';

// Wraps the layout as the reader does, and after it, so that the reader ends up inside.
const outerPlugin = ({siteDir}) => ({
  name: 'outer',
  configureWebpack: ({resolve: {alias}}) => ({
    resolve: {
      alias: {
        '@outer/DocItem/Layout': alias['@theme/DocItem/Layout'],
        '@theme/DocItem/Layout': path.join(siteDir, 'src/OuterLayout.jsx'),
      },
    },
  }),
});

// Docusaurus's own generated files call `require`, so any site with "type": "module" needs this.
const allowRequire = ({generatedFilesDir}) => ({
  name: 'allow-require',
  configureWebpack: () => ({
    module: {rules: [{test: /\.js$/, include: generatedFilesDir, type: 'javascript/auto'}]},
  }),
});

// Algolia's theme adds a preconnect hint, which a test's request blocking would not stop.
const dropHints = () => ({
  name: 'drop-hints',
  async postBuild({outDir}) {
    for (const name of await readdir(outDir, {recursive: true})) {
      if (!/\.(html|js)$/.test(name)) continue;
      const file = path.join(outDir, name);
      await writeFile(file, (await readFile(file, 'utf8')).replaceAll('"preconnect"', '"unused"'));
    }
  },
});

export default {
  title: 'Swizzled',
  url: 'https://example.com',
  baseUrl: '/',
  presets: [['classic', {docs: {routeBasePath: '/'}, blog: false}]],
  plugins: ['captains-bridge', outerPlugin, allowRequire, dropHints],
  themeConfig: {
    announcementBar: {content: 'Version 2 is out.'},
    algolia: {appId: 'unused', apiKey: 'unused', indexName: 'unused'},
    navbar: {
      title: 'Swizzled',
      hideOnScroll: true,
      items: [{type: 'custom-status'}, {type: 'custom-bridgeProgress', position: 'right'}],
    },
  },
};
