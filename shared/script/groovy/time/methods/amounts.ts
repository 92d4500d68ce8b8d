// The methods of Duration and Period.

import { textToParse } from '../../library/texts/strings.ts';
import { instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { Duration, Period } from '../values/amounts.ts';
import { durationBetween, lengthToTruncateBy, plusAmount, refuseUnit } from '../values/arithmetic.ts';
import { UNITS, Unit } from '../values/enums.ts';
import { Temporal } from '../values/temporal.ts';
import { countAt, long, partAt } from './arguments.ts';

const { DAYS, HOURS, MINUTES, SECONDS, MILLIS, NANOS } = UNITS;
const DURATION_UNITS = [DAYS, HOURS, MINUTES, SECONDS, MILLIS, NANOS];
const SIGNS = [
  ['plus', 1, 'longer'],
  ['minus', -1, 'shorter'],
] as const;

function exactLength(unit: Unit): bigint {
  if (unit.nanos <= DAYS.nanos) return unit.nanos;
  return fail(
    'UnsupportedTemporalTypeException',
    'Unit must not have an estimated duration',
    `A Duration cannot count in ${unit.text()}, whose length varies. Use a Period.`,
  );
}

function nonZero(divisor: bigint): bigint {
  return divisor === 0n ? fail('ArithmeticException', 'Cannot divide by zero') : divisor;
}

/** From seconds on, Java counts in the seconds that it keeps, which are rounded down. */
function wholeUnits(self: Duration, { nanos }: Unit): bigint {
  return (nanos < SECONDS.nanos ? self.nanos : self.seconds * SECONDS.nanos) / nanos;
}

function durationUnitRows(unit: Unit): Row<Duration>[] {
  const [name, plural] = [unit.text(), unit.name.toLowerCase()];
  return [
    [`to${name}() -> Number`, `Its length in whole ${plural}.`, (self) => long(wholeUnits(self, unit))],
    ...SIGNS.map(
      ([verb, sign, word]): Row<Duration> => [
        `${verb}${name}(int ${plural}) -> Duration`,
        `That many ${plural} ${word}.`,
        (self, call) => new Duration(self.nanos + countAt(call, 0) * BigInt(sign) * unit.nanos),
      ],
    ),
  ];
}

function signRows<Self>(signsOf: (self: Self) => number[]): Row<Self>[] {
  const isZero = (self: Self): boolean => signsOf(self).every((sign) => sign === 0);
  const isNegative = (self: Self): boolean => signsOf(self).some((sign) => sign < 0);
  return [
    ['isZero() -> Boolean', 'Whether it has no length.', isZero],
    ['isNegative() -> Boolean', 'Whether it goes back in time.', isNegative],
    ['isPositive() -> Boolean', 'Whether it goes forward in time.', (self) => !isZero(self) && !isNegative(self)],
    ['isNonnegative() -> Boolean', 'Whether it is zero or positive.', (self) => !isNegative(self)],
    ['isNonpositive() -> Boolean', 'Whether it is zero or negative.', (self) => isZero(self) || isNegative(self)],
  ];
}

const DURATION: readonly Row<Duration>[] = [
  ...DURATION_UNITS.flatMap(durationUnitRows),
  ...signRows<Duration>((self) => [Number(self.nanos)]),
  ...SIGNS.flatMap(([verb, sign, word]): Row<Duration>[] => [
    [
      `${verb}(Duration other) -> Duration`,
      `That much ${word}.`,
      (self, call) => new Duration(self.nanos + call.instance(0, Duration).nanos * BigInt(sign)),
    ],
    [
      `${verb}(int count, TemporalUnit unit?) -> Duration`,
      `That many units ${word}. By default they are seconds.`,
      (self, call) =>
        new Duration(
          self.nanos + countAt(call, 0) * BigInt(sign) * exactLength(call.has(1) ? call.instance(1, Unit) : SECONDS),
        ),
    ],
  ]),
  ['getSeconds() -> Number', 'Its length in seconds, rounded down.', (self) => long(self.seconds)],
  ['getNano|toNanosPart() -> Number', 'The nanoseconds beside its seconds.', (self) => self.nanoOfSecond],
  ['toDaysPart() -> Number', 'Its whole days.', (self) => long(wholeUnits(self, DAYS))],
  ['toHoursPart() -> Number', 'The hours beside its days.', (self) => Number(wholeUnits(self, HOURS) % 24n)],
  ['toMinutesPart() -> Number', 'The minutes beside its hours.', (self) => Number(wholeUnits(self, MINUTES) % 60n)],
  ['toSecondsPart() -> Number', 'The seconds beside its minutes.', (self) => Number(self.seconds % 60n)],
  ['toMillisPart() -> Number', 'The milliseconds beside its seconds.', (self) => Math.floor(self.nanoOfSecond / 1e6)],
  [
    'get|getAt(TemporalUnit unit) -> Number',
    'Its seconds, or the nanoseconds beside them.',
    (self, call) => {
      const unit = call.instance(0, Unit);
      return unit === SECONDS || unit === NANOS
        ? long(unit === NANOS ? self.nanoOfSecond : self.seconds)
        : refuseUnit(unit, self);
    },
  ],
  ['negated|negative() -> Duration', 'In the other direction.', (self) => new Duration(-self.nanos)],
  [
    'abs|positive() -> Duration',
    'Without its sign.',
    (self) => new Duration(self.nanos < 0n ? -self.nanos : self.nanos),
  ],
  ['next() -> Duration', 'A second longer.', (self) => new Duration(self.nanos + SECONDS.nanos)],
  ['previous() -> Duration', 'A second shorter.', (self) => new Duration(self.nanos - SECONDS.nanos)],
  [
    'multipliedBy|multiply(int factor) -> Duration',
    'That many times as long.',
    (self, call) => new Duration(self.nanos * countAt(call, 0)),
  ],
  [
    'dividedBy|div(int divisor) -> Duration',
    'That part of it.',
    (self, call) => new Duration(self.nanos / nonZero(countAt(call, 0))),
  ],
  [
    'dividedBy(Duration other) -> Number',
    'How many whole times the other fits into it.',
    (self, call) => long(self.nanos / nonZero(call.instance(0, Duration).nanos)),
  ],
  [
    'truncatedTo(TemporalUnit unit) -> Duration',
    'Without what is finer than the unit.',
    (self, call) => new Duration(self.nanos - (self.nanos % lengthToTruncateBy(call.instance(0, Unit)))),
  ],
];

const PERIOD_UNITS = [UNITS.YEARS, UNITS.MONTHS, DAYS];

function periodOf(count: number, unit: Unit): Period {
  return new Period(unit === UNITS.YEARS ? count : 0, unit === UNITS.MONTHS ? count : 0, count * unit.days);
}

function partOf(self: Period, unit: Unit): number {
  return self.parts[PERIOD_UNITS.indexOf(unit)] ?? refuseUnit(unit, self);
}

function periodUnitRows(unit: Unit): Row<Period>[] {
  const [name, plural] = [unit.text(), unit.name.toLowerCase()];
  return [
    [`get${name}() -> Number`, `The part of it that is ${plural}.`, (self) => partOf(self, unit)],
    [
      `with${name}(int ${plural}) -> Period`,
      `With another number of ${plural}.`,
      (self, call) => self.plus(periodOf(partAt(call, 0) - partOf(self, unit), unit)),
    ],
    ...SIGNS.map(
      ([verb, sign, word]): Row<Period> => [
        `${verb}${name}${unit === DAYS ? `|${verb}` : ''}(int ${plural}) -> Period`,
        `That many ${plural} ${word}.`,
        (self, call) => self.plus(periodOf(partAt(call, 0) * sign, unit)),
      ],
    ),
  ];
}

const PERIOD: readonly Row<Period>[] = [
  ...PERIOD_UNITS.flatMap(periodUnitRows),
  ...signRows<Period>((self) => [...self.parts]),
  ...SIGNS.map(
    ([verb, sign, word]): Row<Period> => [
      `${verb}(Period other) -> Period`,
      `That much ${word}.`,
      (self, call) => self.plus(call.instance(0, Period).times(sign)),
    ],
  ),
  [
    'get|getAt(TemporalUnit unit) -> Number',
    'One of its parts.',
    (self, call) => long(partOf(self, call.instance(0, Unit))),
  ],
  ['toTotalMonths() -> Number', 'Its years and months, in months.', (self) => long(self.totalMonths)],
  [
    'normalized() -> Period',
    'With fewer than twelve months.',
    (self) => Period.ofMonths(self.totalMonths, self.parts[2]),
  ],
  ['negated|negative() -> Period', 'In the other direction.', (self) => self.times(-1)],
  [
    'multipliedBy|multiply(int factor) -> Period',
    'That many times as long.',
    (self, call) => self.times(partAt(call, 0)),
  ],
];

export const AMOUNT_TABLES: readonly MethodTable[] = [
  methods('Duration', instance(Duration), DURATION),
  methods('Period', instance(Period), PERIOD),
  methods('TemporalAmount', (self) => (self instanceof Period ? self : instance(Duration)(self)), [
    [
      'addTo(Temporal time) -> time',
      'That much after the time.',
      (self, call) => plusAmount(call.instance(0, Temporal), self, 1),
    ],
    [
      'subtractFrom(Temporal time) -> time',
      'That much before the time.',
      (self, call) => plusAmount(call.instance(0, Temporal), self, -1),
    ],
  ]),
  statics('Duration', [
    ['ZERO -> Duration', 'No time.', () => new Duration(0n)],
    ...DURATION_UNITS.map(
      (unit): Row<null> => [
        `of${unit.text()}(int count${unit === SECONDS ? ', int nanos?' : ''}) -> Duration`,
        `That many ${unit.name.toLowerCase()}.`,
        (_, call) => new Duration(countAt(call, 0) * unit.nanos + countAt(call, 1)),
      ],
    ),
    [
      'of(int count, TemporalUnit unit) -> Duration',
      'That many units.',
      (_, call) => new Duration(countAt(call, 0) * exactLength(call.instance(1, Unit))),
    ],
    [
      'between(Temporal start, Temporal end) -> Duration',
      'The time from one to the other.',
      (_, call) => durationBetween(call.instance(0, Temporal), call.instance(1, Temporal)),
    ],
    [
      'parse(Object text) -> Duration',
      'Reads a text such as PT1H30M.',
      (_, call) => Duration.parse(textToParse(call, 0)),
    ],
  ]),
  statics('Period', [
    ['ZERO -> Period', 'No time.', () => new Period(0, 0, 0)],
    ...[...PERIOD_UNITS, UNITS.WEEKS].map(
      (unit): Row<null> => [
        `of${unit.text()}(int count) -> Period`,
        `That many ${unit.name.toLowerCase()}.`,
        (_, call) => periodOf(partAt(call, 0), unit),
      ],
    ),
    [
      'of(int years, int months, int days) -> Period',
      'From its parts.',
      (_, call) => new Period(partAt(call, 0), partAt(call, 1), partAt(call, 2)),
    ],
    [
      'between(WithYear start, WithYear end) -> Period',
      'The years, months and days from one date to the other.',
      (_, call) => Period.between(call.instance(0, Temporal).epochDay, call.instance(1, Temporal).epochDay),
    ],
    ['parse(Object text) -> Period', 'Reads a text such as P1Y2M.', (_, call) => Period.parse(textToParse(call, 0))],
  ]),
];
