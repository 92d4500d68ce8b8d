// `Math`, and the static methods and constants of the number classes.
import { Decimal, ROUNDINGS } from '../../../values/decimal.ts';
import { type Arithmetic, absolute, add, intdiv, multiply, remainder, subtract } from '../operations/arithmetic.ts';
import { type Call, type MethodTable, type Row, statics } from '../operations/method.ts';
import { fail } from '../values/exceptions.ts';
import {
  BoxedDecimal,
  BoxedDouble,
  compareNumbers,
  convertNumber,
  type GroovyNumber,
  isWhole,
  type NumberType,
  numberType,
  requireNumber,
  toBigInt,
  toDouble,
  WHOLE_BITS,
  whole,
} from '../values/numbers.ts';
import { textOf } from '../values/value.ts';
import { inRadix, roundHalfEven, roundToWhole } from './numbers.ts';

const FUNCTIONS: readonly (readonly [string, string, (value: number) => number])[] = [
  ['floor', 'The whole number below.', Math.floor],
  ['ceil', 'The whole number above.', Math.ceil],
  ['rint', 'The nearest whole number; a half goes to the even one.', roundHalfEven],
  ['signum', 'Gives -1.0, 0.0 or 1.0.', Math.sign],
  ['sqrt', 'The square root.', Math.sqrt],
  ['cbrt', 'The cube root.', Math.cbrt],
  ['exp', 'E to this power.', Math.exp],
  ['log', 'The natural logarithm.', Math.log],
  ['log10', 'The logarithm to base 10.', Math.log10],
  ['sin', 'The sine.', Math.sin],
  ['cos', 'The cosine.', Math.cos],
  ['tan', 'The tangent.', Math.tan],
  ['asin', 'The arc sine.', Math.asin],
  ['acos', 'The arc cosine.', Math.acos],
  ['atan', 'The arc tangent.', Math.atan],
  ['sinh', 'The hyperbolic sine.', Math.sinh],
  ['cosh', 'The hyperbolic cosine.', Math.cosh],
  ['tanh', 'The hyperbolic tangent.', Math.tanh],
  ['log1p', 'The natural logarithm of one more.', Math.log1p],
  ['expm1', 'E to this power, less one.', Math.expm1],
  ['toRadians', 'Degrees as radians.', (degrees) => degrees * (Math.PI / 180)],
  ['toDegrees', 'Radians as degrees.', (radians) => radians * (180 / Math.PI)],
];

/** Java's `Math` has no decimals: it works on a whole number or a Double. */
function primitive(number: GroovyNumber): GroovyNumber {
  return isWhole(number) ? number : convertNumber(number, 'Double');
}

function pick(direction: 1 | -1, call: Call): GroovyNumber {
  const [left, right] = [primitive(call.number(0)), primitive(call.number(1))];
  const chosen = compareNumbers(left, right) * direction >= 0 ? left : right;
  return convertNumber(chosen, numberType(add(left, right)));
}

function floorMod(left: GroovyNumber, right: GroovyNumber): GroovyNumber {
  const rest = remainder(left, right);
  return toDouble(rest) * toDouble(right) < 0 ? add(rest, right) : rest;
}

const EXACT: readonly (readonly [string, string, Arithmetic])[] = [
  ['add', 'The sum', add],
  ['subtract', 'The difference', subtract],
  ['multiply', 'The product', multiply],
];

function unlessOverflown(exact: GroovyNumber, narrow: GroovyNumber): GroovyNumber {
  if (compareNumbers(exact, narrow) === 0) return narrow;
  return fail('ArithmeticException', numberType(narrow) === 'Long' ? 'long overflow' : 'integer overflow');
}

