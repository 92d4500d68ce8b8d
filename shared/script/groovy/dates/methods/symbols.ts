// DateFormatSymbols: the names of months and days, by their numbers in a Calendar.

import { Locale } from '../../locales/locale.ts';
import { type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { arrayOf } from '../../values/bytes.ts';
import { NamedValue } from '../../values/class-value.ts';
import { classType } from '../../values/declared-type.ts';
import { textOf } from '../../values/value.ts';
import { namesFor } from '../formats/letters.ts';

/** @param more Java keeps room for a thirteenth month. */
function namesRow(
  name: string,
  what: string,
  letter: string,
  isLong: boolean,
  more: readonly string[] = [],
): Row<Locale> {
  return [
    `get${name}() -> Array<String>`,
    `The ${what}.`,
    (locale) => arrayOf(classType('String'), [...namesFor(letter, isLong, locale), ...more]),
  ];
}

export const SYMBOL_TABLES: readonly MethodTable[] = [
  statics('DateFormatSymbols', [
    [
      'new|getInstance(Locale locale?) -> DateFormatSymbols',
      'The names in a locale, or in US English.',
      (_, call) => new NamedValue('DateFormatSymbols', Locale.among(call.args).tag),
    ],
  ]),
  methods('DateFormatSymbols', (self) => Locale.of(textOf(self)), [
    namesRow('Months', 'names of the months, from 0', 'M', true, ['']),
    namesRow('ShortMonths', 'short names of the months, from 0', 'M', false, ['']),
    namesRow('Weekdays', 'names of the days, from 1 for Sunday', 'E', true),
    namesRow('ShortWeekdays', 'short names of the days, from 1 for Sunday', 'E', false),
  ]),
];
