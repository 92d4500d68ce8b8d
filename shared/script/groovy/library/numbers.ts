// The methods of numbers.
import { after, type Step } from '../../../runtime/step.ts';
import { Decimal, ROUNDINGS, type Rounding } from '../../../values/decimal.ts';
import {
  absolute,
  add,
  divide,
  intdiv,
  modulo,
  multiply,
  negate,
  nonZero,
  power,
  remainder,
  subtract,
} from '../operations/arithmetic.ts';
import { forEachItem } from '../operations/iteration.ts';
import { type Call, instance, type MethodTable, methods, misdeclared } from '../operations/method.ts';
import { makeRange } from '../operations/ranges.ts';
import { NamedValue } from '../values/class-value.ts';
import { fail } from '../values/exceptions.ts';
import {
  BoxedDecimal,
  BoxedDouble,
  compareNumbers,
  convertNumber,
  type GroovyNumber,
  isNumber,
  isWhole,
  numberType,
  requireNumber,
  toBigInt,
  toDecimal,
  toDouble,
  toInt,
  whole,
} from '../values/numbers.ts';
import { Range } from '../values/range.ts';
import { type GroovyValue, isInt, textOf } from '../values/value.ts';

function asNumber(self: GroovyValue): GroovyNumber {
  return isNumber(self) ? self : misdeclared();
}

function decimal(value: Decimal): BoxedDecimal {
  return new BoxedDecimal(value);
}

/** Java's `Math.round`, which sends a half up, also below zero. */
export function roundToWhole(number: GroovyNumber): GroovyNumber {
  return convertNumber(
    new BoxedDouble(Math.round(toDouble(number))),
    numberType(number) === 'Float' ? 'Integer' : 'Long',
  );
}

export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** Takes a RoundingMode, or the number of one, as in `BigDecimal.ROUND_UP`. With none, no digit may be lost. */
function rounded(mode: GroovyValue, round: (rounding: Rounding) => Decimal): BoxedDecimal {
  const rounding = ROUNDINGS.find((name, index) => name === textOf(mode) || index === mode);
  if (rounding) return decimal(round(rounding));
  const down = round('DOWN');
  return down.compare(round('UP')) === 0 ? decimal(down) : fail('ArithmeticException', 'Rounding necessary');
}

export class MathContext extends NamedValue {
  constructor(
    readonly precision: number,
    readonly mode: GroovyValue,
  ) {
    super('MathContext', `precision=${precision} roundingMode=${textOf(mode)}`);
  }
}

function inContext(context: GroovyValue, round: (precision: number, rounding: Rounding) => Decimal): BoxedDecimal {
  const { precision, mode } = instance(MathContext)(context);
  return rounded(mode, (rounding) => round(precision, rounding));
}

function movePoint(self: Decimal, places: number): BoxedDecimal {
  const moved = Decimal.of(self.units, self.scale - places);
  return decimal(moved.withScale(Math.max(moved.scale, 0), 'DOWN'));
}

function loopOver(range: Range, call: Call): Step<GroovyValue> {
  const body = call.closure(call.args.length - 1);
  return after(
    forEachItem(
      call.budget,
      range,
      (item) => body.invoke([item]),
      () => true,
    ),
    () => null,
  );
}

function countTo(direction: 1 | -1, self: GroovyNumber, call: Call): Step<GroovyValue> {
  if (compareNumbers(call.number(0), self) === -direction) {
    fail(
      'GroovyRuntimeException',
      `Cannot count ${direction > 0 ? 'up' : 'down'} from ${textOf(self)} to ${call.text(0)}.`,
    );
  }
  return loopOver(
    makeRange({ first: self, last: call.value(0), skipsFirst: false, skipsLast: false }, call.budget),
    call,
  );
}

function stepped(self: GroovyNumber, call: Call): Step<GroovyValue> {
  const step = call.number(1);
  const count = toDouble(step) === 0 ? -1 : toDouble(divide(subtract(call.number(0), self), step));
  if (count < 0)
    fail('GroovyRuntimeException', `Steps of ${textOf(step)} never lead from ${textOf(self)} to ${call.text(0)}.`);
  const bounds = { first: self, last: call.value(0), skipsFirst: false, skipsLast: true };
  return loopOver(
    new Range(
      bounds,
      Math.ceil(count),
      false,
      (index) => (index ? add(self, multiply(step, index)) : self),
      call.budget,
    ),
    call,
  );
}

