// Exact decimal numbers, with the scale rules of Java's BigDecimal. Short ones never touch a bigint.
import { longQuotient, type Rounding, shortQuotient } from './rounding.ts';
import { fromBigInt } from './value.ts';

/** One step of bigint arithmetic cannot be interrupted, so its operands are kept to a size that is quick. */
const MAX_DIGITS = 100_000;

const SPELLING = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/;
/** The powers of ten that a number holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const BIG_POWERS = Array.from({ length: 64 }, (_, exponent) => 10n ** BigInt(exponent));
const SHORT_SCALE = 6;

/** The number `units` × 10^-`scale`. */
export class Decimal {
  /** @param units A bigint only where a number would lose digits. */
  private constructor(
    readonly units: number | bigint,
    readonly scale: number,
  ) {}

  static of(units: number | bigint, scale = 0): Decimal {
    return new Decimal(typeof units === 'bigint' ? fromBigInt(units) : units + 0, scale);
  }

  static parse(text: string): Decimal | undefined {
    const match = SPELLING.exec(text);
    if (!match) return undefined;
    const [, sign, whole, fraction = '', exponent = '0'] = match;
    return Decimal.of(BigInt(`${sign}${whole}${fraction}`), fraction.length - Number(exponent));
  }

  /** The shortest decimal that reads back as this finite number: 0.1 is one tenth. */
  static from(number: number | bigint): Decimal {
    if (typeof number === 'bigint' || Number.isSafeInteger(number)) return Decimal.of(number);
    for (let scale = 1, power = 10; scale <= SHORT_SCALE; scale++, power *= 10) {
      const units = Math.round(number * power);
      if (units / power === number && Math.abs(units) < 1e15) return new Decimal(units, scale);
    }
    const parsed = Decimal.parse(String(number));
    if (!parsed) throw new RangeError(`${number} has no decimal digits`);
    return parsed;
  }

  get sign(): number {
    return Math.sign(Number(this.units));
  }

  get precision(): number {
    if (typeof this.units === 'bigint') return this.digits().length;
    const size = Math.abs(this.units);
    let digits = 1;
    while (size >= (POWERS[digits] ?? Number.POSITIVE_INFINITY)) digits++;
    return digits;
  }

  negate(): Decimal {
    return Decimal.of(-this.units, this.scale);
  }

  add(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    const sum = this.shortUnitsAt(scale) + other.shortUnitsAt(scale);
    return Decimal.of(Number.isSafeInteger(sum) ? sum : this.unitsAt(scale) + other.unitsAt(scale), scale);
  }

  subtract(other: Decimal): Decimal {
    return this.add(other.negate());
  }

  multiply(other: Decimal): Decimal {
    const scale = this.scale + other.scale;
    const product = Number(this.units) * Number(other.units);
    return Decimal.of(Number.isSafeInteger(product) ? product : BigInt(this.units) * BigInt(other.units), scale);
  }

  /** The quotient, rounded to a number of decimal places. The divisor must not be zero. */
  divide(divisor: Decimal, scale: number, rounding: Rounding): Decimal {
    const shift = scale - this.scale + divisor.scale;
    const [aboveAt, belowAt] = [this.scale + Math.max(shift, 0), divisor.scale + Math.max(-shift, 0)];
    const short = shortQuotient(this.shortUnitsAt(aboveAt), divisor.shortUnitsAt(belowAt), rounding);
    return Decimal.of(short ?? longQuotient(this.unitsAt(aboveAt), divisor.unitsAt(belowAt), rounding), scale);
  }

  /** The quotient, to just this many significant digits. */
  divideToPrecision(divisor: Decimal, precision: number, rounding: Rounding): Decimal {
    const scale = precision - (this.precision - this.scale) + (divisor.precision - divisor.scale);
    const excess = this.divide(divisor, scale, 'DOWN').precision - precision;
    return this.divide(divisor, scale - excess, rounding).round(precision, rounding);
  }

