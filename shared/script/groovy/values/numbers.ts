// Groovy's kinds of number. Only those that a bare number or bigint cannot stand for are boxed.

import { Decimal } from '../../../values/decimal.ts';
import { fromBigInt } from '../../../values/value.ts';
import { fail } from './exceptions.ts';
import {
  describe,
  GroovyObject,
  type GroovyValue,
  hashOfDecimal,
  hashOfLong,
  type Key,
  markedKey,
  typeOfNumber,
} from './value.ts';

export type WholeType = 'Byte' | 'Short' | 'Integer' | 'Long' | 'BigInteger';
export type NumberType = WholeType | 'BigDecimal' | 'Double' | 'Float';
export type GroovyNumber = number | bigint | BoxedNumber;

export const WHOLE_BITS = { Byte: 8, Short: 16, Integer: 32, Long: 64 } as const;

export abstract class BoxedNumber extends GroovyObject {
  abstract override get type(): NumberType;
  abstract toDouble(): number;
  abstract toDecimal(): Decimal;

  override isTrue(): boolean {
    return this.toDouble() !== 0;
  }

  override key(): Key {
    return markedKey(`${this.type} ${this.text()}`);
  }
}

/** A Byte or a Short, or a Long or BigInteger small enough to pass for a narrower kind. */
export class BoxedWhole extends BoxedNumber {
  constructor(
    readonly type: WholeType,
    readonly value: number | bigint,
  ) {
    super();
  }

  toDouble(): number {
    return Number(this.value);
  }

  toDecimal(): Decimal {
    return Decimal.of(this.value);
  }

  override text(): string {
    return String(this.value);
  }

  override hash(): number {
    return this.type === 'Long' ? hashOfLong(BigInt(this.value)) : Number(BigInt.asIntN(32, BigInt(this.value)));
  }
}

export class BoxedDecimal extends BoxedNumber {
  constructor(readonly value: Decimal) {
    super();
  }

  get type(): 'BigDecimal' {
    return 'BigDecimal';
  }

  toDouble(): number {
    return this.value.toNumber();
  }

  toDecimal(): Decimal {
    return this.value;
  }

  override text(): string {
    return this.value.toString();
  }

  /** The same as that of a bare fraction with the same digits. */
  override key(): Key {
    const near = this.toDouble();
    const isFraction = Number.isFinite(near) && !Number.isSafeInteger(near);
    return isFraction && Decimal.from(near).toString() === this.text() ? near : super.key();
  }

  override hash(): number {
    return hashOfDecimal(this.value);
  }
}

export class BoxedDouble extends BoxedNumber {
  constructor(
    readonly value: number,
    readonly type: 'Double' | 'Float' = 'Double',
  ) {
    super();
  }

  toDouble(): number {
    return this.value;
  }

  toDecimal(): Decimal {
    return Decimal.parse(this.text()) ?? fail('NumberFormatException', `${this.value} has no decimal value.`);
  }

  override text(): string {
    const value = this.type === 'Float' ? shortestFloat(this.value) : this.value;
    if (!Number.isFinite(value)) return String(value);
    if (Object.is(value, -0)) return '-0.0';
    const size = Math.abs(value);
    if (size === Number.MIN_VALUE) return `${value < 0 ? '-' : ''}4.9E-324`;
    if (size === 0 || (size >= 1e-3 && size < 1e7)) return Number.isInteger(value) ? `${value}.0` : String(value);
    return value
      .toExponential()
      .replace(/^(-?\d)e/, '$1.0e')
      .replace(/e\+?/, 'E');
  }

  override hash(): number {
    return hashOfLong(new BigInt64Array(Float64Array.of(this.value).buffer)[0] ?? 0n);
  }
}

