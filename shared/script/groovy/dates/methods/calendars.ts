// Making, reading and changing a Calendar.

import { now } from '../../library/system.ts';
import { Locale } from '../../locales/locale.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics, voidly } from '../../operations/method.ts';
import { long } from '../../time/methods/arguments.ts';
import { ISO_WEEKS, isLeapYear } from '../../time/values/civil.ts';
import { DAYS_OF_WEEK, MONTHS } from '../../time/values/enums.ts';
import { Temporal } from '../../time/values/temporal.ts';
import { compare } from '../../values/order.ts';
import { isTrue } from '../../values/value.ts';
import { LETTER_FIELDS, namesFor } from '../formats/letters.ts';
import { Calendar } from '../values/calendar.ts';
import { DateValue } from '../values/date.ts';
import { calendarWeekday, isoWeekday } from '../values/days.ts';
import { FIELD_BOUNDS, FIELD_NAMES } from '../values/fields.ts';
import { TimeZone, UTC } from '../values/time-zone.ts';
import { fieldOf, intsOf, zoneAmong } from './arguments.ts';
import { daysBetween } from './moments.ts';

const LONG = 2;

function constants(help: string, entries: readonly (readonly [string, number])[]): Row<unknown>[] {
  return entries.map(([name, value]) => [`${name} -> Number`, help, () => value]);
}

const CONSTANTS = [
  ...constants('A field of a date.', [
    ...FIELD_NAMES.map((name, index) => [name, index] as const),
    ['DATE', FIELD_NAMES.indexOf('DAY_OF_MONTH')],
  ]),
  ...constants(
    'A month. They count from 0.',
    MONTHS.map(({ name }, index) => [name, index]),
  ),
  ...constants(
    'A day of the week. They count from 1 for Sunday.',
    DAYS_OF_WEEK.map(({ name }, index) => [name, calendarWeekday(index + 1)]),
  ),
  ...constants('A half of the day.', [
    ['AM', 0],
    ['PM', 1],
  ]),
  ...constants('A length of names.', [
    ['SHORT|SHORT_FORMAT', 1],
    ['LONG|LONG_FORMAT', LONG],
  ]),
];

function current(name: string): Row<null>[] {
  const make = (_: null, call: Call): Calendar =>
    new Calendar(now(call), zoneAmong(call), Locale.among(call.args).weekRule);
  return [
    [`${name}(TimeZone zone?, Locale locale?) -> GregorianCalendar`, 'Now, in a zone or in UTC.', make],
    [`${name}(Locale locale) -> GregorianCalendar`, 'Now, with the weeks of a country.', make],
  ];
}

function onDate(_: null, call: Call): Calendar {
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = intsOf(call);
  return new Calendar(undefined, UTC).setParts([year, month, day, hour, minute, second, 0]);
}

function displayName(self: Calendar, call: Call): string | null {
  const field = fieldOf(call.int(0));
  const letter = [...'GMEa'].find((each) => LETTER_FIELDS[each] === field);
  return letter
    ? (namesFor(letter, call.int(1) === LONG, Locale.among(call.args))[self.fields()[field]] ?? null)
    : null;
}

/** As in Java, a Calendar is neither before nor after what is no Calendar, not even a Date. */
function orderAgainst(self: Calendar, call: Call): number {
  return self.compareTo(call.value(0)) ?? 0;
}

