import { type Arithmetic, absolute, add, intdiv, multiply, remainder, subtract } from '../../operations/arithmetic.ts';
import { type Call, type MethodTable, type Row, statics } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import {
  BoxedDouble,
  compareNumbers,
  convertNumber,
  type GroovyNumber,
  isWhole,
  numberType,
  toDouble,
} from '../../values/numbers.ts';
import { textOf } from '../../values/value.ts';
import { roundToWhole } from './numbers.ts';

function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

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

export function extremeOfTwo(direction: 1 | -1, call: Call): GroovyNumber {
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
  const type = numberType(narrow);
  return fail(
    'ArithmeticException',
    `${type.toLowerCase()} overflow`,
    `${textOf(exact)} is out of the range of ${type}.`,
  );
}

export const MATH: MethodTable = statics('Math', [
  ['PI -> Number', 'The circle constant.', () => new BoxedDouble(Math.PI)],
  ['E -> Number', 'The base of the natural logarithm.', () => new BoxedDouble(Math.E)],
  ['abs(Number value) -> Number', 'Without its sign.', (_, call) => absolute(primitive(call.number(0)))],
  ['max(Number one, Number other) -> Number', 'The greater of the two.', (_, call) => extremeOfTwo(1, call)],
  ['min(Number one, Number other) -> Number', 'The lesser of the two.', (_, call) => extremeOfTwo(-1, call)],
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
