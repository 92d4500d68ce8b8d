// The dates and times of java.time. One class holds them all: a type has some of the parts, and the rest are at zero.
import { type ClassName, extendsClass } from '../../values/classes.ts';
import { fail } from '../../values/exceptions.ts';
import { compareTexts } from '../../values/order.ts';
import { type GroovyValue, hashOfLong } from '../../values/value.ts';
import { Duration, rotateLeft } from './amounts.ts';
import {
  type CivilDate,
  civilOf,
  DAY_NANOS,
  DAY_SECONDS,
  epochDayOf,
  floorDivide,
  HOUR_NANOS,
  pad,
  SECOND_NANOS,
} from './civil.ts';
import { TimeValue } from './time-value.ts';
import { offsetZone, UTC_OFFSET, type Zone } from './zone.ts';

/** Each with the parts that it has. */
const PARTS = {
  Year: ['WithYear'],
  YearMonth: ['WithYear', 'WithMonth'],
  MonthDay: ['WithDate'],
  LocalDate: ['WithDate'],
  LocalTime: ['WithTime'],
  LocalDateTime: ['WithDate', 'WithTime'],
  OffsetDateTime: ['WithOffset'],
  ZonedDateTime: ['WithOffset'],
  Instant: ['WithInstant'],
} as const;

export type TemporalType = keyof typeof PARTS;

/** The year of a MonthDay, which must have a 29 February. */
export const LEAP_YEAR = 2000;
const GREATEST_YEAR = 999_999_999;
const DAY = BigInt(DAY_NANOS);
const SECOND = BigInt(SECOND_NANOS);

export interface TimeOfDay {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nano: number;
}

export class Temporal extends TimeValue {
  readonly date: CivilDate;

  /** @param epochDay With `nanoOfDay`, what the clocks of the zone show. `local` and `atInstant` find the offset. */
  constructor(
    readonly type: TemporalType,
    readonly epochDay: number,
    readonly nanoOfDay: number,
    readonly zone: Zone = UTC_OFFSET,
    readonly offset = 0,
  ) {
    super();
    this.date = civilOf(epochDay);
    if (Math.abs(this.date.year) <= GREATEST_YEAR) return;
    fail('DateTimeException', `Invalid value for Year (valid values -999999999 - 999999999): ${this.date.year}`);
  }

  /**
   * Keeps the parts that the type has. A time in a gap moves on by the gap's length. One in an overlap takes the
   * preferred offset if it can, and else the earlier.
   */
  static local(type: TemporalType, epochDay: number, nanoOfDay = 0, zone = UTC_OFFSET, preferred?: number): Temporal {
    if (type === 'LocalTime') return new Temporal(type, 0, nanoOfDay);
    if (type === 'LocalDateTime' || type === 'Instant') return new Temporal(type, epochDay, nanoOfDay);
    if (type !== 'ZonedDateTime' && type !== 'OffsetDateTime') return new Temporal(type, dayKeptBy(type, epochDay), 0);
    const second = epochDay * DAY_SECONDS + Math.floor(nanoOfDay / SECOND_NANOS);
    const valid = zone.offsetsShowing(second);
    const offset = valid.find((each) => each === preferred) ?? valid[0];
    if (offset !== undefined) {
      return new Temporal(type, epochDay, nanoOfDay, type === 'ZonedDateTime' ? zone : offsetZone(offset), offset);
    }
    const before = BigInt(zone.offsetAt(second - DAY_SECONDS));
    return Temporal.atInstant(type, BigInt(epochDay) * DAY + BigInt(nanoOfDay) - before * SECOND, zone);
  }

  static atInstant(type: TemporalType, epochNanos: bigint, zone = UTC_OFFSET): Temporal {
    const offset = type === 'Instant' ? 0 : zone.offsetAt(Number(floorDivide(epochNanos, SECOND)));
    const shown = epochNanos + BigInt(offset) * SECOND;
    const day = floorDivide(shown, DAY);
    const [epochDay, nanoOfDay] = [Number(day), Number(shown - day * DAY)];
    if (type === 'ZonedDateTime') return new Temporal(type, epochDay, nanoOfDay, zone, offset);
    return Temporal.local(type, epochDay, nanoOfDay, type === 'OffsetDateTime' ? offsetZone(offset) : UTC_OFFSET);
  }

  static atMillis(type: TemporalType, epochMillis: number, zone?: Zone): Temporal {
    return Temporal.atInstant(type, BigInt(Math.floor(epochMillis)) * 1_000_000n, zone);
  }

  has(part: ClassName): boolean {
    return extendsClass(this.type, part);
  }

