// The fields of dates and times: ChronoField, IsoFields and those of WeekFields.
import { EnumValue } from '../../library/enums.ts';
import type { ClassName } from '../../values/classes.ts';
import { fail } from '../../values/exceptions.ts';
import {
  addMonths,
  daysIntoWeek,
  epochDayOf,
  ISO_WEEKS,
  isLeapYear,
  lengthOfMonth,
  startOfWeekOne,
  type WeekRule,
  weekDateOf,
  weekdayOf,
  weekSince,
} from './civil.ts';
import { labelOf, MONTHS, QUARTERS, UNITS, type Unit } from './enums.ts';
import { Temporal } from './temporal.ts';
import { offsetZone } from './zone.ts';

interface Definition {
  /** A value has the field if it is of one of these classes. */
  readonly needs: readonly ClassName[];
  /** The third is what Java's messages show as the greatest, where that varies. */
  readonly range: readonly [least: number, greatest: number, shown?: string];
  readonly read: (self: Temporal) => number;
  /** @param change The new value less the old one. */
  readonly write: (self: Temporal, change: number) => Temporal;
}

export class Field extends EnumValue {
  constructor(
    name: string,
    readonly definition: Definition,
    family?: Field[],
  ) {
    super(family ? 'ChronoField' : 'TemporalField', name, family ?? []);
    family?.push(this);
  }

  override text(): string {
    return labelOf(this.name);
  }

  isIn(self: Temporal): boolean {
    return this.definition.needs.some((part) => self.has(part));
  }

  of(self: Temporal): number {
    if (this.isIn(self)) return this.definition.read(self);
    const hint = self.type === 'Instant' ? ' Give it a zone first, with atZone().' : '';
    const explanation = `The ${self.type} ${self.text()} has no ${this.text()}.${hint}`;
    return fail('UnsupportedTemporalTypeException', `Unsupported field: ${this.text()}`, explanation);
  }

  checked(value: number): number {
    const [least, greatest, shown = greatest] = this.definition.range;
    if (value >= least && value <= greatest) return value;
    return fail('DateTimeException', `Invalid value for ${this.text()} (valid values ${least} - ${shown}): ${value}`);
  }

  set(self: Temporal, value: number): Temporal {
    return this.definition.write(self, this.checked(value) - this.of(self));
  }
}

const YEARS: Definition['range'] = [-999_999_999, 999_999_999];
const ANY: Definition['range'] = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];

function ofDate(needs: ClassName, unit: Unit, range: Definition['range'], read: Definition['read']): Definition {
  const write: Definition['write'] = (self, change) =>
    self.showing(addMonths(self.epochDay, change * unit.months) + change * unit.days);
  return { needs: [needs], range, read, write };
}

/** Counts one unit within a longer one. Setting a fraction of a second clears what is finer. */
function ofTime(unit: Unit, within: Unit): Definition {
  const [length, span] = [Number(unit.nanos), Number(within.nanos)];
  const write: Definition['write'] = (self, change) =>
    self.showing(self.epochDay, self.nanoOfDay + change * length - (length < 1e9 ? self.nanoOfDay % length : 0));
  return {
    needs: within === UNITS.SECONDS ? ['WithTime', 'Instant'] : ['WithTime'],
    range: [0, span / length - 1],
    read: ({ nanoOfDay }) => Math.floor((nanoOfDay % span) / length),
    write,
  };
}

/** The same hours, with 12 or 24 in the place of 0. */
function onClock(hours: Definition): Definition {
  const count = hours.range[1] + 1;
  const read: Definition['read'] = (self) => hours.read(self) || count;
  const write: Definition['write'] = (self, change) =>
    hours.write(self, ((read(self) + change) % count) - hours.read(self));
  return { ...hours, range: [1, count], read, write };
}

function dayOfYear({ epochDay, date }: Temporal): number {
  return epochDay - epochDayOf(date.year, 1, 1) + 1;
}

function quarterOf({ date }: Temporal): number {
  return Math.ceil(date.month / 3);
}

export function validDay(year: number, month: number, day: number): number {
  FIELDS.YEAR.checked(year);
  FIELDS.MONTH_OF_YEAR.checked(month);
  if (FIELDS.DAY_OF_MONTH.checked(day) <= lengthOfMonth(year, month)) return epochDayOf(year, month, day);
  if (day === 29) fail('DateTimeException', `Invalid date 'February 29' as '${year}' is not a leap year`);
  return fail('DateTimeException', `Invalid date '${MONTHS[month - 1]?.name} ${day}'`);
}

