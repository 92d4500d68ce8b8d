// From the letters of a DateTimeFormatter's pattern to its parts.

import { RecentCache } from '../../../../runtime/recent-cache.ts';
import type { Locale } from '../../locales/locale.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import { FIELDS, type Field, ISO_FIELDS, weekFieldsOf } from '../values/fields.ts';
import { digits, MOST_DIGITS, type Part } from './parts.ts';
import { CACHED_CHARACTERS, refuseLetter, tokensOf } from './tokens.ts';

const TWO_DIGITS: Readonly<Record<string, Field>> = {
  d: FIELDS.DAY_OF_MONTH,
  H: FIELDS.HOUR_OF_DAY,
  h: FIELDS.CLOCK_HOUR_OF_AMPM,
  k: FIELDS.CLOCK_HOUR_OF_DAY,
  K: FIELDS.HOUR_OF_AMPM,
  m: FIELDS.MINUTE_OF_HOUR,
  s: FIELDS.SECOND_OF_MINUTE,
};

const MANY_DIGITS: Readonly<Record<string, Field>> = {
  n: FIELDS.NANO_OF_SECOND,
  N: FIELDS.NANO_OF_DAY,
  A: FIELDS.MILLI_OF_DAY,
};

/** The letters, by how often one may stand in a row. */
const LONGEST_RUNS = { aFW: 1, dHhkKmswV: 2, D: 3, zO: 4, GMLQqEecXxZ: 5, S: 9, yuYnNA: MOST_DIGITS };
const OFFSET_PATTERNS = ['+HHmm', '+HHMM', '+HH:MM', '+HHMMss', '+HH:MM:ss'];
const ORDINALS = ['1st', '2nd', '3rd', '4th'];

/** @param count 3 for short names, 4 for full ones, and 5 for a single letter. */
export function namesOf(letter: 'M' | 'L' | 'E', count: number, locale: Locale): string[] {
  const names = locale.names(letter, count === 4);
  if (count < 5) return names;
  locale.requireEnglish('Names of one letter');
  return names.map((name) => name.charAt(0));
}

function named(field: Field, names: readonly string[]): Part {
  return { kind: 'name', field, names };
}

function short(field: Field, count: number): Part {
  return count === 1 ? digits(field, 1, MOST_DIGITS, 'negative') : digits(field, count);
}

function year(field: Field, count: number): Part {
  if (count === 2) return digits(field, 2, 2, 'reduced');
  return digits(field, count, MOST_DIGITS, count < 4 ? 'negative' : 'pastWidth');
}

function quarter(count: number, locale: Locale): Part {
  if (count < 3) return short(ISO_FIELDS.QUARTER_OF_YEAR, count);
  locale.requireEnglish('Names of quarters');
  const names = ORDINALS.map((nth, index) =>
    count === 4 ? `${nth} quarter` : `${count === 3 ? 'Q' : ''}${index + 1}`,
  );
  return named(ISO_FIELDS.QUARTER_OF_YEAR, names);
}

function era(count: number, locale: Locale): Part {
  locale.requireEnglish('Names of eras');
  if (count === 4) return named(FIELDS.ERA, ['Before Christ', 'Anno Domini']);
  return named(FIELDS.ERA, count === 5 ? ['B', 'A'] : ['BC', 'AD']);
}

function offset(letter: string, count: number): Part {
  if (letter === 'O' || (letter === 'Z' && count === 4)) {
    if (count === 2 || count === 3) fail('IllegalArgumentException', 'Pattern letter count must be 1 or 4: O');
    return { kind: 'offset', pattern: count === 1 ? '+H:mm:ss' : '+HH:MM:ss', zero: 'GMT', prefix: 'GMT' };
  }
  const isPlain = letter === 'Z' && count < 4;
  const pattern = OFFSET_PATTERNS[isPlain ? 1 : count - 1] ?? '';
  const zeros = pattern.replace(/:?[ms]+/, '').replace(/[HM]/g, '0');
  return { kind: 'offset', pattern, zero: isPlain || letter === 'x' ? zeros : 'Z' };
}