  /** The quotient, unless its digits never end. */
  divideExactly(divisor: Decimal): Decimal | undefined {
    const preferred = this.scale - divisor.scale;
    if (typeof this.units === 'number' && typeof divisor.units === 'number') {
      if (this.units % withoutFactorsOfTen(divisor.units) !== 0) return undefined;
      for (let places = 0; places <= SHORT_SCALE; places++) {
        const units = this.shortUnitsAt(this.scale + places);
        if (units % divisor.units === 0) return Decimal.of(units / divisor.units, preferred + places);
      }
    }
    // Each factor 2 or 5 of the divisor adds at most one place, and it has fewer than four of them to a digit.
    const places = divisor.precision * 4;
    const above = BigInt(this.units) * powerOfTen(places);
    const below = BigInt(divisor.units);
    if (above % below !== 0n) return undefined;
    return Decimal.of(above / below, preferred + places).trimZeros(preferred);
  }

  remainder(divisor: Decimal): Decimal {
    const preferred = this.scale - divisor.scale;
    const whole = this.divide(divisor, 0, 'DOWN').withScale(Math.max(preferred, 0), 'DOWN');
    return this.subtract(whole.trimZeros(preferred).multiply(divisor));
  }

  power(exponent: number): Decimal {
    allowDigits(Math.log10(Math.abs(Number(this.units)) || 1) * exponent);
    return Decimal.of(BigInt(this.units) ** BigInt(exponent), this.scale * exponent);
  }

  withScale(scale: number, rounding: Rounding): Decimal {
    return scale === this.scale ? this : this.divide(ONE, scale, rounding);
  }

  /** To at most this many significant digits. */
  round(precision: number, rounding: Rounding): Decimal {
    const excess = this.precision - precision;
    return excess > 0 ? this.withScale(this.scale - excess, rounding).round(precision, rounding) : this;
  }

  /** Drops zeros from the end, but not below `leastScale`. */
  trimZeros(leastScale = Number.NEGATIVE_INFINITY): Decimal {
    if (this.units === 0) return new Decimal(0, Number.isFinite(leastScale) ? leastScale : 0);
    const digits = this.digits();
    let zeros = 0;
    while (digits[digits.length - 1 - zeros] === '0' && this.scale - zeros > leastScale) zeros++;
    return this.withScale(this.scale - zeros, 'DOWN');
  }

  compare(other: Decimal): number {
    return this.subtract(other).sign;
  }

  /** Without its fraction. */
  toBigInt(): bigint {
    return BigInt(this.withScale(0, 'DOWN').units);
  }

  /** The nearest number. */
  toNumber(): number {
    const power = POWERS[this.scale];
    return typeof this.units === 'number' && power ? this.units / power : Number(`${this.units}e${-this.scale}`);
  }

  /** As it passes between cards: the nearest number, or a bigint for a whole number past 2^53. */
  toValue(): number | bigint {
    const near = this.toNumber();
    if (Math.abs(near) <= Number.MAX_SAFE_INTEGER) return near;
    return this.trimZeros().scale <= 0 ? this.toBigInt() : near;
  }

  toPlainString(): string {
    if (this.scale <= 0) return String(this.unitsAt(0));
    allowDigits(this.scale);
    const digits = this.digits().padStart(this.scale + 1, '0');
    return `${this.sign < 0 ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  /** With an exponent where Java writes one. */
  toString(): string {
    const digits = this.digits();
    const exponent = digits.length - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainString();
    const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
    return `${this.sign < 0 ? '-' : ''}${digits[0]}${fraction}E${exponent < 0 ? '' : '+'}${exponent}`;
  }

  private digits(): string {
    return String(this.units < 0 ? -this.units : this.units);
  }

  private unitsAt(scale: number): bigint {
    return BigInt(this.units) * powerOfTen(scale - this.scale);
  }

  /** NaN where a number cannot hold them. */
  private shortUnitsAt(scale: number): number {
    const units = Number(this.units) * (POWERS[scale - this.scale] ?? Number.NaN);
    return Number.isSafeInteger(units) ? units : Number.NaN;
  }
}

const ONE = Decimal.of(1);

export function allowDigits(count: number): void {
  if (count > MAX_DIGITS) throw new RangeError(`a number of more than ${MAX_DIGITS.toLocaleString('en')} digits`);
}

function powerOfTen(exponent: number): bigint {
  allowDigits(exponent);
  return BIG_POWERS[exponent] ?? 10n ** BigInt(exponent);
}

function withoutFactorsOfTen(whole: number): number {
  let rest = whole;
  while (rest !== 0 && rest % 2 === 0) rest /= 2;
  while (rest !== 0 && rest % 5 === 0) rest /= 5;
  return rest;
}
