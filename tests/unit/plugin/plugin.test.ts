import type {LoadContext, Props} from '@docusaurus/types';
import {expect, test} from 'vitest';
import {wrapAliases} from '../../../docusaurus-plugin/aliases.ts';
import captainsBridge from '../../../docusaurus-plugin/index.ts';

async function load(options: object, htmlLang = 'en') {
  const context = {
    baseUrl: '/',
    siteConfig: {staticDirectories: []},
    i18n: {currentLocale: 'main', localeConfigs: {main: {htmlLang}}},
  };
  const plugin = captainsBridge(context as unknown as LoadContext, {id: 'default', ...options});
  const routes: {path: string}[] = [];
  const actions = {
    createData() {},
    setGlobalData() {},
    addRoute: routes.push.bind(routes),
  } as never;
  const content = await plugin.loadContent!();
  await plugin.contentLoaded!({content, actions});
  await plugin.allContentLoaded!({allContent: {}, actions});
  return {plugin, content, routes};
}

test('the language comes from htmlLang, whatever the locale is called', async () => {
  expect((await load({}, 'it-CH')).content.navbar).toBe('Progressi');
});

test('progressPath: false adds no route', async () => {
  expect((await load({})).routes).toMatchObject([{path: '/reading-progress'}]);
  expect((await load({progressPath: false})).routes).toEqual([]);
});

test('another plugin’s route at the dashboard’s path fails the build, naming the option', async () => {
  const {plugin, routes} = await load({});
  const props = {routes: [...routes, {path: '/reading-progress/'}]} as Props;
  await expect(plugin.postBuild!(props as never)).rejects.toThrow('Set the "progressPath" option');
});

test('a site without the classic theme is told what it needs', () => {
  expect(() => wrapAliases({}, '/dist')).toThrow('needs @docusaurus/theme-classic');
});
