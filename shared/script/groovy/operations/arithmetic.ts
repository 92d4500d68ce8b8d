// Arithmetic on two numbers, in the wider of their two kinds.
import { allowDigits, type Decimal } from '../../../values/decimal.ts';
import { fail } from '../values/exceptions.ts';
import {
  BoxedDecimal,
  BoxedDouble,
  BoxedWhole,
  convertNumber,
  type GroovyNumber,
  isWhole,
  isWholeType,
  numberType,
  toBigInt,
  toDecimal,
  toDouble,
  toInt,
  type WholeType,
  whole,
  widened,
  wrapped,
} from '../values/numbers.ts';
import { describe, isInt } from '../values/value.ts';

/** @param widens Whether a whole result that outgrows its kind takes a wider one. Otherwise it wraps, as in Groovy. */
export type Arithmetic = (left: GroovyNumber, right: GroovyNumber, widens?: boolean) => GroovyNumber;

interface Rules {
  double(left: number, right: number): number;
  whole(left: bigint, right: bigint): bigint;
  decimal(left: Decimal, right: Decimal): Decimal;
}

const DIVISION_DIGITS = 10;

function commonType(left: GroovyNumber, right: GroovyNumber): WholeType | 'BigDecimal' | 'Double' {
  if (left instanceof BoxedDouble || right instanceof BoxedDouble) return 'Double';
  const [a, b] = [numberType(left), numberType(right)];
  if (!isWholeType(a) || !isWholeType(b)) return 'BigDecimal';
  if (a === 'BigInteger' || b === 'BigInteger') return 'BigInteger';
  return a === 'Long' || b === 'Long' ? 'Long' : 'Integer';
}

function arithmetic(rules: Rules): Arithmetic {
  return (left, right, widens) => {
    const type = commonType(left, right);
    if (type === 'Double') return new BoxedDouble(rules.double(toDouble(left), toDouble(right)));
    if (type === 'BigDecimal') return new BoxedDecimal(rules.decimal(toDecimal(left), toDecimal(right)));
    const near = rules.double(shortWhole(left), shortWhole(right));
    if (Number.isSafeInteger(near)) {
      if (type !== 'Integer') return whole(type, near);
      return widens ? near + 0 : near | 0;
    }
    return (widens ? widened : wrapped)(type, rules.whole(toBigInt(left), toBigInt(right)));
  };
}

/** NaN for one that a number cannot hold. */
function shortWhole(number: GroovyNumber): number {
  const bare = number instanceof BoxedWhole ? number.value : number;
  return typeof bare === 'number' ? bare : Number.NaN;
}

export const add = arithmetic({ double: (a, b) => a + b, whole: (a, b) => a + b, decimal: (a, b) => a.add(b) });

export const subtract = arithmetic({
  double: (a, b) => a - b,
  whole: (a, b) => a - b,
  decimal: (a, b) => a.subtract(b),
});

export const multiply = arithmetic({
  double: (a, b) => a * b,
  whole: (a, b) => bounded(a * b),
  decimal: (a, b) => {
    const product = a.multiply(b);
    if (typeof product.units === 'bigint') bounded(product.units);
    return product;
  },
});

export const remainder = arithmetic({
  double: (a, b) => a % b,
  whole: (a, b) => (b === 0n ? fail('ArithmeticException', '/ by zero', 'Division by zero') : a % b),
  decimal: (a, b) => a.remainder(nonZero(b)),
});

/** Groovy's `%`, which on a BigInteger is never negative. */
export function modulo(left: GroovyNumber, right: GroovyNumber): GroovyNumber {
  const rest = remainder(left, right);
  return numberType(rest) === 'BigInteger' && toDouble(rest) < 0 ? add(rest, absolute(right)) : rest;
}

const LONG_BOUND = 2n ** 64n;

function bounded(value: bigint): bigint {
  if (value > LONG_BOUND || value < -LONG_BOUND) allowDigits(value.toString(16).length * Math.log10(16));
  return value;
}

export function nonZero(divisor: Decimal, dividend?: Decimal): Decimal {
  if (divisor.sign !== 0) return divisor;
  return fail(
    'ArithmeticException',
    dividend?.sign === 0 ? 'Division undefined' : 'Division by zero',
    'Division by zero',
  );
}

