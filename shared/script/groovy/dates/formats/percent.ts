// The `%t` conversions of String.format.

import type { Locale } from '../../locales/locale.ts';
import { Formatter } from '../../time/patterns/formatter.ts';
import { partsOf } from '../../time/patterns/letters.ts';
import { pad } from '../../time/values/civil.ts';
import { Temporal } from '../../time/values/temporal.ts';
import { fail } from '../../values/exceptions.ts';
import { isNumber, isWhole, toDouble } from '../../values/numbers.ts';
import { describe, type GroovyValue } from '../../values/value.ts';
import { DateValue } from '../values/date.ts';
import { Moment } from '../values/moment.ts';
import { printDate } from './print.ts';

/** In letters that mean the same to SimpleDateFormat and to DateTimeFormatter. */
const PATTERNS: Readonly<Record<string, string>> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  p: 'a',
  z: 'Z',
  Z: 'z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  Y: 'yyyy',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
  R: 'HH:mm',
  T: 'HH:mm:ss',
  r: 'hh:mm:ss a',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
  c: 'EEE MMM dd HH:mm:ss z yyyy',
};

export function formatTimePart(letter: string, value: GroovyValue, locale: Locale): string {
  const time = isNumber(value) && isWhole(value) ? new DateValue(toDouble(value)) : value;
  if (!(time instanceof Moment || time instanceof Temporal)) {
    return fail('IllegalFormatException', `%t${letter} cannot format ${describe(value)}.`);
  }
  const print = (pattern: string): string =>
    time instanceof Moment
      ? printDate(pattern, time.millis, time.zone, locale)
      : new Formatter(() => partsOf(pattern, locale)).format(time);
  if (letter === 'Q' || letter === 's') {
    const millis = time instanceof Moment ? time.millis : time.to('Instant').epochMillis;
    return String(letter === 'Q' ? millis : Math.trunc(millis / 1000));
  }
  if (letter === 'N') return time instanceof Moment ? `${print('SSS')}000000` : pad(time.time.nano, 9);
  if (letter === 'C') return print('yyyy').slice(0, -2);
  if (letter === 'p') return print('a').toLowerCase();
  const pattern =
    PATTERNS[letter] ?? fail('IllegalFormatException', `A format has the unknown conversion '%t${letter}'.`);
  return letter === 'r' ? print(pattern).toUpperCase() : print(pattern);
}
