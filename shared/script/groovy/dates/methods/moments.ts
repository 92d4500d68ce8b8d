// The methods that a Date and a Calendar share. Most of them are Groovy's.

import type { Step } from '../../../../runtime/step.ts';
import { DEFAULT_LOCALE } from '../../locales/locale.ts';
import { type Call, instance, type MethodTable, methods, type Row, voidly } from '../../operations/method.ts';
import { walk } from '../../time/methods/walk.ts';
import { epochDayOf } from '../../time/values/civil.ts';
import { DAYS_OF_WEEK, MONTHS } from '../../time/values/enums.ts';
import { Temporal, type TemporalType } from '../../time/values/temporal.ts';
import { offsetZone } from '../../time/values/zone.ts';
import { fail } from '../../values/exceptions.ts';
import { isNumber, toInt } from '../../values/numbers.ts';
import { compare } from '../../values/order.ts';
import { describe, type GroovyValue, isInt, textOf } from '../../values/value.ts';
import { printDate } from '../formats/print.ts';
import { Calendar, calendarOf } from '../values/calendar.ts';
import { DateValue } from '../values/date.ts';
import { DAY_MILLIS, isoWeekday } from '../values/days.ts';
import type { Field, Fields } from '../values/fields.ts';
import { Moment } from '../values/moment.ts';
import { plusDays } from '../values/steps.ts';
import { fieldOf, zoneAmong } from './arguments.ts';

/** Groovy passes over any other key in silence. */
const FIELDS_BY_KEY = new Map<string, Field>([
  ['year', 'YEAR'],
  ['month', 'MONTH'],
  ['date', 'DAY_OF_MONTH'],
  ['dayOfMonth', 'DAY_OF_MONTH'],
  ['hourOfDay', 'HOUR_OF_DAY'],
  ['minute', 'MINUTE'],
  ['second', 'SECOND'],
]);

/** A Calendar itself, and not a copy. */
function ownCalendar(moment: Moment): Calendar {
  return moment instanceof Calendar ? moment : calendarOf(moment);
}

export function fieldsOf(moment: Moment): Fields {
  return ownCalendar(moment).fields();
}

export function change(moment: Moment, edit: (calendar: Calendar) => void): Moment {
  const calendar = ownCalendar(moment);
  edit(calendar);
  if (calendar !== moment) moment.millis = calendar.millis;
  return moment;
}

function setFields(moment: Moment, call: Call): Moment {
  return change(moment, (calendar) => {
    for (const { name, value } of call.map(0).entries()) {
      const field = isInt(name) ? fieldOf(name) : FIELDS_BY_KEY.get(textOf(name));
      if (!field) continue;
      if (!isNumber(value)) fail('ClassCastException', `The ${textOf(name)} of a date cannot be ${describe(value)}.`);
      calendar.set(field, toInt(value));
    }
  });
}

export function clearTime(moment: Moment): Moment {
  if (moment instanceof DateValue) moment.extraNanos = 0;
  return change(moment, (calendar) => {
    for (const field of ['HOUR_OF_DAY', 'MINUTE', 'SECOND', 'MILLISECOND'] as const) calendar.set(field, 0);
  });
}

function copyOf(moment: Moment): Moment {
  return moment instanceof Calendar ? moment.copy() : moment.at(moment.millis);
}

export function daysBetween(start: Moment, end: Moment): number {
  const dayOf = ({ millis, zone }: Moment): number => Math.floor((millis + zone.offsetAt(millis)) / DAY_MILLIS);
  return dayOf(end) - dayOf(start);
}

function walkDays(direction: 1 | -1, self: Moment, call: Call): Step<GroovyValue> {
  return walk(direction, self, call, {
    next: (current) => plusDays(current, direction),
    orderToEnd: (current) => compare(current, call.value(0)),
  });
}