const NUMBER = methods('Number', asNumber, [
  [
    'intdiv(Number divisor) -> Number',
    'Divides whole numbers, and drops the rest.',
    (self, call) => intdiv(self, call.number(0)),
  ],
  ['plus(Number other) -> Number', 'The same as +.', (self, call) => add(self, call.number(0))],
  ['minus(Number other) -> Number', 'The same as -.', (self, call) => subtract(self, call.number(0))],
  ['multiply(Number other) -> Number', 'The same as *.', (self, call) => multiply(self, call.number(0))],
  ['div(Number divisor) -> Number', 'The same as /.', (self, call) => divide(self, call.number(0))],
  ['mod(Number divisor) -> Number', 'The same as %.', (self, call) => modulo(self, call.number(0))],
  ['power(Number exponent) -> Number', 'The same as **.', (self, call) => power(self, call.number(0))],
  ['abs() -> Number', 'Without its sign.', absolute],
  ['next() -> Number', 'One more.', (self) => add(self, 1)],
  ['previous() -> Number', 'One less.', (self) => subtract(self, 1)],
  ['compareTo(Number other) -> Number', 'Gives -1, 0 or 1.', (self, call) => compareNumbers(self, call.number(0))],
  ['toInteger|intValue() -> Number', 'As an Integer, without its fraction.', toInt],
  ['byteValue() -> Number', 'Its lowest 8 bits, as a Byte.', (self) => convertNumber(self, 'Byte')],
  ['shortValue() -> Number', 'Its lowest 16 bits, as a Short.', (self) => convertNumber(self, 'Short')],
  ['toLong|longValue() -> Number', 'As a Long, without its fraction.', (self) => convertNumber(self, 'Long')],
  ['toDouble() -> Number', 'As the Double nearest to its digits.', (self) => requireNumber(textOf(self), 'Double')],
  ['doubleValue() -> Number', 'As a Double.', (self) => convertNumber(self, 'Double')],
  ['toFloat|floatValue() -> Number', 'As a Float.', (self) => convertNumber(self, 'Float')],
  ['toBigDecimal() -> Number', 'As an exact decimal.', (self) => convertNumber(self, 'BigDecimal')],
  ['toBigInteger() -> Number', 'As a whole number of any size.', (self) => convertNumber(self, 'BigInteger')],
  [
    'times(Closure<Number> body) -> void',
    'Calls the closure with 0, 1, 2… this many times.',
    (self, call) =>
      loopOver(
        makeRange({ first: 0, last: Math.max(toInt(self), 0), skipsFirst: false, skipsLast: true }, call.budget),
        call,
      ),
  ],
  [
    'upto(Number last, Closure<Number> body) -> void',
    'Calls the closure with each number up to the last.',
    (self, call) => countTo(1, self, call),
  ],
  [
    'downto(Number last, Closure<Number> body) -> void',
    'Calls the closure with each number down to the last.',
    (self, call) => countTo(-1, self, call),
  ],
  [
    'step(Number end, Number step, Closure<Number> body) -> void',
    'Calls the closure at each step before the end.',
    stepped,
  ],
  // JSON does not tell 5 from 5.0, so a whole number has a decimal's methods too.
  [
    'round(int places?) -> Number',
    'Rounds a half away from zero.',
    (self, call) => (isWhole(self) && !call.has(0) ? self : decimal(toDecimal(self).withScale(call.int(0), 'HALF_UP'))),
  ],
  [
    'trunc(int places?) -> Number',
    'Drops the further decimal places.',
    (self, call) => decimal(toDecimal(self).withScale(call.int(0), 'DOWN')),
  ],
  [
    'setScale(int places, Object rounding?) -> Number',
    'With exactly this many decimal places.',
    (self, call) => rounded(call.value(1), (rounding) => toDecimal(self).withScale(call.int(0), rounding)),
  ],
  ['stripTrailingZeros() -> Number', 'Without zeros at its end.', (self) => decimal(toDecimal(self).trimZeros())],
  ['toPlainString() -> String', 'As text, never with an exponent.', (self) => toDecimal(self).toPlainString()],
  ['add(Number other) -> Number', 'The sum.', (self, call) => add(self, call.number(0), true)],
  ['subtract(Number other) -> Number', 'The difference.', (self, call) => subtract(self, call.number(0), true)],
  [
    'remainder(Number divisor) -> Number',
    'What is left after dividing.',
    (self, call) => remainder(self, call.number(0)),
  ],
  [
    'pow(int exponent) -> Number',
    'Raised to a power.',
    (self, call) => (call.int(0) < 0 ? fail('ArithmeticException', 'Negative exponent') : power(self, call.int(0))),
  ],
  ['negate() -> Number', 'With the other sign.', (self) => negate(self)],
  ['signum() -> Number', 'Gives -1, 0 or 1.', (self) => compareNumbers(self, 0)],
  [
    'max(Number other) -> Number',
    'The greater of the two.',
    (self, call) => (compareNumbers(self, call.number(0)) >= 0 ? self : call.number(0)),
  ],
  [
    'min(Number other) -> Number',
    'The lesser of the two.',
    (self, call) => (compareNumbers(self, call.number(0)) <= 0 ? self : call.number(0)),
  ],
  [
    'movePointLeft(int places) -> Number',
    'Divided by a power of ten.',
    (self, call) => movePoint(toDecimal(self), -call.int(0)),
  ],
  [
    'movePointRight(int places) -> Number',
    'Multiplied by a power of ten.',
    (self, call) => movePoint(toDecimal(self), call.int(0)),
  ],
]);

