// Hutool's NumberUtil: arithmetic in exact decimals.

import type { Decimal } from '../../../../values/decimal.ts';
import { ROUNDINGS, type Rounding } from '../../../../values/rounding.ts';
import { nonZero } from '../../operations/arithmetic.ts';
import { type Call, type MethodTable, type Row, statics } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import {
  BoxedDecimal,
  BoxedDouble,
  convertNumber,
  type GroovyNumber,
  type NumberType,
  parseNumber,
  toDecimal,
} from '../../values/numbers.ts';
import { describe, type GroovyValue, textOf } from '../../values/value.ts';

const DEFAULT_PLACES = 10;

function decimalOf(value: GroovyValue): Decimal {
  const text = value === null ? '' : textOf(value).trim();
  const number = parseNumber(text.replaceAll(',', '') || '0', 'BigDecimal');
  if (number !== undefined) return toDecimal(number);
  return fail(
    'NumberFormatException',
    `Unparseable number: "${text}"`,
    `Expected a number, but found ${describe(value)}.`,
  );
}

/** Hutool has an overload for two Doubles, which gives a Double. */
function resultOf(decimal: Decimal, { args }: Call): GroovyNumber {
  const areDoubles = args[0] instanceof BoxedDouble && args[1] instanceof BoxedDouble;
  return areDoubles ? new BoxedDouble(decimal.toNumber()) : new BoxedDecimal(decimal);
}

function folding(name: string, help: string, fold: (left: Decimal, right: Decimal) => Decimal): Row<null> {
  return [
    `${name}(Object first, Object... others) -> Number`,
    help,
    (_, call) => resultOf(call.args.map(decimalOf).reduce(fold), call),
  ];
}

function roundingAt(call: Call, index: number): Rounding {
  return ROUNDINGS.find((mode) => mode === call.text(index)) ?? 'HALF_UP';
}

function rounded(call: Call): Decimal {
  return decimalOf(call.value(0)).withScale(Math.max(call.int(1), 0), roundingAt(call, 2));
}

function divide(call: Call): GroovyNumber {
  const places = Math.abs(call.int(2, DEFAULT_PLACES));
  return resultOf(
    decimalOf(call.value(0)).divide(nonZero(decimalOf(call.value(1))), places, roundingAt(call, 3)),
    call,
  );
}

function comparing(name: string, help: string, holds: (order: number) => boolean): Row<null> {
  return [
    `${name}(Number left, Number right) -> Boolean`,
    help,
    (_, call) => holds(decimalOf(call.value(0)).compare(decimalOf(call.value(1)))),
  ];
}

function parsing(name: string, type: NumberType): Row<null> {
  return [
    `${name}(Object text) -> Number`,
    `As ${type}; 0 for a blank text.`,
    (_, call) => convertNumber(new BoxedDecimal(decimalOf(call.value(0))), type),
  ];
}

const spells = (call: Call, type: NumberType): boolean =>
  call.value(0) !== null && parseNumber(call.text(0), type) !== undefined;

export const NUMBER_UTIL: MethodTable = statics('NumberUtil', [
  folding('add', 'The sum. Null counts as 0.', (left, right) => left.add(right)),
  folding('sub', 'The first, less the others.', (left, right) => left.subtract(right)),
  folding('mul', 'The product.', (left, right) => left.multiply(right)),
  [
    'div(Object left, Object right, int places?, RoundingMode rounding?) -> Number',
    'The quotient, to ten places or as many as given.',
    (_, call) => divide(call),
  ],
  [
    'round(Object number, int places, RoundingMode rounding?) -> Number',
    'Rounded, with a half going up.',
    (_, call) => new BoxedDecimal(rounded(call)),
  ],
  [
    'roundStr(Object number, int places, RoundingMode rounding?) -> String',
    'Rounded, as a text.',
    (_, call) => rounded(call).toPlainString(),
  ],
  [
    'toStr(Number number) -> String',
    'As a text, without zeros at the end of its fraction.',
    (_, call) => decimalOf(call.value(0)).trimZeros(0).toPlainString(),
  ],
  parsing('parseInt', 'Integer'),
  parsing('parseLong', 'Long'),
  parsing('parseDouble', 'Double'),
  parsing('toBigDecimal', 'BigDecimal'),
  ['isNumber(Object text) -> Boolean', 'Whether it spells a number.', (_, call) => spells(call, 'BigDecimal')],
  ['isInteger(Object text) -> Boolean', 'Whether it spells an Integer.', (_, call) => spells(call, 'Integer')],
  ['isLong(Object text) -> Boolean', 'Whether it spells a Long.', (_, call) => spells(call, 'Long')],
  [
    'isDouble(Object text) -> Boolean',
    'Whether it spells a number with a point.',
    (_, call) => spells(call, 'BigDecimal') && call.text(0).includes('.'),
  ],
  comparing('equals', 'Whether they are equal, whatever their scale.', (order) => order === 0),
  comparing('isGreater', 'Whether the first is greater.', (order) => order > 0),
  comparing('isGreaterOrEqual', 'Whether the first is not less.', (order) => order >= 0),
  comparing('isLess', 'Whether the first is less.', (order) => order < 0),
  comparing('isLessOrEqual', 'Whether the first is not greater.', (order) => order <= 0),
]);
