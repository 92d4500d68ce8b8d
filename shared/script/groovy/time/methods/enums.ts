// The methods of days of the week, months, units and fields.

import { EnumValue, enumTable } from '../../library/enums.ts';
import { Locale } from '../../locales/locale.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import type { ClassName } from '../../values/classes.ts';
import { fail } from '../../values/exceptions.ts';
import { GroovyObject, isTrue } from '../../values/value.ts';
import { namesOf } from '../patterns/letters.ts';
import { Duration } from '../values/amounts.ts';
import { unitsBetween } from '../values/arithmetic.ts';
import { epochDayOf, ISO_WEEKS, lengthOfMonth, US_WEEKS, type WeekRule } from '../values/civil.ts';
import {
  DAYS_OF_WEEK,
  FORMAT_STYLES,
  MONTHS,
  QUARTERS,
  RESOLVER_STYLES,
  TEXT_STYLES,
  UNITS,
  Unit,
} from '../values/enums.ts';
import { FIELDS, Field, ISO_FIELDS, weekFieldsOf } from '../values/fields.ts';
import { LEAP_YEAR, Temporal } from '../values/temporal.ts';
import { long, partAt } from './arguments.ts';

function numbered(type: ClassName, family: readonly EnumValue[], field: Field): MethodTable {
  const of = (number: number): EnumValue =>
    family[number - 1] ?? fail('DateTimeException', `Invalid value for ${field.text()}: ${number}`);
  return enumTable(type, family, [
    [`of(int number) -> ${type}`, 'The one of that number, from 1.', (_, call) => of(partAt(call, 0))],
    [
      `from(TemporalAccessor date) -> ${type}`,
      'That of a date.',
      (_, call) => of(field.of(call.instance(0, Temporal))),
    ],
  ]);
}

function displayName(self: EnumValue, call: Call): string {
  const { name } = call.instance(0, EnumValue);
  const letter = self.type === 'DayOfWeek' ? 'E' : name.endsWith('STANDALONE') ? 'L' : 'M';
  const count = 3 + ['SHORT', 'FULL', 'NARROW'].findIndex((width) => name.startsWith(width));
  return namesOf(letter, count, Locale.among(call.args))[self.ordinal] ?? '';
}

const CYCLE: readonly Row<EnumValue>[] = [
  ['getValue() -> Number', 'Its number, from 1.', (self) => self.ordinal + 1],
  ['plus(int steps) -> Self', 'That many later.', (self, call) => self.plus(partAt(call, 0))],
  ['minus(int steps) -> Self', 'That many earlier.', (self, call) => self.plus(-partAt(call, 0))],
  ['getDisplayName(TextStyle style, Locale locale) -> String', 'Its name in a language.', displayName],
];

function sampleYear(isLeap: boolean): number {
  return isLeap ? LEAP_YEAR : LEAP_YEAR + 1;
}

function firstDayOfYear({ ordinal }: EnumValue, call: Call): number {
  const year = sampleYear(isTrue(call.value(0)));
  return epochDayOf(year, ordinal + 1, 1) - epochDayOf(year, 1, 0);
}

class Weeks extends GroovyObject {
  constructor(readonly rule: WeekRule) {
    super();
  }

  get type(): 'WeekFields' {
    return 'WeekFields';
  }
}

const WEEK_FIELD_HELP = [
  ['dayOfWeek', 'The field for the day, counted from the first of the week.'],
  ['weekOfMonth', 'The field for the week of the month.'],
  ['weekOfYear', 'The field for the week of the year, from 0 or 1.'],
  ['weekOfWeekBasedYear', 'The field for the week, in years that have whole weeks.'],
  ['weekBasedYear', 'The field for the year that the week counts to.'],
] as const;

