// Making and reading a Date, a Timestamp and the Date of java.sql.

import { now } from '../../library/system.ts';
import { textToParse } from '../../library/texts/strings.ts';
import { DEFAULT_LOCALE, STYLES } from '../../locales/locale.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics, voidly } from '../../operations/method.ts';
import { long } from '../../time/methods/arguments.ts';
import { temporalTable } from '../../time/methods/temporals.ts';
import { floorMod } from '../../time/values/civil.ts';
import { Temporal } from '../../time/values/temporal.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import { compare } from '../../values/order.ts';
import { describe } from '../../values/value.ts';
import { DateFormat } from '../formats/date-format.ts';
import { readDate } from '../formats/read.ts';
import { Calendar, calendarOf } from '../values/calendar.ts';
import { DATE_TEXT, type DateType, DateValue } from '../values/date.ts';
import type { Field } from '../values/fields.ts';
import { exactMillis } from '../values/moment.ts';
import { Span } from '../values/spans.ts';
import { GMT, TimeZone, UTC } from '../values/time-zone.ts';
import { intsOf, zoneAmong } from './arguments.ts';
import { change, daysBetween, fieldsOf } from './moments.ts';

const FIRST_YEAR = 1900;
const { MEDIUM, SHORT } = STYLES;

/** The forms that `new Date(text)` is commonly given, each with its pattern. Java guesses at many more. */
const GUESSED: readonly (readonly [RegExp, string])[] = [
  [/^\d{4}\/\d\d?\/\d\d?$/, 'y/M/d'],
  [/^\d{4}\/\d\d?\/\d\d? \d\d?:\d\d:\d\d$/, 'y/M/d H:m:s'],
  [/^\d\d?\/\d\d?\/\d{4}$/, 'M/d/y'],
  [/^\d\d?\/\d\d?\/\d{4} \d\d?:\d\d:\d\d$/, 'M/d/y H:m:s'],
  [/^\w{3} \w{3} \d\d [\d:]{8} (?:UTC|GMT) \d{4}$/, DATE_TEXT],
  [/^\w{3}, \d\d? \w{3} \d{4} [\d:]{8} (?:UTC|GMT|[+-]\d{4})$/, 'E, d MMM y H:m:s z'],
];

function read(pattern: string, text: string, call: Call): DateValue {
  const format = new DateFormat(pattern, DEFAULT_LOCALE);
  format.zone = zoneAmong(call);
  return readDate(format, text, now(call));
}

function guess(call: Call): DateValue {
  const text = call.text(0);
  if (/^\d{4}-\d\d-\d\d/.test(text)) {
    fail('IllegalArgumentException', null, `new Date() cannot read "${text}". Use Date.parse(pattern, text).`);
  }
  const [, pattern] =
    GUESSED.find(([form]) => form.test(text)) ?? unsupported(`Dates such as "${text}" without a pattern`);
  return read(pattern, text, call);
}

function millisOfParts(parts: readonly number[]): number {
  return new Calendar(undefined, UTC).setParts(parts).millis;
}

function calendarShowing({ date, time, zone, type, epochMillis }: Temporal): Calendar {
  if (type === 'Instant') return new Calendar(epochMillis, GMT);
  const timeZone = type === 'LocalDate' || type === 'LocalDateTime' ? UTC : TimeZone.from(zone);
  const parts = [date.year, date.month - 1, date.day, time.hour, time.minute, time.second, Math.floor(time.nano / 1e6)];
  return new Calendar(new Calendar(undefined, timeZone).setParts(parts).millis, timeZone);
}

function readSql(type: DateType, text: string): DateValue {
  const form =
    type === 'SqlDate'
      ? /^(\d{4})-(\d\d?)-(\d\d?)$/
      : /^\s*(\d{4})-(\d\d?)-(\d\d?) (\d+):(\d+):(\d+)(?:\.(\d{1,9}))?\s*$/;
  const [, ...written] = form.exec(text) ?? [];
  const [year = 0, month = 0, day = 0, ...time] = written.slice(0, 6).map(Number);
  if (month < 1 || month > 12 || day < 1 || day > 31) {
    const message = type === 'SqlDate' ? null : 'Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]';
    fail(
      'IllegalArgumentException',
      message,
      `Expected the form yyyy-mm-dd${message ? ' hh:mm:ss' : ''}, but found ${describe(text)}.`,
    );
  }
  const nanos = Number((written[6] ?? '').padEnd(9, '0'));
  return new DateValue(millisOfParts([year, month - 1, day, ...time]) + Math.floor(nanos / 1e6), type, nanos % 1e6);
}

function sqlRows(type: DateType, local: string): Row<null>[] {
  return [
    [`new(int milliseconds) -> ${type}`, 'That long after 1970.', (_, call) => new DateValue(call.double(0), type)],
    [
      `valueOf(String text) -> ${type}`,
      'Reads it from the form that it prints in.',
      (_, call) => readSql(type, call.text(0)),
    ],
    [
      `valueOf(${local} local) -> ${type}`,
      'The one that shows this in UTC.',
      (_, call) =>
        new DateValue(
          calendarShowing(call.instance(0, Temporal)).millis,
          type,
          call.instance(0, Temporal).time.nano % 1e6,
        ),
    ],
  ];
}

/** @param base What Java takes off the field. */
function partRows(name: string, what: string, field: Field, base = 0): Row<DateValue>[] {
  return [
    [`get${name}() -> Number`, `Its ${what}.`, (self) => fieldsOf(self)[field] - base],
    [
      `set${name}(int value) -> void`,
      `Changes its ${what}.`,
      voidly((self, call) => change(self, (calendar) => calendar.set(field, call.int(0) + base))),
    ],
  ];
}