const MATH = statics('Math', [
  ['PI -> Number', 'The circle constant.', () => new BoxedDouble(Math.PI)],
  ['E -> Number', 'The base of the natural logarithm.', () => new BoxedDouble(Math.E)],
  ['abs(Number value) -> Number', 'Without its sign.', (_, call) => absolute(primitive(call.number(0)))],
  ['max(Number one, Number other) -> Number', 'The greater of the two.', (_, call) => pick(1, call)],
  ['min(Number one, Number other) -> Number', 'The lesser of the two.', (_, call) => pick(-1, call)],
  [
    'round(Number value) -> Number',
    'The nearest whole number; a half goes up.',
    (_, call) => roundToWhole(call.number(0)),
  ],
  [
    'pow(Number base, Number exponent) -> Number',
    'A power, as a Double.',
    (_, call) => new BoxedDouble(call.double(0) ** call.double(1)),
  ],
  [
    'hypot(Number x, Number y) -> Number',
    'The length of a diagonal.',
    (_, call) => new BoxedDouble(Math.hypot(call.double(0), call.double(1))),
  ],
  [
    'atan2(Number y, Number x) -> Number',
    'The angle of a point.',
    (_, call) => new BoxedDouble(Math.atan2(call.double(0), call.double(1))),
  ],
  [
    'floorMod(int value, int divisor) -> Number',
    "The remainder, with the divisor's sign.",
    (_, call) => floorMod(call.number(0), call.number(1)),
  ],
  [
    'floorDiv(int value, int divisor) -> Number',
    'The quotient, rounded down.',
    (_, call) => intdiv(subtract(call.number(0), floorMod(call.number(0), call.number(1)), true), call.number(1)),
  ],
  ...EXACT.map(
    ([name, help, operate]): Row<null> => [
      `${name}Exact(int one, int other) -> Number`,
      `${help}. Fails if it outgrows its type.`,
      (_, call) =>
        unlessOverflown(operate(call.number(0), call.number(1), true), operate(call.number(0), call.number(1))),
    ],
  ),
  [
    'toIntExact(int value) -> Number',
    'As an Integer. Fails if it is too large.',
    (_, call) => unlessOverflown(call.number(0), call.int(0)),
  ],
  [
    'copySign(Number size, Number sign) -> Number',
    'One number with the sign of another.',
    (_, call) => new BoxedDouble(Math.abs(call.double(0)) * (1 / call.double(1) < 0 ? -1 : 1)),
  ],
  [
    'random() -> Number',
    'A random number from 0 up to 1.',
    (_, { execution }) => new BoxedDouble(execution.effects.random()),
  ],
  ...FUNCTIONS.map(
    ([name, help, apply]): Row<null> => [
      `${name}(Number value) -> Number`,
      help,
      (_, call) => new BoxedDouble(apply(call.double(0))),
    ],
  ),
]);

function commonRows(type: NumberType, parse: string): Row<null>[] {
  return [
    [
      `${parse}|valueOf|new(String text, int radix?) -> Number`,
      'The number that a text spells.',
      (_, call) => requireNumber(call.text(0), type, call.int(1, 10)),
    ],
    [
      'valueOf|new(Number value) -> Number',
      'The number, as this type.',
      (_, call) => convertNumber(call.number(0), type),
    ],
    [
      `${parse}|valueOf(Object value) -> Number`,
      'The number that a value spells. Fails on null.',
      (_, call) =>
        call.value(0) === null
          ? fail('NumberFormatException', 'Cannot parse null string')
          : requireNumber(call.text(0), type),
    ],
    ['toString(Number value) -> String', 'As text.', (_, call) => textOf(convertNumber(call.number(0), type))],
    [
      'compare(Number one, Number other) -> Number',
      'Gives -1, 0 or 1.',
      (_, call) => compareNumbers(call.number(0), call.number(1)),
    ],
    [
      'sum(Number one, Number other) -> Number',
      'The sum.',
      (_, call) => convertNumber(add(call.number(0), call.number(1)), type),
    ],
    [
      'max(Number one, Number other) -> Number',
      'The greater of the two.',
      (_, call) => convertNumber(pick(1, call), type),
    ],
    [
      'min(Number one, Number other) -> Number',
      'The lesser of the two.',
      (_, call) => convertNumber(pick(-1, call), type),
    ],
  ];
}

