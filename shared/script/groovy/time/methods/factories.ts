// The static methods that make dates and times.
import { now } from '../../library/system.ts';
import { textToParse } from '../../library/texts/strings.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { GroovyObject } from '../../values/value.ts';
import { Formatter } from '../patterns/formatter.ts';
import { DEFAULT_FORMATTERS } from '../patterns/standard.ts';
import { DAY_NANOS, epochDayOf, isLeapYear, SECOND_NANOS } from '../values/civil.ts';
import { UNITS } from '../values/enums.ts';
import { FIELDS, validDay, validDayOfYear, validNanoOfDay } from '../values/fields.ts';
import { LEAP_YEAR, Temporal, type TemporalType } from '../values/temporal.ts';
import { UTC_OFFSET, type Zone } from '../values/zone.ts';
import { countAt, long, partAt, zoneAt } from './arguments.ts';

class Clock extends GroovyObject {
  /** @param stoppedAt Left out for the clock of the run. */
  constructor(
    readonly zone: Zone,
    private readonly stoppedAt?: Temporal,
  ) {
    super();
  }

  get type(): 'Clock' {
    return 'Clock';
  }

  read(type: TemporalType, call: Call): Temporal {
    const instant = this.stoppedAt ?? Temporal.atMillis('Instant', now(call));
    return Temporal.atInstant(type, instant.epochNanos, this.zone);
  }
}

function dayAt(call: Call): number {
  return validDay(partAt(call, 0), partAt(call, 1), partAt(call, 2));
}

/** From up to four whole numbers, the first of them at this index. */
export function nanoOfDayAt(call: Call, from: number): number {
  return validNanoOfDay(partAt(call, from), partAt(call, from + 1), partAt(call, from + 2), partAt(call, from + 3));
}

function commonRows(type: TemporalType): Row<null>[] {
  const parse = (call: Call, formatter: Formatter): Temporal => formatter.parse(textToParse(call, 0), type);
  return [
    [`now(ZoneId zone?) -> ${type}`, 'The present.', (_, call) => new Clock(zoneAt(call, 0)).read(type, call)],
    [`now(Clock clock) -> ${type}`, 'What the clock shows.', (_, call) => call.instance(0, Clock).read(type, call)],
    [
      `from(TemporalAccessor other) -> ${type}`,
      'That part of another value.',
      (_, call) => call.instance(0, Temporal).to(type),
    ],
    [
      `parse(Object text, DateTimeFormatter format?) -> ${type}`,
      'Reads a text, by default as ISO 8601.',
      (_, call) => parse(call, call.has(1) ? call.instance(1, Formatter) : DEFAULT_FORMATTERS[type]),
    ],
    [
      `parse(Object text, String pattern) -> ${type}`,
      'Reads a text by a pattern.',
      (_, call) => parse(call, Formatter.ofPattern(call.text(1))),
    ],
  ];
}

function ofInstant(type: TemporalType): Row<null> {
  return [
    `ofInstant(Instant instant, ZoneId zone) -> ${type}`,
    'What it is in that zone at that instant.',
    (_, call) => Temporal.atInstant(type, call.instance(0, Temporal).epochNanos, zoneAt(call, 1)),
  ];
}

function zonedRows(type: TemporalType): Row<null>[] {
  const inZone = (call: Call, epochDay: number, nanoOfDay: number): Temporal =>
    Temporal.local(type, epochDay, nanoOfDay, zoneAt(call, call.args.length - 1));
  return [
    ofInstant(type),
    [
      `of(LocalDateTime time, ZoneId zone) -> ${type}`,
      'That time in a zone.',
      (_, call) => inZone(call, call.instance(0, Temporal).epochDay, call.instance(0, Temporal).nanoOfDay),
    ],
    [
      `of(LocalDate date, LocalTime time, ZoneId zone) -> ${type}`,
      'That date and time in a zone.',
      (_, call) => inZone(call, call.instance(0, Temporal).epochDay, call.instance(1, Temporal).nanoOfDay),
    ],
    [
      `of(int year, int month, int day, int hour, int minute, int second, int nano, ZoneId zone) -> ${type}`,
      'From its parts.',
      (_, call) => inZone(call, dayAt(call), nanoOfDayAt(call, 3)),
    ],
  ];
}

/** A row for a month by its number, and one for a Month. */
function byMonth(signature: string, make: (call: Call) => Temporal): Row<null>[] {
  return [signature, signature.replace('int month', 'Month month')].map((each) => [
    each,
    'From its parts.',
    (_, call) => make(call),
  ]);
}

function extremes(type: TemporalType): Row<null>[] {
  const [least, greatest] = FIELDS.YEAR.definition.range;
  return [
    [`MIN -> ${type}`, 'The earliest.', () => Temporal.local(type, epochDayOf(least, 1, 1))],
    [`MAX -> ${type}`, 'The latest.', () => Temporal.local(type, epochDayOf(greatest, 12, 31), DAY_NANOS - 1)],
  ];
}

function time(nanoOfDay: number): Temporal {
  return Temporal.local('LocalTime', 0, nanoOfDay);
}

function epochNanosAt(call: Call): bigint {
  return countAt(call, 0) * UNITS.SECONDS.nanos + countAt(call, 1);
}