function partOf(letter: string, count: number, locale: Locale): Part {
  if ('Bgpv'.includes(letter)) unsupported(`Date patterns with the letter ${letter}`);
  const longest = Object.entries(LONGEST_RUNS).find(([letters]) => letters.includes(letter))?.[1];
  if (!longest) refuseLetter(letter, `Unknown pattern letter: ${letter}`);
  if (count > longest) fail('IllegalArgumentException', `Too many pattern letters: ${letter}`);
  const [small, large] = [TWO_DIGITS[letter], MANY_DIGITS[letter]];
  if (small) return short(small, count);
  if (large) return digits(large, count, MOST_DIGITS);
  switch (letter) {
    case 'y':
    case 'u':
      return year(letter === 'y' ? FIELDS.YEAR_OF_ERA : FIELDS.YEAR, count);
    case 'M':
    case 'L':
      return count < 3
        ? short(FIELDS.MONTH_OF_YEAR, count)
        : named(FIELDS.MONTH_OF_YEAR, namesOf(letter, count, locale));
    case 'D':
      return count === 1 ? short(FIELDS.DAY_OF_YEAR, 1) : digits(FIELDS.DAY_OF_YEAR, count, 3);
    case 'S':
      return { kind: 'fraction', least: count, most: count, hasPoint: false };
    case 'a':
      return named(FIELDS.AMPM_OF_DAY, locale.list('halves'));
    case 'E':
    case 'e':
    case 'c':
      if (letter !== 'E' && count < 3) return digits(weekFieldsOf(locale.weekRule).dayOfWeek, count);
      return named(FIELDS.DAY_OF_WEEK, namesOf('E', count, locale));
    case 'Y':
      return year(weekFieldsOf(locale.weekRule).weekBasedYear, count);
    case 'w':
      return digits(weekFieldsOf(locale.weekRule).weekOfWeekBasedYear, count, 2);
    case 'W':
      return digits(weekFieldsOf(locale.weekRule).weekOfMonth, 1);
    case 'F':
      return short(FIELDS.ALIGNED_DAY_OF_WEEK_IN_MONTH, 1);
    case 'Q':
    case 'q':
      return quarter(count, locale);
    case 'G':
      return era(count, locale);
    case 'V':
      return count === 2
        ? { kind: 'zone', shows: 'id' }
        : fail('IllegalArgumentException', 'Pattern letter count must be 2: V');
    case 'z':
      return { kind: 'zone', shows: count === 4 ? 'longName' : 'shortName' };
    default:
      return offset(letter, count);
  }
}

/** A script in a loop gives the same pattern for each item. */
const known = new RecentCache<readonly Part[]>(CACHED_CHARACTERS);

export function partsOf(pattern: string, locale: Locale): readonly Part[] {
  const key = `${locale.tag} ${pattern}`;
  return known.get(key) ?? known.set(key, readParts(pattern, locale), key.length);
}

function readParts(pattern: string, locale: Locale): Part[] {
  const whole: Part[] = [];
  const open = [whole];
  for (const { letter, text, isQuoted } of tokensOf(pattern)) {
    const parts = open.at(-1) ?? whole;
    if (letter) parts.push(partOf(letter, text.length, locale));
    else if (isQuoted || !'[]{}#'.includes(text)) parts.push({ kind: 'literal', text });
    else if (text === '[') {
      const inner: Part[] = [];
      parts.push({ kind: 'optional', parts: inner });
      open.push(inner);
    } else if (text !== ']') fail('IllegalArgumentException', `Pattern includes reserved character: '${text}'`);
    else if (open.pop() === whole)
      fail('IllegalArgumentException', 'Pattern invalid as it contains ] without previous [');
  }
  return whole;
}
