// Making and reading locales.

import { type Call, type MethodTable, methods, type Row, statics } from '../operations/method.ts';
import { type GroovyValue, textOf } from '../values/value.ts';
import { DEFAULT_LOCALE, Locale } from './locale.ts';

const CONSTANTS = {
  ROOT: '',
  ENGLISH: 'en',
  US: 'en_US',
  UK: 'en_GB',
  CANADA: 'en_CA',
  CANADA_FRENCH: 'fr_CA',
  FRENCH: 'fr',
  FRANCE: 'fr_FR',
  GERMAN: 'de',
  GERMANY: 'de_DE',
  ITALIAN: 'it',
  ITALY: 'it_IT',
  JAPANESE: 'ja',
  JAPAN: 'ja_JP',
  KOREAN: 'ko',
  KOREA: 'ko_KR',
  CHINESE: 'zh',
  'CHINA|PRC|SIMPLIFIED_CHINESE': 'zh_CN',
  'TAIWAN|TRADITIONAL_CHINESE': 'zh_TW',
};

function localeOf([language = '', ...rest]: readonly string[]): GroovyValue {
  const parts = [language.toLowerCase(), ...rest.filter((part) => part !== '').map((part) => part.toUpperCase())];
  return Locale.of(parts.join('_')).toValue();
}

function fromTag(_: null, call: Call): GroovyValue {
  // Java takes a tag with an underscore for an empty one.
  return localeOf(call.text(0).includes('_') ? [] : call.text(0).split('-'));
}

export const LOCALE_TABLES: readonly MethodTable[] = [
  statics('Locale', [
    ...Object.entries(CONSTANTS).map(
      ([name, tag]): Row<null> => [`${name} -> Locale`, 'A locale.', () => Locale.of(tag).toValue()],
    ),
    [
      'new(String language, String country?) -> Locale',
      'The locale of a language and a country.',
      (_, call) => localeOf([call.text(0), call.text(1)]),
    ],
    ['forLanguageTag(String tag) -> Locale', 'The locale of a tag such as pt-BR.', fromTag],
    ['getDefault() -> Locale', 'Always that of the US.', () => DEFAULT_LOCALE.toValue()],
  ]),
  methods('Locale', textOf, [
    ['getLanguage() -> String', 'The code of its language.', (self) => self.split('_')[0] ?? ''],
    ['getCountry() -> String', 'The code of its country.', (self) => self.split('_')[1] ?? ''],
    ['toLanguageTag() -> String', 'As a tag such as pt-BR.', (self) => self.replace('_', '-') || 'und'],
  ]),
];
