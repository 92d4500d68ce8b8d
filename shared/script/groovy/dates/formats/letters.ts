// The letters of a SimpleDateFormat's pattern.

import { RecentCache } from '../../../../runtime/recent-cache.ts';
import type { Locale } from '../../locales/locale.ts';
import { CACHED_CHARACTERS, refuseLetter, type Token, tokensOf } from '../../time/patterns/tokens.ts';
import { fail } from '../../values/exceptions.ts';
import type { Fields } from '../values/fields.ts';

export const LETTER_FIELDS: Readonly<Record<string, keyof Fields>> = {
  G: 'ERA',
  y: 'YEAR',
  Y: 'WEEK_YEAR',
  M: 'MONTH',
  L: 'MONTH',
  w: 'WEEK_OF_YEAR',
  W: 'WEEK_OF_MONTH',
  D: 'DAY_OF_YEAR',
  d: 'DAY_OF_MONTH',
  F: 'DAY_OF_WEEK_IN_MONTH',
  E: 'DAY_OF_WEEK',
  u: 'DAY_OF_WEEK',
  a: 'AM_PM',
  H: 'HOUR_OF_DAY',
  k: 'HOUR_OF_DAY',
  K: 'HOUR',
  h: 'HOUR',
  m: 'MINUTE',
  s: 'SECOND',
  S: 'MILLISECOND',
  z: 'ZONE_OFFSET',
  Z: 'ZONE_OFFSET',
  X: 'ZONE_OFFSET',
};

const known = new RecentCache<readonly Token[]>(CACHED_CHARACTERS);

export function checkedTokens(pattern: string): readonly Token[] {
  return known.get(pattern) ?? known.set(pattern, readTokens(pattern), pattern.length);
}

function readTokens(pattern: string): Token[] {
  if (pattern.split("'").length % 2 === 0)
    fail('IllegalArgumentException', 'Unterminated quote', `The date pattern ${pattern} lacks a closing quote.`);
  const tokens = tokensOf(pattern);
  for (const { letter, text } of tokens) {
    if (letter && !LETTER_FIELDS[letter]) refuseLetter(letter, `Illegal pattern character '${letter}'`);
    if (letter === 'X' && text.length > 3)
      fail('IllegalArgumentException', `invalid ISO 8601 format: length=${text.length}`);
  }
  const fields = tokens.filter(({ letter }) => letter !== '');
  // A month with no other field has the name that stands without a day.
  return fields.length === 1
    ? tokens.map((token) => (token.letter === 'M' ? { ...token, letter: 'L' } : token))
    : tokens;
}

export function isNumeric({ letter, text }: Token): boolean {
  return /[ML]/.test(letter) ? text.length < 3 : /[^GEazZX]/.test(letter);
}

/** By the value of the letter's field. */
export function namesFor(letter: string, isLong: boolean, locale: Locale): string[] {
  if (letter === 'a') return locale.list('halves');
  if (letter === 'M' || letter === 'L') return locale.names(letter, isLong);
  if (letter === 'G') {
    locale.requireEnglish('Names of eras');
    return ['BC', 'AD'];
  }
  const fromMonday = locale.names('E', isLong);
  return ['', ...fromMonday.slice(6), ...fromMonday.slice(0, 6)];
}