/** Exact where the digits end; otherwise to ten more digits than the operands have, and at most ten places. */
export function divide(left: GroovyNumber, right: GroovyNumber): GroovyNumber {
  if (commonType(left, right) === 'Double') return new BoxedDouble(toDouble(left) / toDouble(right));
  const above = toDecimal(left);
  const below = nonZero(toDecimal(right), above);
  const exact = above.divideExactly(below);
  if (exact) return new BoxedDecimal(exact);
  const near = above.divideToPrecision(below, Math.max(above.precision, below.precision) + DIVISION_DIGITS, 'HALF_UP');
  const scale = Math.max(above.scale, below.scale, DIVISION_DIGITS);
  return new BoxedDecimal(near.scale > scale ? near.withScale(scale, 'HALF_UP') : near);
}

function wholeType(name: string, left: GroovyNumber, right: GroovyNumber): WholeType {
  const type = commonType(left, right);
  if (isWholeType(type)) return type;
  return fail(
    'UnsupportedOperationException',
    `Cannot use ${name} on ${describe(isWhole(left) ? right : left)}: it takes whole numbers.`,
  );
}

function onWholes(name: string, operate: (left: bigint, right: bigint) => bigint): Arithmetic {
  return (left, right) => wrapped(wholeType(name, left, right), operate(toBigInt(left), toBigInt(right)));
}

const divideWholes = onWholes('intdiv()', (a, b) =>
  b === 0n ? fail('ArithmeticException', '/ by zero', 'Division by zero') : a / b,
);

export function intdiv(left: GroovyNumber, right: GroovyNumber): GroovyNumber {
  return isInt(left) && isInt(right) && right !== 0 ? (left / right) | 0 : divideWholes(left, right);
}

export const and = onWholes('&', (a, b) => a & b);
export const or = onWholes('|', (a, b) => a | b);
export const xor = onWholes('^', (a, b) => a ^ b);

function shift(name: string, move: (value: bigint, distance: bigint, bits: number) => bigint): Arithmetic {
  return (left, right) => {
    wholeType(name, left, right);
    const type = wholeType(name, left, left);
    const bits = type === 'Integer' ? 32 : 64;
    const distance = type === 'BigInteger' ? toInt(right) : toInt(right) & (bits - 1);
    allowDigits(Math.abs(distance) * Math.log10(2));
    return wrapped(type, move(toBigInt(left), BigInt(distance), bits));
  };
}

export const shiftLeft = shift('<<', (value, distance) => bounded(value << distance));
export const shiftRight = shift('>>', (value, distance) => value >> distance);
export const shiftRightUnsigned = shift('>>>', (value, distance, bits) => BigInt.asUintN(bits, value) >> distance);

export function negate(number: GroovyNumber, widens = false): GroovyNumber {
  if (number instanceof BoxedDouble) return new BoxedDouble(-number.value, number.type);
  return isWhole(number) ? subtract(0, number, widens) : new BoxedDecimal(toDecimal(number).negate());
}

export function absolute(number: GroovyNumber): GroovyNumber {
  if (number instanceof BoxedDouble) return new BoxedDouble(Math.abs(number.value), number.type);
  return toDouble(number) < 0 ? negate(number) : number;
}

export function power(base: GroovyNumber, exponent: GroovyNumber): GroovyNumber {
  if (isInt(exponent) && exponent >= 0 && !(base instanceof BoxedDouble)) {
    const exact = toDecimal(base).power(exponent);
    const type = numberType(base);
    if (!isWholeType(type)) return new BoxedDecimal(exact);
    const value = exact.toBigInt();
    const kept = wrapped(wholeType('**', base, base), value);
    return toBigInt(kept) === value ? kept : whole('BigInteger', value);
  }
  const near = new BoxedDouble(toDouble(base) ** toDouble(exponent));
  if (!Number.isInteger(near.value) || Math.abs(near.value) > 2 ** 63) return near;
  return convertNumber(near, isInt(near.value) ? 'Integer' : 'Long');
}