function shortestFloat(float: number): number {
  for (let digits = 1; digits < 10; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return float;
}

export function isNumber(value: GroovyValue | undefined): value is GroovyNumber {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof BoxedNumber;
}

export function numberType(number: GroovyNumber): NumberType {
  return typeof number === 'object' ? number.type : typeOfNumber(number);
}

export function isWholeType(type: string): type is WholeType {
  return type === 'Integer' || type === 'Long' || type === 'BigInteger' || type === 'Byte' || type === 'Short';
}

export function isWhole(value: GroovyValue): boolean {
  return isNumber(value) && isWholeType(numberType(value));
}

export function toDouble(number: GroovyNumber): number {
  return typeof number === 'object' ? number.toDouble() : Number(number);
}

export function toDecimal(number: GroovyNumber): Decimal {
  return typeof number === 'object' ? number.toDecimal() : Decimal.from(number);
}

/** Without its fraction. */
export function toBigInt(number: GroovyNumber): bigint {
  return toDecimal(number).toBigInt();
}

/** A whole number that is known to fit its type. */
export function whole(type: WholeType, value: number | bigint): GroovyNumber {
  const bare = typeof value === 'bigint' ? fromBigInt(value) : value + 0;
  return typeOfNumber(bare) === type ? bare : new BoxedWhole(type, bare);
}

/** Wraps round as Java's integers do. */
export function wrapped(type: WholeType, value: bigint): GroovyNumber {
  return whole(type, type === 'BigInteger' ? value : BigInt.asIntN(WHOLE_BITS[type], value));
}

/** Of this type, or of the next that holds it. */
export function widened(type: WholeType, value: bigint): GroovyNumber {
  const bare = fromBigInt(value);
  const needed = typeOfNumber(bare);
  return type === 'Integer' || needed === 'BigInteger' ? bare : whole(type, bare);
}

/** Java's conversions between numbers: `intValue`, `doubleValue` and the like. */
export function convertNumber(number: GroovyNumber, type: NumberType): GroovyNumber {
  if (numberType(number) === type) return number;
  if (type === 'Double') return new BoxedDouble(toDouble(number));
  if (type === 'Float') return new BoxedDouble(Math.fround(toDouble(number)), 'Float');
  if (type === 'BigDecimal') return new BoxedDecimal(toDecimal(number));
  if (!(number instanceof BoxedDouble) || type === 'BigInteger') return wrapped(type, toBigInt(number));
  if (type === 'Byte' || type === 'Short') return convertNumber(convertNumber(number, 'Integer'), type);
  const bound = type === 'Long' ? 2n ** 63n : 2n ** 31n;
  if (number.value >= bound) return whole(type, bound - 1n);
  return whole(type, number.value <= -bound ? -bound : BigInt(Math.trunc(number.value || 0)));
}

export function toInt(number: GroovyNumber): number {
  return typeof number === 'number' && Math.abs(number) < 2 ** 53
    ? number | 0
    : toDouble(convertNumber(number, 'Integer'));
}

/** The number that a text spells in the way of this type's `valueOf`, if it spells one. */
export function parseNumber(text: string, type: NumberType, radix = 10): GroovyNumber | undefined {
  if (isWholeType(type)) return parseWhole(text, type, radix);
  if (type === 'BigDecimal') {
    const decimal = Decimal.parse(text);
    return decimal && new BoxedDecimal(decimal);
  }
  const digits = /^([+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?))[dDfF]?$/.exec(text.trim())?.[1];
  return digits === undefined ? undefined : convertNumber(new BoxedDouble(Number(digits)), type);
}

function parseWhole(text: string, type: WholeType, radix: number): GroovyNumber | undefined {
  const digits = Array.from(text.replace(/^[+-]/, ''), (digit) => Number.parseInt(digit, radix));
  if (digits.length === 0 || digits.some(Number.isNaN)) return undefined;
  const size =
    radix === 10 ? BigInt(digits.join('')) : digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  const value = text.startsWith('-') ? -size : size;
  const number = wrapped(type, value);
  return toBigInt(number) === value ? number : undefined;
}

export function requireNumber(text: string, type: NumberType, radix = 10): GroovyNumber {
  return (
    parseNumber(text, type, radix) ??
    fail('NumberFormatException', javaComplaint(text, type, radix), complaint(text, type, radix))
  );
}

function complaint(text: string, type: NumberType, radix: number): string {
  const found = `Cannot convert ${describe(text)} to ${type}`;
  if (radix !== 10) return `${found} in base ${radix}.`;
  if (!isWholeType(type)) return `${found}: expected a number such as 12.5.`;
  if (/^[+-]?\d+$/.test(text)) return `${found}: it is out of that type's range.`;
  const isFraction = Decimal.parse(text) !== undefined;
  return `${found}: expected a whole number such as 12.${isFraction ? ' For a fraction, use toBigDecimal().' : ''}`;
}

function javaComplaint(text: string, type: NumberType, radix: number): string | null {
  if (type === 'BigDecimal') return decimalComplaint(text);
  const isFloating = type === 'Double' || type === 'Float';
  if (isFloating && text.trim() === '') return 'empty String';
  if (isFloating && /^\s*[+-]?\d*\.\d*\./.test(text)) return 'multiple points';
  if (type === 'BigInteger' && text === '') return 'Zero length BigInteger';
  return `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`;
}

function decimalComplaint(text: string): string | null {
  const rest = text.replace(/^[+-]?\d*(?:\.\d*)?/, '');
  if (rest.startsWith('.')) return 'Character array contains more than one decimal point.';
  if (/^[eE]./.test(rest)) return 'Not a digit.';
  if (text === '' || /^[eE]/.test(rest)) return null;
  if (rest === '') return 'No digits found.';
  return `Character ${rest[0]} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`;
}

export function compareNumbers(left: GroovyNumber, right: GroovyNumber): number {
  if (typeof left === 'number' && typeof right === 'number') return Math.sign(left - right) | 0;
  if (!(left instanceof BoxedDouble || right instanceof BoxedDouble)) return toDecimal(left).compare(toDecimal(right));
  // Java's order of doubles is total: -0.0 comes before 0.0, and NaN last.
  const [a, b] = [toDouble(left), toDouble(right)];
  if (Object.is(a, b)) return 0;
  return a < b || Number.isNaN(b) || (a === b && Object.is(a, -0)) ? -1 : 1;
}
