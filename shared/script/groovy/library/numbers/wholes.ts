// The methods of whole numbers: their bits, and BigInteger's number theory.

import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { after, forEachIndex, type Step } from '../../../../runtime/step.ts';
import {
  type Arithmetic,
  and,
  intdiv,
  or,
  remainder,
  shiftLeft,
  shiftRight,
  shiftRightUnsigned,
  xor,
} from '../../operations/arithmetic.ts';
import { type Call, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { bytesOf } from '../../utilities/charsets.ts';
import { ByteArray } from '../../values/bytes.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import { FixedArray } from '../../values/lists.ts';
import { type GroovyNumber, requireNumber, toBigInt, WHOLE_BITS, whole, wrapped } from '../../values/numbers.ts';
import { asNumber, inRadix } from './numbers.ts';

const OPERATORS: readonly (readonly [string, string, Arithmetic])[] = [
  ['and', '&', and],
  ['or', '|', or],
  ['xor', '^', xor],
  ['leftShift|shiftLeft', '<<', shiftLeft],
  ['rightShift|shiftRight', '>>', shiftRight],
  ['rightShiftUnsigned', '>>>', shiftRightUnsigned],
];

function big(value: bigint): GroovyNumber {
  return whole('BigInteger', value);
}

function bigAt(call: Call, index: number): bigint {
  return toBigInt(call.number(index));
}

function bitsOf(value: bigint): string {
  return value === 0n ? '' : value.toString(2);
}

function onesIn(value: bigint): number {
  return bitsOf(value).replaceAll('0', '').length;
}

/** Rounded down, by Newton's method. */
export function wholeRoot(square: bigint): bigint {
  if (square < 0n) fail('ArithmeticException', 'Negative BigInteger', `${square} has no square root.`);
  let root = 1n << BigInt((bitsOf(square).length + 1) >> 1);
  while (root * root > square) root = (root + square / root) / 2n;
  return root;
}

function gcd(one: bigint, other: bigint): bigint {
  let [larger, smaller] = [one, other];
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger < 0n ? -larger : larger;
}

function modPow(base: bigint, exponent: bigint, modulus: bigint, { budget }: Call): Step<GroovyNumber> {
  if (modulus <= 0n)
    fail('ArithmeticException', 'BigInteger: modulus not positive', `The modulus must be positive, not ${modulus}.`);
  if (exponent < 0n) unsupported('Negative exponents in modPow()');
  const bits = bitsOf(exponent);
  let result = 1n;
  const take = (factor: bigint): void => {
    result = (result * result * factor) % modulus;
  };
  const done = forEachIndex(budget, bits.length, (index) => (bits[index] === '1' ? base : 1n), take);
  return after(done, () => big((result + modulus) % modulus));
}

function sizeIn(bytes: Uint8Array): bigint {
  return BigInt(`0x0${bytesToHex(bytes)}`);
}

function twosComplement(number: bigint): Uint8Array {
  const length = Math.ceil(((number < 0n ? ~number : number).toString(2).length + 1) / 8);
  return hexToBytes(
    BigInt.asUintN(8 * length, number)
      .toString(16)
      .padStart(2 * length, '0'),
  );
}

const BIG_INTEGER = methods('BigInteger', (self) => toBigInt(asNumber(self)), [
  [
    'divide(Number divisor) -> Number',
    'Divides, and drops the rest.',
    (self, call) => intdiv(big(self), call.number(0)),
  ],
  [
    'divideAndRemainder(int divisor) -> Array<Number>',
    'The quotient, and what is left.',
    (self, call) => new FixedArray([intdiv(big(self), call.number(0)), remainder(big(self), call.number(0))]),
  ],
  ['toString(int radix) -> String', 'Its digits in another base.', (self, call) => inRadix(self, call.int(0))],
  ['gcd(int other) -> Number', 'The greatest common divisor.', (self, call) => big(gcd(self, bigAt(call, 0)))],
  ['sqrt() -> Number', 'The square root, rounded down.', (self) => big(wholeRoot(self))],
  [
    'modPow(int exponent, int modulus) -> Number',
    'What is left of a power after dividing.',
    (self, call) => modPow(self, bigAt(call, 0), bigAt(call, 1), call),
  ],
  ['toByteArray() -> Bytes', "In two's complement.", (self) => ByteArray.of(twosComplement(self))],
  ['not() -> Number', 'With every bit turned.', (self) => big(~self)],
  [
    'bitLength() -> Number',
    'How many bits it needs, without a sign.',
    (self) => bitsOf(self < 0n ? ~self : self).length,
  ],
  ['bitCount() -> Number', 'How many bits differ from its sign.', (self) => onesIn(self < 0n ? ~self : self)],
  [
    'testBit(int index) -> Boolean',
    'Whether a bit is set.',
    (self, call) => toBigInt(shiftRight(big(self), call.int(0))) % 2n !== 0n,
  ],
  ['setBit(int index) -> Number', 'With a bit set.', (self, call) => or(big(self), shiftLeft(big(1n), call.int(0)))],
  [
    'clearBit(int index) -> Number',
    'With a bit cleared.',
    (self, call) => and(big(self), xor(shiftLeft(big(1n), call.int(0)), -1)),
  ],
  [
    'flipBit(int index) -> Number',
    'With a bit turned.',
    (self, call) => xor(big(self), shiftLeft(big(1n), call.int(0))),
  ],
]);

function decode(text: string, type: keyof typeof WHOLE_BITS): GroovyNumber {
  const [, sign = '', prefix = '', digits = ''] = /^([+-]?)(0[xX]|#|0(?=.))?(.*)$/s.exec(text) ?? [];
  const radix = prefix === '0' ? 8 : 16;
  return requireNumber(sign + digits, type, prefix === '' ? 10 : radix);
}

function bitTable(type: 'Integer' | 'Long'): MethodTable {
  const size = WHOLE_BITS[type];
  const unsigned = (call: Call): bigint => BigInt.asUintN(size, bigAt(call, 0));
  const rotated = (value: bigint, distance: number): GroovyNumber => {
    const left = BigInt(distance & (size - 1));
    return wrapped(type, (value << left) | (value >> (BigInt(size) - left)));
  };
  return statics(type, [
    ['SIZE -> Number', 'Its number of bits.', () => size],
    ['BYTES -> Number', 'Its number of bytes.', () => size / 8],
    [
      'decode(String text) -> Number',
      'The number that a text spells, also with 0x or #.',
      (_, call) => decode(call.text(0), type),
    ],
    ['signum(int value) -> Number', 'Gives -1, 0 or 1.', (_, call) => Math.sign(call.double(0))],
    ['bitCount(int value) -> Number', 'How many bits are set.', (_, call) => onesIn(unsigned(call))],
    [
      'numberOfLeadingZeros(int value) -> Number',
      'The zeros before its highest bit.',
      (_, call) => size - bitsOf(unsigned(call)).length,
    ],
    [
      'numberOfTrailingZeros(int value) -> Number',
      'The zeros after its lowest bit.',
      (_, call) => size - 1 - bitsOf(unsigned(call)).padStart(size, '0').lastIndexOf('1'),
    ],
    [
      'highestOneBit(int value) -> Number',
      'Its highest bit alone.',
      (_, call) => wrapped(type, (1n << BigInt(bitsOf(unsigned(call)).length)) >> 1n),
    ],
    [
      'lowestOneBit(int value) -> Number',
      'Its lowest bit alone.',
      (_, call) => wrapped(type, unsigned(call) & -unsigned(call)),
    ],
    [
      'rotateLeft(int value, int distance) -> Number',
      'Shifts its bits left, round the end.',
      (_, call) => rotated(unsigned(call), call.int(1)),
    ],
    [
      'rotateRight(int value, int distance) -> Number',
      'Shifts its bits right, round the end.',
      (_, call) => rotated(unsigned(call), -call.int(1)),
    ],
    [
      'toUnsignedString(int value, int radix?) -> String',
      'Its bits as a number without a sign.',
      (_, call) => inRadix(unsigned(call), call.int(1, 10)),
    ],
  ]);
}

export const WHOLE_TABLES: readonly MethodTable[] = [
  methods('Number', asNumber, [
    ...OPERATORS.map(
      ([names, symbol, operate]): Row<GroovyNumber> => [
        `${names}(Number other) -> Number`,
        `The same as ${symbol}.`,
        (self, call) => operate(self, call.number(0)),
      ],
    ),
    ['bitwiseNegate() -> Number', 'The same as ~.', (self) => xor(self, -1)],
  ]),
  BIG_INTEGER,
  statics('BigInteger', [
    [
      'new(int sign, Bytes bytes) -> Number',
      'The number whose size the bytes spell.',
      (_, call) => big(BigInt(call.int(0)) * sizeIn(bytesOf(call.value(1)))),
    ],
    [
      'new(Bytes bytes) -> Number',
      "The number that the bytes spell in two's complement.",
      (_, call) => big(BigInt.asIntN(8 * bytesOf(call.value(0)).length, sizeIn(bytesOf(call.value(0))))),
    ],
  ]),
  bitTable('Integer'),
  bitTable('Long'),
  statics('Byte', [['toUnsignedInt(int value) -> Number', 'From 0 to 255.', (_, call) => call.int(0) & 0xff]]),
  statics('Integer', [
    [
      'toUnsignedLong(int value) -> Number',
      'Its bits as a Long without a sign.',
      (_, call) => whole('Long', call.int(0) >>> 0),
    ],
  ]),
];
