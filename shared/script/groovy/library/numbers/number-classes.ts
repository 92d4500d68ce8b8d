// The constructors, static methods and constants of Integer, BigDecimal and their kin.

import { Decimal } from '../../../../values/decimal.ts';
import { ROUNDINGS } from '../../../../values/rounding.ts';
import { add } from '../../operations/arithmetic.ts';
import { type MethodTable, type Row, statics } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import {
  BoxedDecimal,
  BoxedDouble,
  compareNumbers,
  convertNumber,
  type NumberType,
  requireNumber,
  toBigInt,
  WHOLE_BITS,
  whole,
} from '../../values/numbers.ts';
import { textOf } from '../../values/value.ts';
import { extremeOfTwo } from './math.ts';
import { inRadix } from './numbers.ts';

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
          ? fail('NumberFormatException', 'Cannot parse null string', `Cannot convert null to ${type}.`)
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
      (_, call) => convertNumber(extremeOfTwo(1, call), type),
    ],
    [
      'min(Number one, Number other) -> Number',
      'The lesser of the two.',
      (_, call) => convertNumber(extremeOfTwo(-1, call), type),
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
  if (!Number.isFinite(double)) fail('NumberFormatException', 'Infinite or NaN', `${double} has no decimal value.`);
  let [scaled, halvings] = [double, 0];
  for (; !Number.isInteger(scaled); halvings++) scaled *= 2;
  return new BoxedDecimal(Decimal.of(BigInt(scaled) * 5n ** BigInt(halvings), halvings));
}

export const NUMBER_CLASS_TABLES: readonly MethodTable[] = [
  wholeTable('Byte', 'parseByte'),
  wholeTable('Short', 'parseShort'),
  wholeTable('Integer', 'parseInt'),
  wholeTable('Long', 'parseLong'),
  floatingTable('Double', Number.MIN_VALUE, Number.MAX_VALUE),
  floatingTable('Float', 2 ** -149, (2 - 2 ** -23) * 2 ** 127),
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
