// The methods of numbers.

import type { Step } from '../../../../runtime/step.ts';
import {
  absolute,
  add,
  divide,
  intdiv,
  modulo,
  multiply,
  negate,
  power,
  subtract,
} from '../../operations/arithmetic.ts';
import { type Call, instance, type MethodTable, methods, misdeclared } from '../../operations/method.ts';
import { makeRange } from '../../operations/ranges.ts';
import { fail } from '../../values/exceptions.ts';
import {
  BoxedDouble,
  compareNumbers,
  convertNumber,
  type GroovyNumber,
  isNumber,
  numberType,
  requireNumber,
  toDouble,
  toInt,
} from '../../values/numbers.ts';
import { Range } from '../../values/range.ts';
import { type GroovyValue, textOf } from '../../values/value.ts';
import { visitAll } from '../looping.ts';

export function asNumber(self: GroovyValue): GroovyNumber {
  return isNumber(self) ? self : misdeclared();
}

/** Java's `Math.round`, which sends a half up, also below zero. */
export function roundToWhole(number: GroovyNumber): GroovyNumber {
  return convertNumber(
    new BoxedDouble(Math.round(toDouble(number))),
    numberType(number) === 'Float' ? 'Integer' : 'Long',
  );
}

function countTo(direction: 1 | -1, self: GroovyNumber, call: Call): Step<GroovyValue> {
  if (compareNumbers(call.number(0), self) === -direction) {
    fail(
      'GroovyRuntimeException',
      `Cannot count ${direction > 0 ? 'up' : 'down'} from ${textOf(self)} to ${call.text(0)}.`,
    );
  }
  return visitAll(
    makeRange({ first: self, last: call.value(0), skipsFirst: false, skipsLast: false }, call.budget),
    call,
  );
}

/** The number at each index. The first keeps its own type. */
export function stepsFrom(first: GroovyNumber, step: GroovyNumber): (index: number) => GroovyNumber {
  return (index) => (index === 0 ? first : add(first, multiply(step, index)));
}

function stepped(self: GroovyNumber, call: Call): Step<GroovyValue> {
  const step = call.number(1);
  const count = toDouble(step) === 0 ? -1 : toDouble(divide(subtract(call.number(0), self), step));
  if (count < 0)
    fail('GroovyRuntimeException', `Steps of ${textOf(step)} never lead from ${textOf(self)} to ${call.text(0)}.`);
  const bounds = { first: self, last: call.value(0), skipsFirst: false, skipsLast: true };
  return visitAll(new Range(bounds, Math.ceil(count), false, stepsFrom(self, step), call.budget), call);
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
      visitAll(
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
  ['unaryMinus() -> Number', 'With the other sign.', (self) => negate(self)],
  ['unaryPlus() -> Number', 'Itself.', (self) => self],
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

export const NUMBER_TABLES: readonly MethodTable[] = [NUMBER, ...FLOATING];