export function validDayOfYear(year: number, day: number): number {
  if (FIELDS.DAY_OF_YEAR.checked(day) < 366 || isLeapYear(year)) return epochDayOf(FIELDS.YEAR.checked(year), 1, day);
  return fail('DateTimeException', `Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
}

export function validNanoOfDay(hour: number, minute: number, second: number, nano: number): number {
  const minutes = FIELDS.HOUR_OF_DAY.checked(hour) * 60 + FIELDS.MINUTE_OF_HOUR.checked(minute);
  return (minutes * 60 + FIELDS.SECOND_OF_MINUTE.checked(second)) * 1e9 + FIELDS.NANO_OF_SECOND.checked(nano);
}

const { NANOS, MICROS, MILLIS, SECONDS, MINUTES, HOURS, HALF_DAYS, DAYS, WEEKS } = UNITS;
const chronoFields: Field[] = [];
const field = (name: string, definition: Definition): Field => new Field(name, definition, chronoFields);

export const FIELDS = {
  NANO_OF_SECOND: field('NANO_OF_SECOND', ofTime(NANOS, SECONDS)),
  NANO_OF_DAY: field('NANO_OF_DAY', ofTime(NANOS, DAYS)),
  MICRO_OF_SECOND: field('MICRO_OF_SECOND', ofTime(MICROS, SECONDS)),
  MICRO_OF_DAY: field('MICRO_OF_DAY', ofTime(MICROS, DAYS)),
  MILLI_OF_SECOND: field('MILLI_OF_SECOND', ofTime(MILLIS, SECONDS)),
  MILLI_OF_DAY: field('MILLI_OF_DAY', ofTime(MILLIS, DAYS)),
  SECOND_OF_MINUTE: field('SECOND_OF_MINUTE', ofTime(SECONDS, MINUTES)),
  SECOND_OF_DAY: field('SECOND_OF_DAY', ofTime(SECONDS, DAYS)),
  MINUTE_OF_HOUR: field('MINUTE_OF_HOUR', ofTime(MINUTES, HOURS)),
  MINUTE_OF_DAY: field('MINUTE_OF_DAY', ofTime(MINUTES, DAYS)),
  HOUR_OF_AMPM: field('HOUR_OF_AMPM', ofTime(HOURS, HALF_DAYS)),
  CLOCK_HOUR_OF_AMPM: field('CLOCK_HOUR_OF_AMPM', onClock(ofTime(HOURS, HALF_DAYS))),
  HOUR_OF_DAY: field('HOUR_OF_DAY', ofTime(HOURS, DAYS)),
  CLOCK_HOUR_OF_DAY: field('CLOCK_HOUR_OF_DAY', onClock(ofTime(HOURS, DAYS))),
  AMPM_OF_DAY: field('AMPM_OF_DAY', ofTime(HALF_DAYS, DAYS)),
  DAY_OF_WEEK: field(
    'DAY_OF_WEEK',
    ofDate('WithDate', DAYS, [1, 7], ({ epochDay }) => weekdayOf(epochDay)),
  ),
  ALIGNED_DAY_OF_WEEK_IN_MONTH: field(
    'ALIGNED_DAY_OF_WEEK_IN_MONTH',
    ofDate('WithDate', DAYS, [1, 7], ({ date }) => ((date.day - 1) % 7) + 1),
  ),
  DAY_OF_MONTH: field('DAY_OF_MONTH', {
    needs: ['WithDate', 'MonthDay'],
    range: [1, 31, '28/31'],
    read: ({ date }) => date.day,
    write: (self, change) => self.showing(validDay(self.date.year, self.date.month, self.date.day + change)),
  }),
  DAY_OF_YEAR: field('DAY_OF_YEAR', {
    needs: ['WithDate'],
    range: [1, 366, '365/366'],
    read: dayOfYear,
    write: (self, change) => self.showing(validDayOfYear(self.date.year, dayOfYear(self) + change)),
  }),
  EPOCH_DAY: field(
    'EPOCH_DAY',
    ofDate('WithDate', DAYS, ANY, ({ epochDay }) => epochDay),
  ),
  ALIGNED_WEEK_OF_MONTH: field(
    'ALIGNED_WEEK_OF_MONTH',
    ofDate('WithDate', WEEKS, [1, 5, '4/5'], ({ date }) => Math.ceil(date.day / 7)),
  ),
  ALIGNED_WEEK_OF_YEAR: field(
    'ALIGNED_WEEK_OF_YEAR',
    ofDate('WithDate', WEEKS, [1, 53], (self) => Math.ceil(dayOfYear(self) / 7)),
  ),
  MONTH_OF_YEAR: field(
    'MONTH_OF_YEAR',
    ofDate('WithMonth', UNITS.MONTHS, [1, 12], ({ date }) => date.month),
  ),
  YEAR_OF_ERA: field(
    'YEAR_OF_ERA',
    ofDate('WithYear', UNITS.YEARS, [1, 1e9, '999999999/1000000000'], ({ date }) => Math.max(date.year, 1 - date.year)),
  ),
  YEAR: field(
    'YEAR',
    ofDate('WithYear', UNITS.YEARS, YEARS, ({ date }) => date.year),
  ),
  ERA: field('ERA', {
    needs: ['WithYear'],
    range: [0, 1],
    read: ({ date }) => Number(date.year > 0),
    write: (self, change) => self.showing(addMonths(self.epochDay, Math.abs(change) * (1 - 2 * self.date.year) * 12)),
  }),
  INSTANT_SECONDS: field('INSTANT_SECONDS', {
    needs: ['WithInstant'],
    range: ANY,
    read: ({ epochSecond }) => epochSecond,
    write: (self, change) => Temporal.atInstant(self.type, self.epochNanos + BigInt(change) * SECONDS.nanos, self.zone),
  }),
  OFFSET_SECONDS: field('OFFSET_SECONDS', {
    needs: ['WithOffset'],
    range: [-64_800, 64_800],
    read: ({ offset }) => offset,
    write: ({ type, epochDay, nanoOfDay, zone, offset }, change) =>
      Temporal.local(
        type,
        epochDay,
        nanoOfDay,
        type === 'ZonedDateTime' ? zone : offsetZone(offset + change),
        offset + change,
      ),
  }),
};

export type WeekFields = Record<
  'dayOfWeek' | 'weekOfMonth' | 'weekOfYear' | 'weekOfWeekBasedYear' | 'weekBasedYear',
  Field
>;

/** The day of a week-based year. A week past the year's last is that last. */
function dayOfWeekDate(year: number, week: number, daysIn: number, rule: WeekRule): number {
  const [start, next] = [
    startOfWeekOne(epochDayOf(year, 1, 1), rule),
    startOfWeekOne(epochDayOf(year + 1, 1, 1), rule),
  ];
  return Math.min(start + (week - 1) * 7, next - 7) + daysIn;
}

export function weekFieldsOf(rule: WeekRule): WeekFields {
  const weeks = (name: string, range: Definition['range'], read: Definition['read']): Field =>
    new Field(name, ofDate('WithDate', WEEKS, range, read));
  const moveYears: Definition['write'] = (self, change) => {
    const { year, week } = weekDateOf(self.epochDay, rule);
    return self.showing(dayOfWeekDate(year + change, week, daysIntoWeek(self.epochDay, rule), rule));
  };
  return {
    dayOfWeek: new Field(
      'LOCAL_DAY_OF_WEEK',
      ofDate('WithDate', DAYS, [1, 7], ({ epochDay }) => daysIntoWeek(epochDay, rule) + 1),
    ),
    weekOfMonth: weeks('WEEK_OF_MONTH', [0, 6], ({ epochDay, date }) =>
      weekSince(epochDay - date.day + 1, epochDay, rule),
    ),
    weekOfYear: weeks('WEEK_OF_YEAR', [0, 54], ({ epochDay, date }) =>
      weekSince(epochDayOf(date.year, 1, 1), epochDay, rule),
    ),
    weekOfWeekBasedYear: weeks(
      'WEEK_OF_WEEK_BASED_YEAR',
      [1, 53, '52/53'],
      ({ epochDay }) => weekDateOf(epochDay, rule).week,
    ),
    weekBasedYear: new Field('WEEK_BASED_YEAR', {
      needs: ['WithDate'],
      range: YEARS,
      read: ({ epochDay }) => weekDateOf(epochDay, rule).year,
      write: moveYears,
    }),
  };
}

const { weekOfWeekBasedYear, weekBasedYear } = weekFieldsOf(ISO_WEEKS);

export const ISO_FIELDS = {
  QUARTER_OF_YEAR: new Field('QUARTER_OF_YEAR', ofDate('WithMonth', QUARTERS, [1, 4], quarterOf)),
  DAY_OF_QUARTER: new Field(
    'DAY_OF_QUARTER',
    ofDate(
      'WithDate',
      DAYS,
      [1, 92, '90/92'],
      (self) => self.epochDay - epochDayOf(self.date.year, quarterOf(self) * 3 - 2, 0),
    ),
  ),
  WEEK_OF_WEEK_BASED_YEAR: weekOfWeekBasedYear,
  WEEK_BASED_YEAR: weekBasedYear,
};