/** What its fields show, which before 1582 is another day than its instant is to java.time. */
function toTemporal(moment: Moment, type: TemporalType): Temporal {
  const zone = moment.zone.toZoneId();
  if (type === 'ZonedDateTime' || type === 'OffsetDateTime') return Temporal.atMillis(type, moment.millis, zone);
  const { YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE, SECOND, MILLISECOND } = fieldsOf(moment);
  const millis = ((HOUR_OF_DAY * 60 + MINUTE) * 60 + SECOND) * 1000 + MILLISECOND;
  const extraNanos = moment instanceof DateValue ? moment.extraNanos : 0;
  return Temporal.local(type, epochDayOf(YEAR, MONTH + 1, DAY_OF_MONTH), millis * 1e6 + extraNanos);
}

const TEMPORAL_TYPES = [
  'Year',
  'YearMonth',
  'MonthDay',
  'LocalDate',
  'LocalTime',
  'LocalDateTime',
  'OffsetDateTime',
  'ZonedDateTime',
] as const;

export const MOMENT_TABLE: MethodTable = methods('Moment', instance(Moment), [
  [
    'format(String pattern, TimeZone zone?) -> String',
    'As text, by a pattern such as yyyy-MM-dd HH:mm.',
    (self, call) => printDate(call.text(0), self.millis, call.has(1) ? zoneAmong(call) : self.zone, DEFAULT_LOCALE),
  ],
  ['plus(int days) -> Self', 'That many days later.', (self, call) => plusDays(self, call.int(0))],
  ['minus(int days) -> Self', 'That many days earlier.', (self, call) => plusDays(self, -call.int(0))],
  ['next() -> Self', 'A day later.', (self) => plusDays(self, 1)],
  ['previous() -> Self', 'A day earlier.', (self) => plusDays(self, -1)],
  [
    'getAt(int field) -> Number',
    'A field, such as Calendar.YEAR.',
    (self, call) => fieldsOf(self)[fieldOf(call.int(0))],
  ],
  [
    'putAt(int field, int value) -> void',
    'Changes a field, such as Calendar.YEAR.',
    voidly((self, call) => change(self, (calendar) => calendar.set(fieldOf(call.int(0)), call.int(1)))),
  ],
  ['set(Map fields) -> void', 'Changes fields such as year, month, date and hourOfDay.', voidly(setFields)],
  [
    'copyWith|updated(Map fields) -> Self',
    'A copy with other fields, such as year, month, date and hourOfDay.',
    (self, call) => setFields(copyOf(self), call),
  ],
  ['clearTime() -> Self', 'Moves it to the start of its day.', clearTime],
  ['clone() -> Self', 'A copy.', copyOf],
  [
    'upto(Moment end, Closure<Self> body) -> void',
    'Calls the closure with each day, up to and with the end.',
    (self, call) => walkDays(1, self, call),
  ],
  [
    'downto(Moment end, Closure<Self> body) -> void',
    'Calls the closure with each day, back to and with the end.',
    (self, call) => walkDays(-1, self, call),
  ],
  ['toInstant() -> Instant', 'Its instant.', (self) => self.toInstant()],
  ...TEMPORAL_TYPES.map(
    (type): Row<Moment> => [`to${type}() -> ${type}`, `As a ${type}.`, (self) => toTemporal(self, type)],
  ),
  ['toMonth() -> Month', 'Its month.', (self) => MONTHS[fieldsOf(self).MONTH] ?? null],
  [
    'toDayOfWeek() -> DayOfWeek',
    'Its day of the week.',
    (self) => DAYS_OF_WEEK[isoWeekday(fieldsOf(self).DAY_OF_WEEK) - 1] ?? null,
  ],
  ['getZoneId() -> ZoneId', 'Its zone.', (self) => self.zone.toZoneId()],
  [
    'getZoneOffset() -> ZoneOffset',
    'Its offset from UTC.',
    (self) => offsetZone(self.zone.offsetAt(self.millis) / 1000),
  ],
]);