function divisorOf(call: Call): Decimal {
  return nonZero(toDecimal(call.number(0)));
}

const BIG_DECIMAL = methods('BigDecimal', (self) => toDecimal(asNumber(self)), [
  ['scale() -> Number', 'The number of decimal places.', (self) => self.scale],
  ['precision() -> Number', 'The number of significant digits.', (self) => self.precision],
  ['unscaledValue() -> Number', 'Its digits as a whole number.', (self) => whole('BigInteger', self.units)],
  [
    'round(MathContext context) -> Number',
    'To a number of significant digits.',
    (self, call) => inContext(call.value(0), (digits, rounding) => self.round(digits, rounding)),
  ],
  [
    'divide(Number divisor) -> Number',
    'The exact quotient. Fails if its digits never end.',
    (self, call) =>
      decimal(
        self.divideExactly(divisorOf(call)) ??
          fail('ArithmeticException', 'Non-terminating decimal expansion; no exact representable decimal result.'),
      ),
  ],
  [
    'divide(Number divisor, MathContext context) -> Number',
    'The quotient, to a number of significant digits.',
    (self, call) =>
      inContext(
        call.value(1),
        (digits, rounding) =>
          self.divideExactly(divisorOf(call))?.round(digits, rounding) ??
          self.divideToPrecision(divisorOf(call), digits, rounding),
      ),
  ],
  [
    'divide(Number divisor, Object rounding) -> Number',
    'The quotient, to as many places as this has.',
    (self, call) => rounded(call.value(1), (rounding) => self.divide(divisorOf(call), self.scale, rounding)),
  ],
  [
    'divide(Number divisor, int places, Object rounding) -> Number',
    'The quotient, to a number of places.',
    (self, call) => rounded(call.value(2), (rounding) => self.divide(divisorOf(call), call.int(1), rounding)),
  ],
  [
    'intValueExact() -> Number',
    'As an Integer. Fails if that loses anything.',
    (self) => {
      const value = self.toValue();
      return isInt(value) && self.trimZeros().scale <= 0 ? value : fail('ArithmeticException', 'Rounding necessary');
    },
  ],
]);

const BIG_INTEGER = methods('BigInteger', asNumber, [
  ['divide(Number divisor) -> Number', 'Divides, and drops the rest.', (self, call) => intdiv(self, call.number(0))],
  [
    'toString(int radix) -> String',
    'Its digits in another base.',
    (self, call) => inRadix(toBigInt(self), call.int(0)),
  ],
]);

export function inRadix(value: bigint, radix: number): string {
  return value.toString(radix >= 2 && radix <= 36 ? radix : 10);
}

function atPlaces(self: BoxedDouble, places: number, round: (scaled: number) => number): GroovyNumber {
  return convertNumber(new BoxedDouble(round(self.value * 10 ** places) / 10 ** places), self.type);
}

const FLOATING = (['Double', 'Float'] as const).map((type) =>
  methods(type, instance(BoxedDouble), [
    ['round() -> Number', 'The nearest whole number.', roundToWhole],
    [
      'round(int places) -> Number',
      'To a number of decimal places.',
      (self, call) => atPlaces(self, call.int(0), (scaled) => Math.floor(scaled + 0.5)),
    ],
    [
      'trunc(int places?) -> Number',
      'Drops the further decimal places.',
      (self, call) => atPlaces(self, call.int(0), Math.trunc),
    ],
    ['isNaN() -> Boolean', 'Whether it is no number.', (self) => Number.isNaN(self.value)],
    ['isInfinite() -> Boolean', 'Whether it is infinite.', (self) => Math.abs(self.value) === Number.POSITIVE_INFINITY],
  ]),
);

export const NUMBER_TABLES: readonly MethodTable[] = [NUMBER, BIG_DECIMAL, BIG_INTEGER, ...FLOATING];
