// The methods of SimpleDateFormat.

import { now } from '../../library/system.ts';
import { textToParse } from '../../library/texts/strings.ts';
import { Locale, STYLES } from '../../locales/locale.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics, voidly } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { isInt, isTrue } from '../../values/value.ts';
import { DateFormat } from '../formats/date-format.ts';
import { checkedTokens } from '../formats/letters.ts';
import { readDate } from '../formats/read.ts';
import { zoneAmong } from './arguments.ts';

const { MEDIUM, SHORT } = STYLES;

function styleAt(call: Call, index: number): number {
  const style = call.has(index) ? call.value(index) : MEDIUM;
  return isInt(style) && style >= STYLES.FULL && style <= SHORT
    ? style
    : fail(
        'IllegalArgumentException',
        `Illegal date style ${call.text(index)}`,
        `A style is a constant such as DateFormat.SHORT, not ${call.text(index)}.`,
      );
}

function inStyle(call: Call, dateStyle: number | undefined, timeStyle: number | undefined): DateFormat {
  const locale = Locale.among(call.args);
  return new DateFormat(locale.pattern(dateStyle, timeStyle), locale);
}

const FACTORIES: readonly Row<null>[] = [
  ...Object.entries({ ...STYLES, DEFAULT: MEDIUM }).map(
    ([name, style]): Row<null> => [`${name} -> Number`, 'A style of dates and times.', () => style],
  ),
  [
    'getDateInstance(int style?, Locale locale?) -> SimpleDateFormat',
    "A locale's format for dates.",
    (_, call) => inStyle(call, styleAt(call, 0), undefined),
  ],
  [
    'getTimeInstance(int style?, Locale locale?) -> SimpleDateFormat',
    "A locale's format for times.",
    (_, call) => inStyle(call, undefined, styleAt(call, 0)),
  ],
  [
    'getDateTimeInstance(int dateStyle?, int timeStyle?, Locale locale?) -> SimpleDateFormat',
    "A locale's format for dates with times.",
    (_, call) => inStyle(call, styleAt(call, 0), styleAt(call, 1)),
  ],
  ['getInstance() -> SimpleDateFormat', 'The short format of US English.', (_, call) => inStyle(call, SHORT, SHORT)],
];

export const FORMAT_TABLES: readonly MethodTable[] = [
  statics('DateFormat', FACTORIES),
  statics('SimpleDateFormat', [
    [
      'new(String pattern, Locale locale?) -> SimpleDateFormat',
      'A format by a pattern such as yyyy-MM-dd HH:mm:ss.',
      (_, call) => new DateFormat(call.text(0), Locale.among(call.args)),
    ],
    ['new() -> SimpleDateFormat', 'The short format of US English.', (_, call) => inStyle(call, SHORT, SHORT)],
    ...FACTORIES,
  ]),
  methods('DateFormat', instance(DateFormat), [
    [
      'format(Object date) -> String',
      'A Date, or milliseconds since 1970, as text.',
      (self, call) => self.format(call.value(0)),
    ],
    [
      'parse|parseObject(Object text) -> Date',
      'The Date that a text starts with.',
      (self, call) => readDate(self, textToParse(call, 0), now(call)),
    ],
    ['getTimeZone() -> TimeZone', 'Its zone.', (self) => self.zone],
    [
      'setTimeZone(TimeZone zone) -> void',
      'Changes its zone from UTC.',
      voidly((self, call) => {
        self.zone = zoneAmong(call);
      }),
    ],
    ['isLenient() -> Boolean', 'Whether it reads 31 April as 1 May.', (self) => self.isLenient],
    [
      'setLenient(Boolean isLenient) -> void',
      'With false, a date that does not exist is an error.',
      voidly((self, call) => {
        self.isLenient = isTrue(call.value(0));
      }),
    ],
    ['toPattern() -> String', 'Its pattern.', (self) => self.pattern],
    [
      'applyPattern(String pattern) -> void',
      'Changes its pattern.',
      voidly((self, call) => {
        checkedTokens(call.text(0));
        self.pattern = call.text(0);
      }),
    ],
  ]),
];
