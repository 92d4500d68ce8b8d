// Sorting, extremes and duplicates. Each takes a closure that gives a key, or one of two parameters that compares.

import { after, type Step } from '../../../../runtime/step.ts';
import { looseKey } from '../../operations/equality.ts';
import { asList, copyItems, forEachItem, mapItems, sortItems } from '../../operations/iteration.ts';
import type { Call } from '../../operations/method.ts';
import { Closure, LibraryClosure } from '../../values/closure.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import { ArrayList } from '../../values/lists.ts';
import { isNumber, toInt } from '../../values/numbers.ts';
import { compare, orderOf } from '../../values/order.ts';
import type { Order } from '../../values/table.ts';
import { describe, type GroovyValue, hashOf, type Key } from '../../values/value.ts';
import { closuresIn, visit, workOf } from '../looping.ts';

export type WaitingComparison = (left: GroovyValue, right: GroovyValue) => Step<number>;

export function comparisonBy(closure: Closure): WaitingComparison {
  return (left, right) => after(closure.invokeOn(left, right), asOrdering);
}

/** Undefined unless the call ends in a closure of two parameters. */
function comparisonIn({ args }: Call): WaitingComparison | undefined {
  const closure = args.at(-1);
  return closure instanceof Closure && closure.arity === 2 ? comparisonBy(closure) : undefined;
}

export function asOrdering(value: GroovyValue): number {
  return isNumber(value)
    ? toInt(value)
    : fail('GroovyCastException', `A comparison must give a number, not ${describe(value)}.`);
}

/** For a TreeMap or a TreeSet, which compares in the middle of any read or write, where nothing can wait. */
export function immediateComparison({ budget }: Call, closure: Closure): Order {
  return (left, right) => {
    const ordering = budget.withoutPausing(() => closure.invokeOn(left, right));
    if (!(ordering instanceof Promise)) return asOrdering(ordering);
    ordering.catch(() => undefined);
    return unsupported("Calls that wait, in a TreeMap's or a TreeSet's comparator,");
  };
}

/** Groovy sorts what has no order, such as lists, by hash code. */
function sortOrder(left: GroovyValue, right: GroovyValue): number {
  return orderOf(left, right) ?? hashOf(left) - hashOf(right);
}

export function orderBy(call: Call): Closure {
  const keys = closuresIn(call.items(0), 'OrderBy');
  const compareFrom = (index: number, left: GroovyValue, right: GroovyValue): Step<number> => {
    const key = keys[index];
    if (!key) return 0;
    return after(key.invoke([left]), (leftKey) =>
      after(key.invoke([right]), (rightKey) => sortOrder(leftKey, rightKey) || compareFrom(index + 1, left, right)),
    );
  };
  return new LibraryClosure(2, ([left = null, right = null]) => compareFrom(0, left, right));
}

export function sorted(self: GroovyValue, call: Call): Step<GroovyValue[]> {
  const items = copyItems(self);
  const comparison = comparisonIn(call);
  if (comparison) return sortItems(call.budget, items, comparison);
  return after(mapItems(call.budget, new ArrayList(items), workOf(self, call)), (keys) => {
    const keyed = items.map((item, index) => ({ item, key: keys[index] ?? null }));
    return keyed.sort((left, right) => sortOrder(left.key, right.key)).map(({ item }) => item);
  });
}

/** @param direction 1 for the greatest, -1 for the least. The first of equals wins. */
export function extreme(direction: 1 | -1, self: GroovyValue, call: Call): Step<GroovyValue> {
  let best: GroovyValue = null;
  const comparison = comparisonIn(call);
  if (comparison) {
    const rank = (item: GroovyValue, index: number): Step<number> => (index === 0 ? direction : comparison(item, best));
    const done = forEachItem(call.budget, asList(self), rank, (ordering, item) => {
      if (ordering * direction > 0) best = item;
    });
    return after(done, () => best);
  }
  let bestKey: GroovyValue | undefined;
  const take = (key: GroovyValue, item: GroovyValue): void => {
    if (key === null && !(call.args.at(-1) instanceof Closure)) return;
    if (bestKey === undefined || compare(key, bestKey) * direction > 0) [best, bestKey] = [item, key];
  };
  return visit(self, call, take, () => best);
}

export function distinct(
  self: GroovyValue,
  call: Call,
  result: (items: GroovyValue[]) => GroovyValue,
): Step<GroovyValue> {
  const kept: GroovyValue[] = [];
  const comparison = comparisonIn(call);
  if (comparison) return after(keepUnmatched(self, call, comparison, kept), () => result(kept));
  const seen = new Set<Key>();
  const take = (outcome: GroovyValue, item: GroovyValue): void => {
    if (seen.size < seen.add(looseKey(outcome)).size) kept.push(item);
  };
  return visit(self, call, take, () => result(kept));
}

function keepUnmatched(
  self: GroovyValue,
  { budget }: Call,
  comparison: WaitingComparison,
  kept: GroovyValue[],
): Step<void> {
  const orderings = (item: GroovyValue): Step<number[]> =>
    mapItems(budget, new ArrayList(kept), (earlier) => comparison(item, earlier));
  return forEachItem(budget, asList(self), orderings, (all, item) => {
    if (!all.includes(0)) kept.push(item);
  });
}