function factories(type: TemporalType, rows: readonly Row<null>[]): MethodTable {
  return statics(type, [...commonRows(type), ...rows]);
}

export const FACTORY_TABLES: readonly MethodTable[] = [
  factories('LocalDate', [
    ...byMonth('of(int year, int month, int day) -> LocalDate', (call) => Temporal.local('LocalDate', dayAt(call))),
    ofInstant('LocalDate'),
    [
      'ofEpochDay(int days) -> LocalDate',
      'That many days after 1970.',
      (_, call) => Temporal.local('LocalDate', partAt(call, 0)),
    ],
    [
      'ofYearDay(int year, int day) -> LocalDate',
      'That day of the year.',
      (_, call) => Temporal.local('LocalDate', validDayOfYear(partAt(call, 0), partAt(call, 1))),
    ],
    ['EPOCH -> LocalDate', 'The first day of 1970.', () => Temporal.local('LocalDate', 0)],
    ...extremes('LocalDate'),
  ]),
  factories('LocalTime', [
    [
      'of(int hour, int minute, int second?, int nano?) -> LocalTime',
      'From its parts.',
      (_, call) => time(nanoOfDayAt(call, 0)),
    ],
    ofInstant('LocalTime'),
    [
      'ofSecondOfDay(int seconds) -> LocalTime',
      'That long after midnight.',
      (_, call) => time(FIELDS.SECOND_OF_DAY.checked(partAt(call, 0)) * SECOND_NANOS),
    ],
    [
      'ofNanoOfDay(int nanos) -> LocalTime',
      'That long after midnight.',
      (_, call) => time(FIELDS.NANO_OF_DAY.checked(partAt(call, 0))),
    ],
    ['MIDNIGHT -> LocalTime', 'The start of the day.', () => time(0)],
    ['NOON -> LocalTime', 'The middle of the day.', () => time(DAY_NANOS / 2)],
    ...extremes('LocalTime'),
  ]),
  factories('LocalDateTime', [
    ...byMonth(
      'of(int year, int month, int day, int hour, int minute, int second?, int nano?) -> LocalDateTime',
      (call) => Temporal.local('LocalDateTime', dayAt(call), nanoOfDayAt(call, 3)),
    ),
    [
      'of(LocalDate date, LocalTime time) -> LocalDateTime',
      'That time on that date.',
      (_, call) =>
        Temporal.local('LocalDateTime', call.instance(0, Temporal).epochDay, call.instance(1, Temporal).nanoOfDay),
    ],
    ofInstant('LocalDateTime'),
    [
      'ofEpochSecond(int seconds, int nano, ZoneOffset offset) -> LocalDateTime',
      'That long after 1970, at an offset.',
      (_, call) => Temporal.atInstant('LocalDateTime', epochNanosAt(call), zoneAt(call, 2)),
    ],
    ...extremes('LocalDateTime'),
  ]),
  factories('ZonedDateTime', zonedRows('ZonedDateTime')),
  factories('OffsetDateTime', zonedRows('OffsetDateTime')),
  factories('Instant', [
    [
      'ofEpochSecond(int seconds, int nanos?) -> Instant',
      'That long after 1970.',
      (_, call) => Temporal.atInstant('Instant', epochNanosAt(call)),
    ],
    [
      'ofEpochMilli(int milliseconds) -> Instant',
      'That long after 1970.',
      (_, call) => Temporal.atInstant('Instant', countAt(call, 0) * UNITS.MILLIS.nanos),
    ],
    ['EPOCH -> Instant', 'The start of 1970.', () => Temporal.atInstant('Instant', 0n)],
  ]),
  factories(
    'YearMonth',
    byMonth('of(int year, int month) -> YearMonth', (call) =>
      Temporal.local('YearMonth', validDay(partAt(call, 0), partAt(call, 1), 1)),
    ),
  ),
  factories(
    'MonthDay',
    byMonth('of(int month, int day) -> MonthDay', (call) =>
      Temporal.local('MonthDay', validDay(LEAP_YEAR, partAt(call, 0), partAt(call, 1))),
    ),
  ),
  factories('Year', [
    ['of(int year) -> Year', 'That year.', (_, call) => Temporal.local('Year', validDay(partAt(call, 0), 1, 1))],
    ['isLeap(int year) -> Boolean', 'Whether it has 366 days.', (_, call) => isLeapYear(partAt(call, 0))],
  ]),
  statics('Clock', [
    ['systemUTC() -> Clock', "The run's clock, at UTC.", () => new Clock(UTC_OFFSET)],
    [
      'system|systemDefaultZone(ZoneId zone?) -> Clock',
      "The run's clock, in a zone.",
      (_, call) => new Clock(zoneAt(call, 0)),
    ],
    [
      'fixed(Instant instant, ZoneId zone) -> Clock',
      'A clock that stands still.',
      (_, call) => new Clock(zoneAt(call, 1), call.instance(0, Temporal)),
    ],
  ]),
  methods('Clock', instance(Clock), [
    ['instant() -> Instant', 'The instant that it shows.', (self, call) => self.read('Instant', call)],
    ['millis() -> Number', 'Milliseconds since 1970.', (self, call) => long(self.read('Instant', call).epochMillis)],
    ['getZone() -> ZoneId', 'Its zone.', (self) => self.zone],
  ]),
];
