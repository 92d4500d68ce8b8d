// Exact decimal arithmetic: scales, rounding modes and MathContext.

import { allowDigits, Decimal } from '../../../../values/decimal.ts';
import type { Rounding } from '../../../../values/rounding.ts';
import {
  type Arithmetic,
  add,
  multiply,
  negate,
  nonZero,
  power,
  remainder,
  subtract,
} from '../../operations/arithmetic.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { NamedValue } from '../../values/class-value.ts';
import { fail } from '../../values/exceptions.ts';
import { FixedArray } from '../../values/lists.ts';
import {
  BoxedDecimal,
  compareNumbers,
  type GroovyNumber,
  isWhole,
  requireNumber,
  toBigInt,
  toDecimal,
  type WholeType,
  whole,
  wrapped,
} from '../../values/numbers.ts';
import { type GroovyValue, textOf } from '../../values/value.ts';
import { enumTable } from '../enums.ts';
import { asNumber } from './numbers.ts';
import { ROUNDING_MODES, roundedBy, roundingModeNamed } from './rounding.ts';
import { wholeRoot } from './wholes.ts';

function decimal(value: Decimal): BoxedDecimal {
  return new BoxedDecimal(value);
}

function rounded(mode: GroovyValue, round: (rounding: Rounding) => Decimal): BoxedDecimal {
  return decimal(roundedBy(mode, round));
}

class MathContext extends NamedValue {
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

function exactly(self: GroovyNumber, type: WholeType): GroovyNumber {
  const narrowed = wrapped(type, toBigInt(self));
  if (toDecimal(self).trimZeros().scale > 0)
    fail('ArithmeticException', 'Rounding necessary', `${textOf(self)} is no whole number.`);
  return toBigInt(narrowed) === toBigInt(self)
    ? narrowed
    : fail('ArithmeticException', 'Overflow', `${textOf(self)} is out of the range of ${type}.`);
}

function integralQuotient(self: GroovyNumber, call: Call): BoxedDecimal {
  const [above, below] = [toDecimal(self), divisorOf(call)];
  const scale = above.scale - below.scale;
  const quotient = above.divide(below, 0, 'DOWN');
  return decimal(scale >= 0 ? quotient.withScale(scale, 'DOWN') : quotient.trimZeros(scale));
}

const EXACT_NAMES = { intValueExact: 'Integer', longValueExact: 'Long', toBigIntegerExact: 'BigInteger' } as const;

// JSON does not tell 5 from 5.0, so a whole number has a decimal's methods too.
const ANY_NUMBER = methods('Number', asNumber, [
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
    (self, call) =>
      call.int(0) < 0
        ? fail(
            'ArithmeticException',
            'Negative exponent',
            `pow() takes no negative exponent, such as ${call.int(0)}. Use **.`,
          )
        : power(self, call.int(0)),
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
  ['divideToIntegralValue(Number divisor) -> Number', 'The quotient without its fraction.', integralQuotient],
  [
    'divideAndRemainder(Number divisor) -> Array<Number>',
    'The quotient without its fraction, and what is left.',
    (self, call) => new FixedArray([integralQuotient(self, call), remainder(self, call.number(0))]),
  ],
  ...Object.entries(EXACT_NAMES).map(
    ([name, type]): Row<GroovyNumber> => [
      `${name}() -> Number`,
      `As ${type}. Fails if that loses anything.`,
      (self) => exactly(self, type),
    ],
  ),
]);

function divisorOf(call: Call): Decimal {
  return nonZero(toDecimal(call.number(0)));
}

const IN_CONTEXT: readonly (readonly [string, string, Arithmetic])[] = [
  ['add', 'The sum', add],
  ['subtract', 'The difference', subtract],
  ['multiply', 'The product', multiply],
  ['pow', 'The power', power],
];

function squareRoot(value: Decimal, digits: number, rounding: Rounding): Decimal {
  if (value.sign < 0)
    fail('ArithmeticException', 'Attempted square root of negative BigDecimal', `${value} has no square root.`);
  const spare = 2 * (digits + 1) + Math.abs(value.scale % 2);
  allowDigits(spare);
  const square = BigInt(value.units) * 10n ** BigInt(spare);
  const root = wholeRoot(square);
  // A last digit of 1 stands for all that follow, so that the root is not taken for a tie.
  const near = Decimal.of(root * 10n + (root * root === square ? 0n : 1n), (value.scale + spare) / 2 + 1);
  return near.round(digits, rounding).trimZeros(Math.trunc(value.scale / 2));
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
          fail(
            'ArithmeticException',
            'Non-terminating decimal expansion; no exact representable decimal result.',
            `The digits of ${self} / ${call.text(0)} never end. Use /, or give divide() places and a RoundingMode.`,
          ),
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
  ...IN_CONTEXT.map(
    ([name, help, operate]): Row<Decimal> => [
      `${name}(Number other, MathContext context) -> Number`,
      `${help}, to a number of significant digits.`,
      (self, call) =>
        inContext(call.value(1), (digits, rounding) =>
          toDecimal(operate(decimal(self), call.number(0))).round(digits, rounding),
        ),
    ],
  ),
  [
    'sqrt(MathContext context) -> Number',
    'The square root, to a number of significant digits.',
    (self, call) => inContext(call.value(0), (digits, rounding) => squareRoot(self, digits, rounding)),
  ],
  ['ulp() -> Number', 'One unit in its last place.', (self) => decimal(Decimal.of(1, self.scale))],
  [
    'scaleByPowerOfTen(int exponent) -> Number',
    'Multiplied by a power of ten, with the same digits.',
    (self, call) => decimal(Decimal.of(self.units, self.scale - call.int(0))),
  ],
]);

export const DECIMAL_TABLES: readonly MethodTable[] = [
  ANY_NUMBER,
  BIG_DECIMAL,
  methods('MathContext', instance(MathContext), [
    ['getPrecision() -> Number', 'Its number of significant digits.', (self) => self.precision],
    ['getRoundingMode() -> RoundingMode', 'Its way to round.', (self) => self.mode],
  ]),
  statics('BigDecimal', [
    [
      'new(String text, MathContext context) -> Number',
      'A number, to a number of significant digits.',
      (_, call) =>
        inContext(call.value(1), (digits, rounding) =>
          toDecimal(requireNumber(call.text(0), 'BigDecimal')).round(digits, rounding),
        ),
    ],
  ]),
  enumTable('RoundingMode', ROUNDING_MODES),
  statics('MathContext', [
    [
      'new(int digits, RoundingMode rounding?) -> MathContext',
      'A number of significant digits.',
      (_, call) =>
        call.int(0) > 0
          ? new MathContext(call.int(0), call.value(1) ?? roundingModeNamed('HALF_UP'))
          : fail('IllegalArgumentException', 'A MathContext needs at least one digit.'),
    ],
    ...Object.entries({ DECIMAL32: 7, DECIMAL64: 16, DECIMAL128: 34 }).map(
      ([name, digits]): Row<null> => [
        `${name} -> MathContext`,
        `${digits} significant digits.`,
        () => new MathContext(digits, roundingModeNamed('HALF_EVEN')),
      ],
    ),
  ]),
];
