// Comparing two values as Java does, which is stricter than Groovy's `<=>`.

import { after, type Step } from '../../../runtime/step.ts';
import { comparisonBy, type WaitingComparison } from '../library/collections/ordering.ts';
import type { Call } from '../operations/method.ts';
import { fail } from '../values/exceptions.ts';
import { orderOf } from '../values/order.ts';
import { describe, type GroovyValue } from '../values/value.ts';

export function naturalOrder(left: GroovyValue, right: GroovyValue): number {
  if (left === null || right === null) return fail('NullPointerException', 'Cannot compare null. Use nullsFirst().');
  return (
    orderOf(left, right) ?? fail('ClassCastException', `Cannot compare ${describe(left)} with ${describe(right)}.`)
  );
}

/** That of an argument, or the natural one if it is left out. */
export function comparisonOf(call: Call, index: number): WaitingComparison {
  return call.has(index) ? comparisonBy(call.closure(index)) : naturalOrder;
}

/** @param direction 1 for the greater, -1 for the lesser. The first of equals wins. */
export function pick(
  direction: 1 | -1,
  compare: WaitingComparison,
  one: GroovyValue,
  other: GroovyValue,
): Step<GroovyValue> {
  return after(compare(one, other), (ordering) => (ordering * direction >= 0 ? one : other));
}
