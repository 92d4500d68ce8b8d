// Comparing two values as Java does, which is stricter than Groovy's `<=>`.
import { after, type Step } from '../../../runtime/step.ts';
import type { Call } from '../operations/method.ts';
import { fail } from '../values/exceptions.ts';
import { isNumber, toInt } from '../values/numbers.ts';
import { orderOf } from '../values/order.ts';
import { describe, type GroovyValue } from '../values/value.ts';

export type Comparison = (left: GroovyValue, right: GroovyValue) => Step<number>;

export function naturalOrder(left: GroovyValue, right: GroovyValue): number {
  if (left === null || right === null) return fail('NullPointerException', 'Cannot compare null. Use nullsFirst().');
  return (
    orderOf(left, right) ?? fail('ClassCastException', `Cannot compare ${describe(left)} with ${describe(right)}.`)
  );
}

export function asOrdering(value: GroovyValue): number {
  if (isNumber(value)) return toInt(value);
  return fail('ClassCastException', `A comparison must give a number, not ${describe(value)}.`);
}

/** That of an argument, or the natural one if it is left out. */
export function comparisonOf(call: Call, index: number): Comparison {
  if (!call.has(index)) return naturalOrder;
  const closure = call.closure(index);
  return (left, right) => after(closure.invoke([left, right]), asOrdering);
}

/** @param direction 1 for the greater, -1 for the lesser. The first of equals wins. */
export function pick(direction: 1 | -1, compare: Comparison, one: GroovyValue, other: GroovyValue): Step<GroovyValue> {
  return after(compare(one, other), (ordering) => (ordering * direction >= 0 ? one : other));
}
