// Duration and Period.

import { fail } from '../../values/exceptions.ts';
import { describe, type GroovyValue, hashOfLong } from '../../values/value.ts';
import { addMonths, civilOf, floorDivide, lengthOfMonth } from './civil.ts';
import { UNITS } from './enums.ts';
import { TimeValue } from './time-value.ts';

const SECOND = UNITS.SECONDS.nanos;

export function rotateLeft(bits: number, distance: number): number {
  return (bits << distance) | (bits >>> (32 - distance));
}

export class Duration extends TimeValue {
  constructor(readonly nanos: bigint) {
    super();
    if (BigInt.asIntN(64, this.seconds) !== this.seconds)
      fail('ArithmeticException', 'long overflow', 'The Duration is too long.');
  }

  static parse(text: string): Duration {
    const [, sign, days = 0, hours = 0, minutes = 0, seconds = '0', fraction = ''] =
      /^([+-]?)P(?=.)(?:([+-]?\d+)D)?(?:T(?=.)(?:([+-]?\d+)H)?(?:([+-]?\d+)M)?(?:([+-]?\d+)(?:[.,](\d{0,9}))?S)?)?$/i.exec(
        text,
      ) ??
      fail(
        'DateTimeParseException',
        'Text cannot be parsed to a Duration',
        `Expected a duration such as PT1H30M, but found ${describe(text)}.`,
      );
    const wholeMinutes = (BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes);
    const nanos = wholeMinutes * UNITS.MINUTES.nanos + BigInt(seconds + fraction.padEnd(9, '0'));
    return new Duration(sign === '-' ? -nanos : nanos);
  }

  get type(): 'Duration' {
    return 'Duration';
  }

  /** Rounded down, so that the nanoseconds beside them are never negative. */
  get seconds(): bigint {
    return floorDivide(this.nanos, SECOND);
  }

  get nanoOfSecond(): number {
    return Number(this.nanos - this.seconds * SECOND);
  }

  override text(): string {
    if (this.nanos === 0n) return 'PT0S';
    const [sign, size] = this.nanos < 0n ? ['-', -this.nanos] : ['', this.nanos];
    const fraction = `.${String(size % SECOND).padStart(9, '0')}`.replace(/\.?0*$/, '');
    const seconds = size / SECOND;
    const parts = [`${seconds / 3600n}H`, `${(seconds / 60n) % 60n}M`, `${seconds % 60n}${fraction}S`];
    return `PT${parts.map((part) => (/^0[HMS]/.test(part) ? '' : sign + part)).join('')}`;
  }

  override hash(): number {
    return (hashOfLong(this.seconds) + Math.imul(51, this.nanoOfSecond)) | 0;
  }

  override compareTo(other: GroovyValue): number | undefined {
    if (!(other instanceof Duration)) return undefined;
    return Math.sign(Number(this.seconds - other.seconds)) || this.nanoOfSecond - other.nanoOfSecond;
  }
}

export class Period extends TimeValue {
  readonly parts: readonly [years: number, months: number, days: number];

  constructor(years: number, months: number, days: number) {
    super();
    if ([years, months, days].some((part) => (part | 0) !== part))
      fail('ArithmeticException', 'integer overflow', 'The Period is too long.');
    this.parts = [years | 0, months | 0, days | 0];
  }

  static ofMonths(months: number, days: number): Period {
    return new Period(Math.trunc(months / 12), months % 12, days);
  }

  static parse(text: string): Period {
    const [, sign, ...parts] =
      /^([+-]?)P(?=.)(?:([+-]?\d+)Y)?(?:([+-]?\d+)M)?(?:([+-]?\d+)W)?(?:([+-]?\d+)D)?$/i.exec(text) ??
      fail(
        'DateTimeParseException',
        'Text cannot be parsed to a Period',
        `Expected a period such as P1Y2M3D, but found ${describe(text)}.`,
      );
    const [years = 0, months = 0, weeks = 0, days = 0] = parts.map((part) => Number(part ?? 0));
    return new Period(years, months, weeks * 7 + days).times(sign === '-' ? -1 : 1);
  }

  static between(startDay: number, endDay: number): Period {
    const [start, end] = [civilOf(startDay), civilOf(endDay)];
    const months = (end.year - start.year) * 12 + end.month - start.month;
    const days = end.day - start.day;
    if (months > 0 && days < 0) return Period.ofMonths(months - 1, endDay - addMonths(startDay, months - 1));
    if (months >= 0 || days <= 0) return Period.ofMonths(months, days);
    return Period.ofMonths(months + 1, days - lengthOfMonth(end.year, end.month));
  }

  get type(): 'Period' {
    return 'Period';
  }

  get totalMonths(): number {
    return this.parts[0] * 12 + this.parts[1];
  }

  plus({ parts: [years, months, days] }: Period): Period {
    return new Period(this.parts[0] + years, this.parts[1] + months, this.parts[2] + days);
  }

  times(factor: number): Period {
    const [years, months, days] = this.parts;
    return new Period(years * factor, months * factor, days * factor);
  }

  override text(): string {
    return `P${this.parts.map((part, index) => (part === 0 ? '' : `${part}${'YMD'[index]}`)).join('') || '0D'}`;
  }

  override hash(): number {
    const [years, months, days] = this.parts;
    return (years + rotateLeft(months, 8) + rotateLeft(days, 16)) | 0;
  }
}
