// The methods that all dates and times have, with those that Groovy adds.

import type { Step } from '../../../../runtime/step.ts';
import { EnumValue } from '../../library/enums.ts';
import { type Call, instance, type MethodTable, methods, type Row } from '../../operations/method.ts';
import type { ClassName } from '../../values/classes.ts';
import { fail } from '../../values/exceptions.ts';
import type { GroovyValue } from '../../values/value.ts';
import { Formatter } from '../patterns/formatter.ts';
import { Duration, Period } from '../values/amounts.ts';
import {
  durationBetween,
  hasUnit,
  plusAmount,
  plusUnits,
  stepOf,
  truncated,
  unitsBetween,
} from '../values/arithmetic.ts';
import { UNITS, Unit } from '../values/enums.ts';
import { FIELDS, Field } from '../values/fields.ts';
import { Temporal } from '../values/temporal.ts';
import { adjusted } from './adjusters.ts';
import { countAt, long, partAt } from './arguments.ts';
import { walk } from './walk.ts';

/** By the instant alone, where `compareTo` also goes by the zone. */
function order(self: Temporal, call: Call): number {
  const other = call.instance(0, Temporal);
  if (other.type !== self.type)
    fail('MissingMethodException', `A ${self.type} cannot be compared with a ${other.type}.`);
  return Number(self.epochNanos - other.epochNanos);
}

function amountUntil(self: Temporal, call: Call): Duration | Period {
  const other = call.instance(0, Temporal);
  if (other.type !== self.type) fail('GroovyRuntimeException', 'Temporal arguments must be of the same type.');
  return stepOf(self).isDateBased ? Period.between(self.epochDay, other.epochDay) : durationBetween(self, other);
}

function walkUnits(direction: 1 | -1, self: Temporal, call: Call): Step<GroovyValue> {
  const unit = call.has(2) ? call.instance(1, Unit) : stepOf(self);
  return walk(direction, self, call, {
    next: (current) => plusUnits(current, BigInt(direction), unit),
    orderToEnd: (current) => order(current, call),
  });
}

function movingRows(name: string, sign: 1 | -1, word: string): Row<Temporal>[] {
  return [
    [
      `${name}(int count, TemporalUnit unit?) -> Self`,
      `That many units ${word}. By default they are days for a date, and seconds for a time.`,
      (self, call) =>
        plusUnits(self, countAt(call, 0) * BigInt(sign), call.has(1) ? call.instance(1, Unit) : stepOf(self)),
    ],
    [
      `${name}(TemporalAmount amount) -> Self`,
      `A Duration or a Period ${word}.`,
      (self, { args: [amount = null] }) =>
        plusAmount(self, amount instanceof Period ? amount : instance(Duration)(amount), sign),
    ],
    [
      `${sign > 0 ? 'next' : 'previous'}() -> Self`,
      `One step ${word}.`,
      (self) => plusUnits(self, BigInt(sign), stepOf(self)),
    ],
  ];
}

function walkingRows(name: string, direction: 1 | -1): Row<Temporal>[] {
  const help = 'Calls the closure at each step, up to and with the end.';
  return ['', 'TemporalUnit unit, '].map((unit) => [
    `${name}(Temporal end, ${unit}Closure<Self> body) -> void`,
    help,
    (self, call) => walkUnits(direction, self, call),
  ]);
}

function formatInStyle(self: Temporal, call: Call): string {
  const { ordinal } = call.instance(0, EnumValue);
  const [date, time] = (['WithDate', 'WithTime'] as const).map((part) => (self.has(part) ? ordinal : undefined));
  return Formatter.localized(date, time).format(self);
}

