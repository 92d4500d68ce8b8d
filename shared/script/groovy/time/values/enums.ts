// The enums of java.time.
import { EnumValue, enumOf } from '../../library/enums.ts';
import { DAY_NANOS, HOUR_NANOS } from './civil.ts';

/** `DAY_OF_WEEK` as Java's messages show it: `DayOfWeek`. */
export function labelOf(name: string): string {
  return name.replace('AMPM', 'AM_PM').replace(/([A-Z])([A-Z]*)_?/g, (_, first, rest) => first + rest.toLowerCase());
}

export const DAYS_OF_WEEK = enumOf('DayOfWeek', 'MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY');
export const MONTHS = enumOf(
  'Month',
  'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER',
);
export const TEXT_STYLES = enumOf('TextStyle', 'FULL FULL_STANDALONE SHORT SHORT_STANDALONE NARROW NARROW_STANDALONE');
export const FORMAT_STYLES = enumOf('FormatStyle', 'FULL LONG MEDIUM SHORT');
export const RESOLVER_STYLES = enumOf('ResolverStyle', 'STRICT SMART LENIENT');

/** A month of 365.2425 / 12 days. */
const MONTH_NANOS = 2_629_746_000_000_000n;

export class Unit extends EnumValue {
  /** Its length, which from days on is an estimate. */
  readonly nanos: bigint;
  readonly days: number;
  readonly months: number;

  constructor(name: string, family: Unit[], { nanos = 0, days = 0, months = 0 }) {
    super('ChronoUnit', name, family);
    this.nanos = BigInt(nanos + days * DAY_NANOS) + BigInt(months) * MONTH_NANOS;
    this.days = days;
    this.months = months;
    family.push(this);
  }

  get isDateBased(): boolean {
    return this.days > 0 || this.months > 0;
  }

  override text(): string {
    return labelOf(this.name);
  }
}

const chronoUnits: Unit[] = [];

export const UNITS = {
  NANOS: new Unit('NANOS', chronoUnits, { nanos: 1 }),
  MICROS: new Unit('MICROS', chronoUnits, { nanos: 1e3 }),
  MILLIS: new Unit('MILLIS', chronoUnits, { nanos: 1e6 }),
  SECONDS: new Unit('SECONDS', chronoUnits, { nanos: 1e9 }),
  MINUTES: new Unit('MINUTES', chronoUnits, { nanos: 6e10 }),
  HOURS: new Unit('HOURS', chronoUnits, { nanos: HOUR_NANOS }),
  HALF_DAYS: new Unit('HALF_DAYS', chronoUnits, { nanos: DAY_NANOS / 2 }),
  DAYS: new Unit('DAYS', chronoUnits, { days: 1 }),
  WEEKS: new Unit('WEEKS', chronoUnits, { days: 7 }),
  MONTHS: new Unit('MONTHS', chronoUnits, { months: 1 }),
  YEARS: new Unit('YEARS', chronoUnits, { months: 12 }),
  DECADES: new Unit('DECADES', chronoUnits, { months: 120 }),
  CENTURIES: new Unit('CENTURIES', chronoUnits, { months: 1200 }),
  MILLENNIA: new Unit('MILLENNIA', chronoUnits, { months: 12_000 }),
};

export const QUARTERS = new Unit('QUARTER_YEARS', [], { months: 3 });
