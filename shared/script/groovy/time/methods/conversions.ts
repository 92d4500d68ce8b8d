// The methods that lead from one kind of date or time to another, or to a fact about it.

import { DEFAULT_LOCALE } from '../../locales/locale.ts';
import type { Call, MethodTable, Row } from '../../operations/method.ts';
import { Stream } from '../../streams/stream.ts';
import { fail } from '../../values/exceptions.ts';
import { STANDARD_FORMATTERS } from '../patterns/standard.ts';
import { Period } from '../values/amounts.ts';
import { plusAmount, truncated } from '../values/arithmetic.ts';
import {
  addMonths,
  DAY_SECONDS,
  epochDayOf,
  floorDivide,
  isLeapYear,
  lengthOfMonth,
  weekdayOf,
} from '../values/civil.ts';
import { DAYS_OF_WEEK, MONTHS, UNITS } from '../values/enums.ts';
import { FIELDS, validDay, validDayOfYear } from '../values/fields.ts';
import { Temporal, type TemporalType } from '../values/temporal.ts';
import { offsetZone } from '../values/zone.ts';
import { zoneName } from '../values/zone-names.ts';
import { long, partAt, zoneAt } from './arguments.ts';
import { nanoOfDayAt } from './factories.ts';
import { temporalTable } from './temporals.ts';

function part(type: TemporalType, help: string): Row<Temporal> {
  return [`to${type}() -> ${type}`, help, (self) => self.to(type)];
}

function sameClocks(type: TemporalType): Row<Temporal>[2] {
  return (self, call) =>
    Temporal.local(
      type,
      self.epochDay,
      self.nanoOfDay,
      zoneAt(call, 0),
      self.has('WithOffset') ? self.offset : undefined,
    );
}

function sameInstant(type: TemporalType): Row<Temporal>[2] {
  return (self, call) => Temporal.atInstant(type, self.epochNanos, zoneAt(call, 0));
}

function date(epochDay: number): Temporal {
  return Temporal.local('LocalDate', epochDay);
}

function atTime({ epochDay }: Temporal, nanoOfDay: number): Temporal {
  return Temporal.local('LocalDateTime', epochDay, nanoOfDay);
}

function atOverlap(index: 0 | -1, self: Temporal): Temporal {
  const offset = self.zone.offsetsShowing(self.epochSecond + self.offset).at(index);
  return Temporal.local(self.type, self.epochDay, self.nanoOfDay, self.zone, offset);
}

function datesUntil(self: Temporal, call: Call): Stream {
  const [end, given] = [call.instance(0, Temporal), call.value(1)];
  const step = given instanceof Period ? given : new Period(0, 0, 1);
  const direction = Math.sign(step.totalMonths || step.parts[2]);
  if (direction === 0) fail('IllegalArgumentException', 'step is zero', 'The step of datesUntil() cannot be zero.');
  if ((end.epochDay - self.epochDay) * direction < 0) {
    fail(
      'IllegalArgumentException',
      `${end.text()} ${direction > 0 ? '<' : '>'} ${self.text()}`,
      `Steps of ${step.text()} never lead from ${self.text()} to ${end.text()}.`,
    );
  }
  let count = 0;
  return new Stream('Stream', () => {
    const next = plusAmount(self, step.times(count++), 1);
    return (end.epochDay - next.epochDay) * direction > 0 ? next : undefined;
  });
}

/** Groovy's texts. They end in the offset of an OffsetDateTime, and in the short name of a ZonedDateTime's zone. */
function isoRow(name: string, formatter: 'ISO_LOCAL_DATE' | 'ISO_LOCAL_TIME' | 'ISO_LOCAL_DATE_TIME'): Row<Temporal> {
  return [
    `get${name}String() -> String`,
    'As ISO 8601 text.',
    (self) =>
      STANDARD_FORMATTERS[formatter].format(self) +
      (self.has('WithOffset') ? zoneName(self.zone, self.epochSecond, false, DEFAULT_LOCALE) : ''),
  ];
}

const LENGTHS: readonly Row<Temporal>[] = [
  ['isLeapYear() -> Boolean', 'Whether its year has 366 days.', (self) => isLeapYear(self.date.year)],
  ['lengthOfMonth() -> Number', 'The days of its month.', ({ date: { year, month } }) => lengthOfMonth(year, month)],
  ['lengthOfYear() -> Number', 'The days of its year.', (self) => 365 + Number(isLeapYear(self.date.year))],
];