export const ENUM_TABLES: readonly MethodTable[] = [
  numbered('DayOfWeek', DAYS_OF_WEEK, FIELDS.DAY_OF_WEEK),
  methods('DayOfWeek', instance(EnumValue), [
    ...CYCLE,
    ['isWeekend() -> Boolean', 'Whether it is Saturday or Sunday.', (self) => self.ordinal >= 5],
    ['isWeekday() -> Boolean', 'Whether it is from Monday to Friday.', (self) => self.ordinal < 5],
  ]),
  numbered('Month', MONTHS, FIELDS.MONTH_OF_YEAR),
  methods('Month', instance(EnumValue), [
    ...CYCLE,
    [
      'length(Boolean inLeapYear) -> Number',
      'How many days it has.',
      (self, call) => lengthOfMonth(sampleYear(isTrue(call.value(0))), self.ordinal + 1),
    ],
    [
      'minLength() -> Number',
      'Its days in a common year.',
      (self) => lengthOfMonth(sampleYear(false), self.ordinal + 1),
    ],
    ['maxLength() -> Number', 'Its days in a leap year.', (self) => lengthOfMonth(sampleYear(true), self.ordinal + 1)],
    ['firstDayOfYear(Boolean inLeapYear) -> Number', 'The day of the year that it starts on.', firstDayOfYear],
    [
      'firstMonthOfQuarter() -> Month',
      'The month that its quarter starts with.',
      (self) => self.plus(-(self.ordinal % 3)),
    ],
  ]),
  enumTable('TextStyle', TEXT_STYLES),
  enumTable('FormatStyle', FORMAT_STYLES),
  enumTable('ResolverStyle', RESOLVER_STYLES),
  enumTable('ChronoUnit', Object.values(UNITS)),
  methods('TemporalUnit', instance(Unit), [
    [
      'between(Temporal start, Temporal end) -> Number',
      'How many whole units there are from one to the other.',
      (self, call) => long(unitsBetween(call.instance(0, Temporal), call.instance(1, Temporal), self)),
    ],
    ['getDuration() -> Duration', 'Its length, or an estimate of that.', (self) => new Duration(self.nanos)],
    ['isDateBased|isDurationEstimated() -> Boolean', 'Whether it is a day or longer.', (self) => self.isDateBased],
    ['isTimeBased() -> Boolean', 'Whether it is shorter than a day.', (self) => !self.isDateBased],
  ]),
  enumTable('ChronoField', Object.values(FIELDS)),
  methods('TemporalField', instance(Field), [
    [
      'getFrom(TemporalAccessor date) -> Number',
      'Its value in a date.',
      (self, call) => long(self.of(call.instance(0, Temporal))),
    ],
  ]),
  statics('IsoFields', [
    ...Object.entries(ISO_FIELDS).map(
      ([name, field]): Row<null> => [`${name} -> TemporalField`, 'A field of ISO 8601.', () => field],
    ),
    ['QUARTER_YEARS -> TemporalUnit', 'The unit of three months.', () => QUARTERS],
  ]),
  statics('WeekFields', [
    ['ISO -> WeekFields', 'Weeks from Monday. The first has four days or more.', () => new Weeks(ISO_WEEKS)],
    ['SUNDAY_START -> WeekFields', 'Weeks from Sunday.', () => new Weeks(US_WEEKS)],
    [
      'of(Locale locale) -> WeekFields',
      'The weeks of a country.',
      (_, call) => new Weeks(Locale.among(call.args).weekRule),
    ],
    [
      'of(DayOfWeek firstDay, int leastDays) -> WeekFields',
      'Weeks by a rule of your own.',
      (_, call) => new Weeks({ firstDay: partAt(call, 0), leastDays: partAt(call, 1) }),
    ],
  ]),
  methods('WeekFields', instance(Weeks), [
    ...WEEK_FIELD_HELP.map(
      ([name, help]): Row<Weeks> => [`${name}() -> TemporalField`, help, ({ rule }) => weekFieldsOf(rule)[name]],
    ),
    [
      'getFirstDayOfWeek() -> DayOfWeek',
      'The day that a week starts on.',
      ({ rule }) => DAYS_OF_WEEK[rule.firstDay - 1] ?? null,
    ],
    ['getMinimalDaysInFirstWeek() -> Number', 'The fewest days of a first week.', ({ rule }) => rule.leastDays],
  ]),
];