export const CALENDAR_TABLES: readonly MethodTable[] = [
  statics('Calendar', [...CONSTANTS, ...current('getInstance')]),
  statics('GregorianCalendar', [
    ...CONSTANTS,
    ...current('new|getInstance'),
    [
      'new(int year, int month, int day, int hour?, int minute?, int second?) -> GregorianCalendar',
      'That time in UTC. Months count from 0.',
      onDate,
    ],
    [
      'from(ZonedDateTime time) -> GregorianCalendar',
      'That time, with the weeks of ISO 8601.',
      (_, call) =>
        new Calendar(call.instance(0, Temporal).epochMillis, TimeZone.from(call.instance(0, Temporal).zone), ISO_WEEKS),
    ],
  ]),
  methods('Calendar', instance(Calendar), [
    ...CONSTANTS,
    [
      'get(int field) -> Number',
      'A field, such as Calendar.YEAR.',
      (self, call) => self.fields()[fieldOf(call.int(0))],
    ],
    [
      'set(int field, int value) -> void',
      'Changes a field.',
      voidly((self, call) => self.set(fieldOf(call.int(0)), call.int(1))),
    ],
    [
      'set(int year, int month, int day, int hour?, int minute?, int second?) -> void',
      'Changes these fields, and keeps the rest. Months count from 0.',
      voidly((self, call) => self.setParts(intsOf(call))),
    ],
    [
      'add(int field, int amount) -> void',
      'Moves it by an amount of a field.',
      voidly((self, call) => self.add(fieldOf(call.int(0)), call.int(1))),
    ],
    [
      'roll(int field, int amount) -> void',
      'Moves one field round, and keeps the larger ones.',
      voidly((self, call) => self.roll(fieldOf(call.int(0)), call.int(1))),
    ],
    [
      'roll(int field, Boolean isUp) -> void',
      'Moves one field round by one.',
      voidly((self, call) => self.roll(fieldOf(call.int(0)), call.value(1) ? 1 : -1)),
    ],
    [
      'clear(int field?) -> void',
      'Forgets a field, or all of them.',
      voidly((self, call) => self.clear(call.has(0) ? [fieldOf(call.int(0))] : FIELD_NAMES)),
    ],
    ['getTime() -> Date', 'As a Date.', (self) => new DateValue(self.millis)],
    [
      'setTime(Date date) -> void',
      'Moves it to a Date.',
      voidly((self, call) => {
        self.millis = call.instance(0, DateValue).millis;
      }),
    ],
    ['getTimeInMillis() -> Number', 'Milliseconds since 1970.', (self) => long(self.millis)],
    [
      'setTimeInMillis(int milliseconds) -> void',
      'Moves it to that long after 1970.',
      voidly((self, call) => {
        self.millis = call.double(0);
      }),
    ],
    ['getTimeZone() -> TimeZone', 'Its zone.', (self) => self.zone],
    ['setTimeZone(TimeZone zone) -> void', 'Changes its zone.', voidly((self, call) => self.setZone(zoneAmong(call)))],
    ['isLenient() -> Boolean', 'Whether a field may run over into the next.', (self) => self.isLenient],
    [
      'setLenient(Boolean isLenient) -> void',
      'With false, a date that does not exist is an error.',
      voidly((self, call) => {
        self.isLenient = isTrue(call.value(0));
      }),
    ],
    [
      'getFirstDayOfWeek() -> Number',
      'The day that its weeks start on.',
      (self) => calendarWeekday(self.weeks.firstDay),
    ],
    [
      'setFirstDayOfWeek(int day) -> void',
      'Changes the day that its weeks start on.',
      voidly((self, call) => self.setWeeks({ ...self.weeks, firstDay: isoWeekday(call.int(0)) })),
    ],
    ['getMinimalDaysInFirstWeek() -> Number', 'The fewest days of a first week.', (self) => self.weeks.leastDays],
    [
      'setMinimalDaysInFirstWeek(int days) -> void',
      'Changes the fewest days of a first week.',
      voidly((self, call) => self.setWeeks({ ...self.weeks, leastDays: call.int(0) })),
    ],
    ['getWeekYear() -> Number', 'The year that its week counts to.', (self) => self.fields().WEEK_YEAR],
    [
      'getActualMaximum(int field) -> Number',
      'The most that a field can be, in its month or year.',
      (self, call) => self.actualMaximum(fieldOf(call.int(0))),
    ],
    [
      'getMaximum(int field) -> Number',
      'The most that a field can ever be.',
      (_, call) => FIELD_BOUNDS[fieldOf(call.int(0))][1],
    ],
    [
      'getActualMinimum|getMinimum(int field) -> Number',
      'The least that a field can be.',
      (_, call) => FIELD_BOUNDS[fieldOf(call.int(0))][0],
    ],
    [
      'getDisplayName(int field, int length, Locale locale) -> String',
      'The name of its month or its day of the week.',
      displayName,
    ],
    [
      'isLeapYear(int year) -> Boolean',
      'Whether that year has 366 days.',
      (_, call) => (call.int(0) < 1582 ? call.int(0) % 4 === 0 : isLeapYear(call.int(0))),
    ],
    [
      'before(Object other) -> Boolean',
      'Whether it is earlier than another Calendar.',
      (self, call) => orderAgainst(self, call) < 0,
    ],
    [
      'after(Object other) -> Boolean',
      'Whether it is later than another Calendar.',
      (self, call) => orderAgainst(self, call) > 0,
    ],
    [
      'compareTo(Calendar other) -> Number',
      'Negative, zero or positive.',
      (self, call) => compare(self, call.instance(0, Calendar)),
    ],
    [
      'minus(Calendar other) -> Number',
      'The days since the other.',
      (self, call) => daysBetween(call.instance(0, Calendar), self),
    ],
  ]),
];