  get time(): TimeOfDay {
    const seconds = Math.floor(this.nanoOfDay / SECOND_NANOS);
    const hour = Math.floor(this.nanoOfDay / HOUR_NANOS);
    return { hour, minute: Math.floor(seconds / 60) % 60, second: seconds % 60, nano: this.nanoOfDay % SECOND_NANOS };
  }

  /** One without an offset counts as in UTC. */
  get epochNanos(): bigint {
    return BigInt(this.epochDay) * DAY + BigInt(this.nanoOfDay - this.offset * SECOND_NANOS);
  }

  get epochSecond(): number {
    return this.epochDay * DAY_SECONDS + Math.floor(this.nanoOfDay / SECOND_NANOS) - this.offset;
  }

  get epochMillis(): number {
    return this.epochSecond * 1000 + Math.floor(this.time.nano / 1e6);
  }

  /** One of the same type and zone, where the calendar and the clocks show this. */
  showing(epochDay: number, nanoOfDay = this.nanoOfDay): Temporal {
    return Temporal.local(this.type, epochDay, nanoOfDay, this.zone, this.offset);
  }

  canBe(type: TemporalType): boolean {
    return type === this.type || PARTS[type].every((part) => this.has(part));
  }

  /** Java's `from`. */
  to(type: TemporalType): Temporal {
    if (type === this.type) return this;
    if (!this.canBe(type)) {
      fail(
        'DateTimeException',
        `Unable to obtain ${type} from TemporalAccessor: ${this.text()} of type java.time.${this.type}`,
        `The ${this.type} ${this.text()} lacks some of the parts of ${type}.`,
      );
    }
    if (type === 'Instant') return Temporal.atInstant(type, this.epochNanos);
    return Temporal.local(type, this.epochDay, this.nanoOfDay, this.zone, this.offset);
  }

  override text(): string {
    return this.zone.type === 'ZoneRegion' ? `${this.iso()}[${this.zone.id}]` : this.iso();
  }

  override iso(): string {
    const { year, month, day } = this.date;
    const yearMonth = `${year > 9999 && this.type !== 'YearMonth' ? '+' : ''}${pad(year, 4)}-${pad(month)}`;
    const date = `${yearMonth}-${pad(day)}`;
    switch (this.type) {
      case 'Year':
        return String(year);
      case 'YearMonth':
        return yearMonth;
      case 'MonthDay':
        return `--${pad(month)}-${pad(day)}`;
      case 'LocalDate':
        return date;
      case 'LocalTime':
        return this.timeText();
      case 'LocalDateTime':
        return `${date}T${this.timeText()}`;
      case 'Instant':
      case 'OffsetDateTime':
      case 'ZonedDateTime':
        return `${date}T${this.timeText()}${offsetZone(this.offset).id}`;
    }
  }

  override hash(): number {
    const { year, month, day } = this.date;
    if (this.type === 'Instant') return new Duration(this.epochNanos).hash();
    if (this.type === 'Year') return year;
    if (this.type === 'YearMonth') return year ^ (month << 27);
    if (this.type === 'MonthDay') return (month << 6) + day;
    const ofDate = this.has('WithDate') ? (year & ~0x7ff) ^ ((year << 11) + (month << 6) + day) : 0;
    const ofZone = this.type === 'ZonedDateTime' ? rotateLeft(this.zone.hash(), 3) : 0;
    return ofDate ^ hashOfLong(BigInt(this.nanoOfDay)) ^ this.offset ^ ofZone;
  }

  /** As in Java, dates give the distance of the first part that differs. */
  override compareTo(other: GroovyValue): number | undefined {
    if (!(other instanceof Temporal) || other.type !== this.type) return undefined;
    const [own, others] = [this.date, other.date];
    const byInstant = this.has('WithInstant')
      ? Math.sign(this.epochSecond - other.epochSecond) || this.time.nano - other.time.nano
      : 0;
    return (
      byInstant ||
      own.year - others.year ||
      own.month - others.month ||
      own.day - others.day ||
      Math.sign(this.nanoOfDay - other.nanoOfDay) ||
      compareTexts(this.zone.id, other.zone.id)
    );
  }

  private timeText(): string {
    const { hour, minute, second, nano } = this.time;
    const showsSeconds = second > 0 || nano > 0 || this.type === 'Instant';
    const fraction = `.${pad(nano, 9)}`.replace(/\.?(?:000)+$/, '');
    return `${pad(hour)}:${pad(minute)}${showsSeconds ? `:${pad(second)}${fraction}` : ''}`;
  }
}

function dayKeptBy(type: TemporalType, epochDay: number): number {
  if (type === 'LocalDate') return epochDay;
  const { year, month, day } = civilOf(epochDay);
  return type === 'MonthDay' ? epochDayOf(LEAP_YEAR, month, day) : epochDayOf(year, type === 'Year' ? 1 : month, 1);
}