const DATE_AND_TIME: readonly Row<Temporal>[] = [
  part('LocalDate', 'Its date.'),
  part('LocalTime', 'Its time of day.'),
  isoRow('DateTime', 'ISO_LOCAL_DATE_TIME'),
  ['clearTime() -> Self', 'At the start of its day.', (self) => truncated(self, UNITS.DAYS)],
];

function atMonth(self: Temporal, call: Call): Temporal {
  return Temporal.local('YearMonth', validDay(self.date.year, partAt(call, 0), 1));
}

export const CONVERSION_TABLES: readonly MethodTable[] = [
  temporalTable('WithMonth', [['getMonth() -> Month', 'Its month.', (self) => MONTHS[self.date.month - 1] ?? null]]),
  temporalTable('WithDate', [
    [
      'getDayOfWeek() -> DayOfWeek',
      'Its day of the week.',
      (self) => DAYS_OF_WEEK[weekdayOf(self.epochDay) - 1] ?? null,
    ],
    isoRow('Date', 'ISO_LOCAL_DATE'),
  ]),
  temporalTable('WithTime', [isoRow('Time', 'ISO_LOCAL_TIME')]),
  temporalTable('Year', [
    ['getValue() -> Number', 'Its number.', (self) => self.date.year],
    ['isLeap() -> Boolean', 'Whether it has 366 days.', (self) => isLeapYear(self.date.year)],
    ['length() -> Number', 'How many days it has.', (self) => 365 + Number(isLeapYear(self.date.year))],
    [
      'atDay(int day) -> LocalDate',
      'That day of it.',
      (self, call) => date(validDayOfYear(self.date.year, partAt(call, 0))),
    ],
    ['atMonth(int month) -> YearMonth', 'That month of it.', atMonth],
    ['atMonth|leftShift(Month month) -> YearMonth', 'That month of it.', atMonth],
  ]),
  temporalTable('YearMonth', [
    ...LENGTHS,
    [
      'atDay|leftShift(int day) -> LocalDate',
      'That day of it.',
      ({ date: { year, month } }, call) => date(validDay(year, month, partAt(call, 0))),
    ],
    ['atEndOfMonth() -> LocalDate', 'Its last day.', (self) => date(addMonths(self.epochDay, 1) - 1)],
    [
      'isValidDay(int day) -> Boolean',
      'Whether it has that day.',
      ({ date: { year, month } }, call) => partAt(call, 0) >= 1 && partAt(call, 0) <= lengthOfMonth(year, month),
    ],
  ]),
  temporalTable('MonthDay', [
    [
      'atYear|leftShift(int year) -> LocalDate',
      'In that year. 29 February may become the 28th.',
      ({ date: { month, day } }, call) =>
        date(epochDayOf(partAt(call, 0), month, Math.min(day, lengthOfMonth(partAt(call, 0), month)))),
    ],
  ]),
  temporalTable('LocalDate', [
    ...LENGTHS,
    ['toEpochDay() -> Number', 'Days since 1970.', (self) => long(self.epochDay)],
    ['atStartOfDay() -> LocalDateTime', 'At midnight.', (self) => atTime(self, 0)],
    ['atStartOfDay(ZoneId zone) -> ZonedDateTime', 'Its first moment in a zone.', sameClocks('ZonedDateTime')],
    [
      'atTime(int hour, int minute, int second?, int nano?) -> LocalDateTime',
      'At that time.',
      (self, call) => atTime(self, nanoOfDayAt(call, 0)),
    ],
    [
      'atTime|leftShift(LocalTime time) -> LocalDateTime',
      'At that time.',
      (self, call) => atTime(self, call.instance(0, Temporal).nanoOfDay),
    ],
    [
      'until(WithDate end) -> Period',
      'The years, months and days to the end.',
      (self, call) => Period.between(self.epochDay, call.instance(0, Temporal).epochDay),
    ],
    [
      'minus(LocalDate other) -> Number',
      'The days since the other.',
      (self, call) => long(self.epochDay - call.instance(0, Temporal).epochDay),
    ],
    ['datesUntil(LocalDate end, Period step?) -> Stream<LocalDate>', 'The dates from it, before the end.', datesUntil],
  ]),
  temporalTable('LocalTime', [
    ['toSecondOfDay() -> Number', 'Seconds since midnight.', (self) => self.epochSecond % DAY_SECONDS],
    ['toNanoOfDay() -> Number', 'Nanoseconds since midnight.', (self) => long(self.nanoOfDay)],
    [
      'atDate|leftShift(LocalDate date) -> LocalDateTime',
      'On that date.',
      (self, call) => atTime(call.instance(0, Temporal), self.nanoOfDay),
    ],
  ]),
  temporalTable('LocalDateTime', [
    ...DATE_AND_TIME,
    [
      'atOffset|leftShift(ZoneOffset offset) -> OffsetDateTime',
      'That time at an offset.',
      sameClocks('OffsetDateTime'),
    ],
    ['atZone|leftShift(ZoneId zone) -> ZonedDateTime', 'That time in a zone.', sameClocks('ZonedDateTime')],
    [
      'toInstant(ZoneOffset offset) -> Instant',
      'The instant that it is at an offset.',
      (self, call) => Temporal.local('OffsetDateTime', self.epochDay, self.nanoOfDay, zoneAt(call, 0)).to('Instant'),
    ],
    [
      'toEpochSecond(ZoneOffset offset) -> Number',
      'Seconds since 1970, at an offset.',
      (self, call) => long(self.epochSecond - zoneAt(call, 0).offsetAt(0)),
    ],
  ]),
  temporalTable('WithOffset', [
    ...DATE_AND_TIME,
    part('LocalDateTime', 'Its date and time, without the zone.'),
    part('Instant', 'Its instant.'),
    ['toEpochSecond() -> Number', 'Seconds since 1970.', (self) => long(self.epochSecond)],
    ['getOffset() -> ZoneOffset', 'Its offset from UTC.', (self) => offsetZone(self.offset)],
  ]),
  temporalTable('OffsetDateTime', [
    part('ZonedDateTime', 'With its offset as its zone.'),
    [
      'withOffsetSameInstant(ZoneOffset offset) -> Self',
      'The same instant at another offset.',
      sameInstant('OffsetDateTime'),
    ],
    [
      'withOffsetSameLocal(ZoneOffset offset) -> Self',
      'The same time of day at another offset.',
      sameClocks('OffsetDateTime'),
    ],
    ['atZoneSameInstant(ZoneId zone) -> ZonedDateTime', 'The same instant in a zone.', sameInstant('ZonedDateTime')],
    [
      'atZoneSimilarLocal(ZoneId zone) -> ZonedDateTime',
      'The same time of day in a zone.',
      sameClocks('ZonedDateTime'),
    ],
  ]),
  temporalTable('ZonedDateTime', [
    part('OffsetDateTime', 'With its offset alone.'),
    ['getZone() -> ZoneId', 'Its zone.', (self) => self.zone],
    ['withZoneSameInstant(ZoneId zone) -> Self', 'The same instant in another zone.', sameInstant('ZonedDateTime')],
    ['withZoneSameLocal(ZoneId zone) -> Self', 'The same time of day in another zone.', sameClocks('ZonedDateTime')],
    [
      'withFixedOffsetZone() -> Self',
      'With its offset as its zone.',
      (self) => self.to('OffsetDateTime').to(self.type),
    ],
    [
      'withEarlierOffsetAtOverlap() -> Self',
      'The first of two times that the clocks show this.',
      (self) => atOverlap(0, self),
    ],
    [
      'withLaterOffsetAtOverlap() -> Self',
      'The second of two times that the clocks show this.',
      (self) => atOverlap(-1, self),
    ],
  ]),
  temporalTable('Instant', [
    ['getEpochSecond() -> Number', 'Seconds since 1970.', (self) => long(self.epochSecond)],
    [
      'toEpochMilli() -> Number',
      'Milliseconds since 1970.',
      (self) => long(floorDivide(self.epochNanos, UNITS.MILLIS.nanos)),
    ],
    ['getNano() -> Number', 'Its nanosecond.', (self) => FIELDS.NANO_OF_SECOND.of(self)],
    ['atZone(ZoneId zone) -> ZonedDateTime', 'What it is in a zone.', sameInstant('ZonedDateTime')],
    ['atOffset(ZoneOffset offset) -> OffsetDateTime', 'What it is at an offset.', sameInstant('OffsetDateTime')],
  ]),
];