function wholeTable(type: keyof typeof WHOLE_BITS, parse: string): MethodTable {
  const bits = WHOLE_BITS[type];
  const bound = 2n ** BigInt(bits - 1);
  const radixes = Object.entries({ Hex: 16, Octal: 8, Binary: 2 });
  return statics(type, [
    ['MAX_VALUE -> Number', 'The greatest of this type.', () => whole(type, bound - 1n)],
    ['MIN_VALUE -> Number', 'The least of this type.', () => whole(type, -bound)],
    ...commonRows(type, parse),
    [
      'toString(int value, int radix) -> String',
      'Its digits in another base.',
      (_, call) => inRadix(toBigInt(call.number(0)), call.int(1)),
    ],
    ...radixes.map(
      ([name, radix]): Row<null> => [
        `to${name}String(int value) -> String`,
        `Its bits in base ${radix}.`,
        (_, call) => inRadix(BigInt.asUintN(bits, toBigInt(call.number(0))), radix),
      ],
    ),
  ]);
}

function floatingTable(type: 'Double' | 'Float', least: number, greatest: number): MethodTable {
  const constants = {
    MIN_VALUE: least,
    MAX_VALUE: greatest,
    NaN: Number.NaN,
    POSITIVE_INFINITY: Infinity,
    NEGATIVE_INFINITY: -Infinity,
  };
  return statics(type, [
    ...Object.entries(constants).map(
      ([name, value]): Row<null> => [`${name} -> Number`, `The ${type} ${value}.`, () => new BoxedDouble(value, type)],
    ),
    ['isNaN(Number value) -> Boolean', 'Whether it is no number.', (_, call) => Number.isNaN(call.double(0))],
    [
      'isFinite(Number value) -> Boolean',
      'Whether it is neither infinite nor NaN.',
      (_, call) => Number.isFinite(call.double(0)),
    ],
    [
      'isInfinite(Number value) -> Boolean',
      'Whether it is infinite.',
      (_, call) => Math.abs(call.double(0)) === Infinity,
    ],
    ...commonRows(type, `parse${type}`),
  ]);
}

function bigRows(type: 'BigInteger' | 'BigDecimal'): Row<null>[] {
  return [
    ...Object.entries({ ZERO: 0, ONE: 1, TWO: 2, TEN: 10 }).map(
      ([name, value]): Row<null> => [`${name} -> Number`, `The number ${value}.`, () => convertNumber(value, type)],
    ),
    ['new(String text) -> Number', 'The number that a text spells.', (_, call) => requireNumber(call.text(0), type)],
    [
      'valueOf|new(Number value) -> Number',
      'The number, as this type.',
      (_, call) => convertNumber(call.number(0), type),
    ],
  ];
}

/** Every digit of the binary fraction: 0.1d is 0.1000000000000000055511151231257827… */
function exactly(double: number): BoxedDecimal {
  if (!Number.isFinite(double)) fail('NumberFormatException', 'Infinite or NaN');
  let [scaled, halvings] = [double, 0];
  for (; !Number.isInteger(scaled); halvings++) scaled *= 2;
  return new BoxedDecimal(Decimal.of(BigInt(scaled) * 5n ** BigInt(halvings), halvings));
}

const BIG_NUMBERS = [
  statics('BigInteger', [
    ...bigRows('BigInteger'),
    [
      'new(String text, int radix) -> Number',
      'The number that a text spells in another base.',
      (_, call) => requireNumber(call.text(0), 'BigInteger', call.int(1)),
    ],
  ]),
  statics('BigDecimal', [
    ['new(Double value) -> Number', 'The exact value of a Double.', (_, call) => exactly(call.double(0))],
    ['new(BigDecimal value) -> Number', 'The exact value of the nearest Double.', (_, call) => exactly(call.double(0))],
    ...bigRows('BigDecimal'),
    [
      'valueOf|new(int units, int scale) -> Number',
      'So many units at a number of places.',
      (_, call) => new BoxedDecimal(Decimal.of(toBigInt(call.number(0)), call.int(1))),
    ],
    ...ROUNDINGS.map(
      (name, index): Row<null> => [`ROUND_${name} -> Number`, `The same as RoundingMode.${name}.`, () => index],
    ),
  ]),
];

export const MATH_TABLES: readonly MethodTable[] = [
  MATH,
  wholeTable('Byte', 'parseByte'),
  wholeTable('Short', 'parseShort'),
  wholeTable('Integer', 'parseInt'),
  wholeTable('Long', 'parseLong'),
  floatingTable('Double', Number.MIN_VALUE, Number.MAX_VALUE),
  floatingTable('Float', 2 ** -149, (2 - 2 ** -23) * 2 ** 127),
  ...BIG_NUMBERS,
];