function inStyle(dateStyle: number | undefined, timeStyle: number | undefined): (self: DateValue) => string {
  return (self) => self.format(DEFAULT_LOCALE.pattern(dateStyle, timeStyle));
}

const PARSE: Row<unknown> = [
  'parse(String pattern, Object text, TimeZone zone?) -> Date',
  'Reads a date by a pattern such as yyyy-MM-dd.',
  (_, call) => read(call.text(0), textToParse(call, 1), call),
];

const TO_DATE: readonly Row<Temporal>[] = [
  [
    'toDate() -> Date',
    'As a Date. One without a zone is taken to be in UTC.',
    (self) => new DateValue(calendarShowing(self).millis),
  ],
  ['toCalendar() -> Calendar', 'As a Calendar.', calendarShowing],
];

export const DATE_VALUE_TABLES: readonly MethodTable[] = [
  statics('Date', [
    ['new() -> Date', 'Now.', (_, call) => new DateValue(now(call))],
    ['new(int milliseconds) -> Date', 'That long after 1970.', (_, call) => new DateValue(call.double(0))],
    [
      'new(int yearsSince1900, int month, int day, int hour?, int minute?, int second?) -> Date',
      'That time in UTC. Months count from 0.',
      (_, call) => new DateValue(millisOfParts(intsOf(call).with(0, call.int(0) + FIRST_YEAR))),
    ],
    ['new(String text) -> Date', 'Reads a date such as 2024/01/31 or 01/31/2024.', (_, call) => guess(call)],
    PARSE,
    [
      'parseToStringDate(String text) -> Date',
      'Reads what toString() wrote.',
      (_, call) => read(DATE_TEXT, call.text(0), call),
    ],
    [
      'from(Instant instant) -> Date',
      'That instant.',
      (_, call) => new DateValue(call.instance(0, Temporal).epochMillis),
    ],
  ]),
  methods('Date', instance(DateValue), [
    ['getTime() -> Number', 'Milliseconds since 1970.', (self) => long(exactMillis(self.millis))],
    [
      'setTime(int milliseconds) -> void',
      'Moves it to that long after 1970.',
      voidly((self, call) => {
        self.millis = call.double(0);
        self.extraNanos = 0;
      }),
    ],
    [
      'before(Date other) -> Boolean',
      'Whether it is earlier.',
      (self, call) => compare(self, call.instance(0, DateValue)) < 0,
    ],
    [
      'after(Date other) -> Boolean',
      'Whether it is later.',
      (self, call) => compare(self, call.instance(0, DateValue)) > 0,
    ],
    [
      'minus(Date other) -> Number|BaseDuration',
      'The days since the other. Inside use(TimeCategory), the duration.',
      (self, call) =>
        call.execution.usesTimeCategory
          ? Span.between(call.instance(0, DateValue), self)
          : daysBetween(call.instance(0, DateValue), self),
    ],
    ...partRows('Year', 'year, less 1900', 'YEAR', FIRST_YEAR),
    ...partRows('Month', 'month, from 0', 'MONTH'),
    ...partRows('Date', 'day of the month', 'DAY_OF_MONTH'),
    ...partRows('Hours', 'hour', 'HOUR_OF_DAY'),
    ...partRows('Minutes', 'minute', 'MINUTE'),
    ...partRows('Seconds', 'second', 'SECOND'),
    ['getDay() -> Number', 'Its day of the week, from 0 for Sunday.', (self) => fieldsOf(self).DAY_OF_WEEK - 1],
    ['getTimezoneOffset() -> Number', 'Always 0, that of UTC.', () => 0],
    ['getDateString() -> String', 'As 1/31/24.', inStyle(SHORT, undefined)],
    ['getTimeString() -> String', 'As 9:30:00 AM.', inStyle(undefined, MEDIUM)],
    ['getDateTimeString() -> String', 'As 1/31/24, 9:30:00 AM.', inStyle(SHORT, MEDIUM)],
    ['toGMTString() -> String', 'As 31 Jan 2024 09:30:00 GMT.', (self) => self.format('d MMM y HH:mm:ss z', GMT)],
    ['toCalendar() -> Calendar', 'As a Calendar in UTC.', calendarOf],
    ['toTimestamp() -> Timestamp', 'As a Timestamp.', (self) => new DateValue(self.millis, 'Timestamp')],
    PARSE,
  ]),
  statics('SqlDate', sqlRows('SqlDate', 'LocalDate')),
  statics('Timestamp', [
    ...sqlRows('Timestamp', 'LocalDateTime'),
    [
      'from(Instant instant) -> Timestamp',
      'That instant.',
      (_, call) => DateValue.timestamp(call.instance(0, Temporal).epochNanos),
    ],
  ]),
  methods('Timestamp', instance(DateValue), [
    ['getNanos() -> Number', 'The nanoseconds past its second.', (self) => self.nanoOfSecond],
    [
      'setNanos(int nanos) -> void',
      'Changes the nanoseconds past its second.',
      voidly((self, call) => {
        const nanos = call.int(0);
        if (nanos < 0 || nanos >= 1e9)
          fail('IllegalArgumentException', 'nanos > 999999999 or < 0', `A second has no nanosecond ${nanos}.`);
        self.millis += Math.floor(nanos / 1e6) - floorMod(self.millis, 1000);
        self.extraNanos = nanos % 1e6;
      }),
    ],
  ]),
  temporalTable('WithDate', TO_DATE),
  temporalTable('Instant', TO_DATE),
];