const TEMPORAL: readonly Row<Temporal>[] = [
  ...movingRows('plus', 1, 'later'),
  ...movingRows('minus', -1, 'earlier'),
  ...walkingRows('upto', 1),
  ...walkingRows('downto', -1),
  ['get(TemporalField field) -> Number', 'The value of a field.', (self, call) => call.instance(0, Field).of(self)],
  [
    'getLong|getAt(TemporalField field) -> Number',
    'The value of a field.',
    (self, call) => long(call.instance(0, Field).of(self)),
  ],
  [
    'isSupported(TemporalField field) -> Boolean',
    'Whether it has the field.',
    (self, call) => call.instance(0, Field).isIn(self),
  ],
  [
    'isSupported(TemporalUnit unit) -> Boolean',
    'Whether it counts in the unit.',
    (self, call) => hasUnit(self, call.instance(0, Unit)),
  ],
  [
    'with(TemporalField field, int value) -> Self',
    'With one field changed.',
    (self, call) => call.instance(0, Field).set(self, partAt(call, 1)),
  ],
  [
    'with(TemporalAdjuster change) -> Self',
    'Moved by an adjuster, or to a day of the week, a month, a date or a time.',
    (self, call) => adjusted(self, call.value(0)),
  ],
  [
    'until(Temporal end, TemporalUnit unit) -> Number',
    'How many whole units there are to the end.',
    (self, call) => long(unitsBetween(self, call.instance(0, Temporal), call.instance(1, Unit))),
  ],
  ['rightShift(Temporal end) -> TemporalAmount', 'The same as >>: the Period or the Duration to the end.', amountUntil],
  ['isBefore(Temporal other) -> Boolean', 'Whether it is earlier.', (self, call) => order(self, call) < 0],
  ['isAfter(Temporal other) -> Boolean', 'Whether it is later.', (self, call) => order(self, call) > 0],
  ['isEqual(Temporal other) -> Boolean', 'Whether it is the same moment.', (self, call) => order(self, call) === 0],
  ['format(DateTimeFormatter format) -> String', 'As text.', (self, call) => call.instance(0, Formatter).format(self)],
  [
    'format(String pattern) -> String',
    'As text, by a pattern.',
    (self, call) => Formatter.ofPattern(call.text(0)).format(self),
  ],
  ['format(FormatStyle style) -> String', 'As text, in a style of US English.', formatInStyle],
];

function unitRows(...units: Unit[]): Row<Temporal>[] {
  return units.flatMap((unit): Row<Temporal>[] => {
    const [name, plural] = [unit.text(), unit.name.toLowerCase()];
    return [
      [
        `plus${name}(int ${plural}) -> Self`,
        `That many ${plural} later.`,
        (self, call) => plusUnits(self, countAt(call, 0), unit),
      ],
      [
        `minus${name}(int ${plural}) -> Self`,
        `That many ${plural} earlier.`,
        (self, call) => plusUnits(self, -countAt(call, 0), unit),
      ],
    ];
  });
}

/** @param getter Where it is not named as the setter is. */
function fieldRows(name: string, what: string, field: Field, getter = name): Row<Temporal>[] {
  return [
    [`get${getter}() -> Number`, `Its ${what}.`, (self) => field.of(self)],
    [`with${name}(int value) -> Self`, `With another ${what}.`, (self, call) => field.set(self, partAt(call, 0))],
  ];
}

const TRUNCATED: Row<Temporal> = [
  'truncatedTo(TemporalUnit unit) -> Self',
  'Without what is finer than the unit.',
  (self, call) => truncated(self, call.instance(0, Unit)),
];

export function temporalTable(receiver: ClassName, rows: readonly Row<Temporal>[]): MethodTable {
  return methods(receiver, instance(Temporal), rows);
}

export const TEMPORAL_TABLES: readonly MethodTable[] = [
  temporalTable('Temporal', TEMPORAL),
  temporalTable('WithYear', [...unitRows(UNITS.YEARS), ...fieldRows('Year', 'year', FIELDS.YEAR)]),
  temporalTable('WithMonth', [
    ...unitRows(UNITS.MONTHS),
    ...fieldRows('Month', 'month, from 1', FIELDS.MONTH_OF_YEAR, 'MonthValue'),
  ]),
  temporalTable('MonthDay', fieldRows('DayOfMonth', 'day of the month', FIELDS.DAY_OF_MONTH)),
  temporalTable('WithDate', [
    ...unitRows(UNITS.WEEKS, UNITS.DAYS),
    ...fieldRows('DayOfMonth', 'day of the month', FIELDS.DAY_OF_MONTH),
    ...fieldRows('DayOfYear', 'day of the year', FIELDS.DAY_OF_YEAR),
  ]),
  temporalTable('WithTime', [
    ...unitRows(UNITS.HOURS, UNITS.MINUTES, UNITS.SECONDS, UNITS.NANOS),
    ...fieldRows('Hour', 'hour', FIELDS.HOUR_OF_DAY),
    ...fieldRows('Minute', 'minute', FIELDS.MINUTE_OF_HOUR),
    ...fieldRows('Second', 'second', FIELDS.SECOND_OF_MINUTE),
    ...fieldRows('Nano', 'nanosecond', FIELDS.NANO_OF_SECOND),
    TRUNCATED,
  ]),
  temporalTable('Instant', [...unitRows(UNITS.SECONDS, UNITS.MILLIS, UNITS.NANOS), TRUNCATED]),
];
