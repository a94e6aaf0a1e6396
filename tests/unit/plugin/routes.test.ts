import path from 'node:path';
import type {LoadContext} from '@docusaurus/types';
import {expect, test} from 'vitest';
import {isRouteTaken, siteBase, withTrailingSlash} from '../../../docusaurus-plugin/routes.ts';

/** `bases` gives each locale's own base URL, the default locale first. */
function baseOf(baseUrl: string, currentLocale: string, bases: Record<string, string | undefined>) {
  const locales = Object.keys(bases);
  const localeConfigs = Object.fromEntries(locales.map((name) => [name, {baseUrl: bases[name]}]));
  const i18n = {currentLocale, defaultLocale: locales[0], locales, localeConfigs};
  return siteBase({baseUrl, i18n} as LoadContext);
}

test.each([
  ['/', {en: '/', de: '/de/'}],
  ['/manual/', {en: '/manual/', de: '/manual/deutsch/'}],
  ['/manual/', {en: '/manual/english/', de: '/manual/en-de/'}],
  ['/', {en: '/en/', de: '/de/'}],
  ['/en/', {en: '/en/'}],
])('every locale has the base %s in %j', (base, bases) => {
  for (const [locale, baseUrl] of Object.entries(bases))
    expect(baseOf(baseUrl, locale, bases)).toBe(base);
});

test('on an older Docusaurus the base is found by the locale’s name', () => {
  const bases = {en: undefined, de: undefined};
  expect(baseOf('/manual/de/', 'de', bases)).toBe('/manual/');
  expect(baseOf('/en/', 'en', bases)).toBe('/en/');
  expect(baseOf('/en/de/', 'de', bases)).toBe('/en/');
});

test.each([
  [true, ['', 'a/', 'a/']],
  [false, ['', 'a', 'a']],
  [undefined, ['', 'a', 'a/']],
])('trailingSlash: %s', (setting, expected) => {
  expect(['', 'a', 'a/'].map((route) => withTrailingSlash(route, setting))).toEqual(expected);
});

test('a route is taken by any permalink, however it is spelled', () => {
  const siteDir = path.join(import.meta.dirname, 'nowhere');
  const context = {siteDir, baseUrl: '/site/', siteConfig: {staticDirectories: ['static']}};
  const content: Record<string, unknown> = {pages: [{metadata: {permalink: '/site/progress/'}}]};
  content.cycle = content;
  expect(isRouteTaken(context as LoadContext, content, 'progress')).toBe(true);
  expect(isRouteTaken(context as LoadContext, content, 'other')).toBe(false);
});
