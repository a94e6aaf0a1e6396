import {expect, test} from 'vitest';
import {
  applyTranslations,
  keepLeftToRight,
  translationFiles,
} from '../../../docusaurus-plugin/translations.ts';
import english from '../../../src/i18n/en.json';

test('an owner’s file replaces only the known messages that it fills in', () => {
  const [file] = translationFiles(english);
  const content = {navbar: {message: 'Postęp'}, enable: {message: ''}, gone: {message: 'Stare'}};
  expect(applyTranslations(english, [{...file!, content}])).toEqual({...english, navbar: 'Postęp'});
});

test('on a right-to-left page, only Latin forms that could be reordered are isolated', () => {
  expect(keepLeftToRight({...english, minutes: '{minutes} دقيقة', tick: '{title}'})).toMatchObject({
    'commands.count': '\u2066{count} command\u2069|\u2066{count} commands\u2069',
    'data.imported': '\u2066Progress imported.\u2069',
    'rail.contents': 'Contents',
    minutes: '{minutes} دقيقة',
    tick: '{title}',
  });
});
