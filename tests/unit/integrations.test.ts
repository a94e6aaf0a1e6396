import {build} from 'vite';
import {expect, test, vi} from 'vitest';
import bridge from '../../src/integrations/starlight.ts';
import {withBridge} from '../../src/integrations/vitepress.ts';
import {freshSite, snapshot, writeFiles} from '../support/static-site.ts';

const PAGE =
  '<html><head></head><body><div id="VPContent"><div class="VPDoc"><div class="vp-doc"><div><h2>A</h2>';

test('a wrong option is refused at once, by name', () => {
  expect(() => bridge({apperance: 'site'} as never)).toThrow('"apperance" is not an option');
  expect(() => withBridge({}, {host: {toc: 'a['}})).toThrow('"host.toc" must be a CSS selector');
});

const buildEnd = ({outDir}: {outDir: string}) => writeFiles(outDir, {'late.html': PAGE});

test.each<[string, object]>([
  ['an object', {buildEnd}],
  ['a promise', Promise.resolve({buildEnd})],
  ['a function', async () => ({buildEnd})],
  ['an extension of another', {extends: async () => ({buildEnd})}],
])('a VitePress config that is %s keeps its buildEnd, which runs first', async (_, given) => {
  vi.spyOn(console, 'info').mockReturnValue();
  const extended = withBridge(given);
  const config = await (typeof extended === 'function' ? extended() : extended);
  const outDir = freshSite('vitepress-plugin', {'other.html': '<main><h2>Not a doc</h2></main>'});
  await config.buildEnd({outDir});
  const files = snapshot(outDir);
  expect(files['late.html']).toContain('captains-bridge.js');
  expect(files['other.html']).not.toContain('captains-bridge.js');
});

test('a VitePress config keeps its own Vite plugins and settings', () => {
  const {vite} = withBridge({vite: {plugins: [{name: 'own'}], clearScreen: false}});
  expect(vite).toMatchObject({
    plugins: [{name: 'own'}, {name: 'captains-bridge'}, {name: 'captains-bridge:own-stores'}],
    clearScreen: false,
  });
});

test('a site that bundles stores of its own is told once what to load instead', async () => {
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  const root = freshSite('own-stores', {
    'widget.js': "import './other.js'; export {$page} from 'captains-bridge/stores';",
    'other.js': "import 'captains-bridge/stores';",
    'node_modules/captains-bridge/package.json': '{"exports":{"./stores":"./stores.js"}}',
    'node_modules/captains-bridge/stores.js': 'export const $page = {};',
    'package.json': '{}',
  });
  const {vite} = withBridge({vite: {plugins: []}});
  const lib = {entry: 'widget.js', formats: ['es' as const], fileName: 'widget'};
  await build({...vite, root, configFile: false, logLevel: 'error', build: {lib, write: false}});
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/widget\.js imports .* load captains-bridge\/stores\.js/)],
  ]);
});
