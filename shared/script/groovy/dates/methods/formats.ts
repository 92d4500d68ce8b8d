// The methods of SimpleDateFormat.
import { type Call, instance, type MethodTable, methods, type Row, statics, voidly } from '../../operations/method.ts';
import { Locale } from '../../time/locales/locale.ts';
import { now, textToParse } from '../../time/methods/arguments.ts';
import { fail } from '../../values/exceptions.ts';
import { isNumber, toBigInt } from '../../values/numbers.ts';
import { describe, isInt, isTrue } from '../../values/value.ts';
import { DateFormat } from '../formats/date-format.ts';
import { checkedTokens } from '../formats/letters.ts';
import { printDate } from '../formats/print.ts';
import { readDate } from '../formats/read.ts';
import { DateValue } from '../values/date.ts';
import { zoneAmong } from './arguments.ts';

const STYLES = ['FULL', 'LONG', 'MEDIUM|DEFAULT', 'SHORT'];
const [MEDIUM, SHORT] = [2, 3];

function styleAt(call: Call, index: number): number {
  const style = call.has(index) ? call.value(index) : MEDIUM;
  return isInt(style) && STYLES[style]
    ? style
    : fail('IllegalArgumentException', `Illegal date style ${call.text(index)}`);
}

function inStyle(call: Call, dateStyle: number | undefined, timeStyle: number | undefined): DateFormat {
  const locale = Locale.among(call.args);
  return new DateFormat(locale.pattern(dateStyle, timeStyle), locale);
}

function format({ pattern, zone, locale }: DateFormat, call: Call): string {
  const value = call.value(0);
  if (value instanceof DateValue) return printDate(pattern, value.millis, zone, locale);
  if (isNumber(value)) return printDate(pattern, Number(toBigInt(value)), zone, locale);
  const explanation = `A SimpleDateFormat formats a Date, not ${describe(value)}.`;
  return fail('IllegalArgumentException', 'Cannot format given Object as a Date', explanation);
}

const FACTORIES: readonly Row<null>[] = [
  ...STYLES.map((name, index): Row<null> => [`${name} -> Number`, 'A style of dates and times.', () => index]),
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
    ['format(Object date) -> String', 'A Date, or milliseconds since 1970, as text.', format],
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
