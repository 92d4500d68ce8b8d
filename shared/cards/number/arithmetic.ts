import { RunError } from '../../runtime/errors.ts';
import { Decimal } from '../../values/decimal.ts';
import type { Rounding } from '../../values/rounding.ts';
import { defineCard } from '../definition.ts';
import { choiceField } from '../fields.ts';
import { decimalField, NUMBER_TYPE, placesField, toNumber } from './fields.ts';

/** More than a number holds, so that the quotient is rounded once. */
const QUOTIENT_DIGITS = 34;
const LARGEST_EXACT_POWER = 1000;

function divisor(number: Decimal): Decimal {
  if (number.sign === 0) throw new RunError('Input "right" is 0, and nothing can be divided by that.').inField('right');
  return number;
}

function divide(left: Decimal, right: Decimal): Decimal {
  return left.divideExactly(divisor(right)) ?? left.divideToPrecision(right, QUOTIENT_DIGITS, 'HALF_EVEN');
}

function power(base: Decimal, right: Decimal): Decimal {
  const exponent = right.toNumber();
  if (Number.isInteger(exponent) && exponent >= 0 && exponent <= LARGEST_EXACT_POWER) return base.power(exponent);
  const near = base.toNumber() ** exponent;
  if (!Number.isFinite(near))
    throw new RunError(`${base} to the power of ${right} is no number that a flow can carry.`);
  return Decimal.from(near);
}

const OPERATIONS = {
  '+': (left, right) => left.add(right),
  '-': (left, right) => left.subtract(right),
  '*': (left, right) => left.multiply(right),
  '/': divide,
  remainder: (left, right) => left.remainder(divisor(right)),
  power,
  min: (left, right) => (left.compare(right) <= 0 ? left : right),
  max: (left, right) => (left.compare(right) >= 0 ? left : right),
} satisfies Record<string, (left: Decimal, right: Decimal) => Decimal>;

export const calculate = defineCard({
  brick: 'number.calculate',
  title: 'Calculate',
  help: 'Works out one step of arithmetic, in exact decimals: 0.1 + 0.2 is 0.3.',
  defaultId: 'amount',
  keywords: 'math add plus subtract minus multiply times divide modulo',
  inputs: {
    left: decimalField('The first number.'),
    operator: choiceField('What to do.', ['+', '-', '*', '/', 'remainder', 'power', 'min', 'max'], '+'),
    right: decimalField('The second number.'),
  },
  outputs: { number: { type: NUMBER_TYPE, help: 'The result; null if either number is.' } },
  example: { inputs: { left: 19.99, operator: '*', right: 3 }, gives: 59.97 },
  run: ({ left, operator, right }) => ({ number: left && right && toNumber(OPERATIONS[operator](left, right)) }),
});

const ROUNDINGS = {
  nearest: 'HALF_UP',
  even: 'HALF_EVEN',
  up: 'CEILING',
  down: 'FLOOR',
  truncate: 'DOWN',
} satisfies Record<string, Rounding>;

export const round = defineCard({
  brick: 'number.round',
  title: 'Round',
  help: 'Rounds a number as it is written, so 1.005 goes to 1.01.',
  defaultId: 'rounded',
  keywords: 'number math floor ceiling decimals precision',
  inputs: {
    number: decimalField('The number to round.'),
    places: placesField('How many decimal places to keep. -2 rounds to hundreds.', 0),
    mode: choiceField(
      'A half goes away from zero with nearest, and to the even digit with even. Truncate goes towards zero.',
      ['nearest', 'even', 'up', 'down', 'truncate'],
      'nearest',
    ),
  },
  outputs: { number: { type: NUMBER_TYPE, help: 'The rounded number; null for null.' } },
  example: { inputs: { number: 2.675, places: 2 }, gives: 2.68 },
  run: ({ number, places, mode }) => ({ number: number && toNumber(number.withScale(places, ROUNDINGS[mode])) }),
});
