// Generated values for property tests. Keys are few and awkward, so that they often meet.
import fc from 'fast-check';
import { fromBigInt, isContainer, type Value, type ValueList, type ValueObject } from './value.ts';

export const anyKey = fc.constantFrom('a', 'b', 'c', '0', '7', 'two words', 'x.y', '__proto__', 'constructor');

export const anyScalar: fc.Arbitrary<Value> = fc.oneof(
  fc.constantFrom(null, true, false, '', 'a', 'b', '2', '10', '😀', '\ue000'),
  fc.integer({ min: -3, max: 12 }),
  fc.integer({ min: -999, max: 999 }).map((cents) => cents / 100 + 0),
  fc.bigInt({ min: 2n ** 53n - 2n, max: 2n ** 70n }).map(fromBigInt),
  fc.string({ maxLength: 6, unit: 'grapheme' }),
);

export function objectOf(part: fc.Arbitrary<Value>): fc.Arbitrary<ValueObject> {
  return fc.array(fc.tuple(anyKey, part), { maxLength: 4 }).map((entries) => Object.fromEntries(entries));
}

function valueOfDepth(depth: number): fc.Arbitrary<Value> {
  if (depth === 0) return anyScalar;
  const part = valueOfDepth(depth - 1);
  return fc.oneof(anyScalar, fc.array(part, { maxLength: 4 }), objectOf(part));
}

export const anyValue = valueOfDepth(3);
export const anyList: fc.Arbitrary<ValueList> = fc.array(valueOfDepth(2), { maxLength: 7 });
export const anyObject = objectOf(valueOfDepth(2));

/** Any change to it then throws. */
export function frozen<T extends Value>(value: T): T {
  if (isContainer(value)) for (const part of Object.values(Object.freeze(value))) frozen(part);
  return value;
}
