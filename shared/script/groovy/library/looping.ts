// The shapes that methods taking a closure share.

import { after, type Step } from '../../../runtime/step.ts';
import { asList, forEachItem, mapItems } from '../operations/iteration.ts';
import type { Call } from '../operations/method.ts';
import { Closure } from '../values/closure.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList } from '../values/lists.ts';
import { Entry, MapValue } from '../values/maps.ts';
import { describe, type GroovyValue, isTrue } from '../values/value.ts';

type Work = (item: GroovyValue, index: number) => Step<GroovyValue>;

/** A map's entry is handed over as key and value to a closure that has room for both. */
export function argumentsFor(self: GroovyValue, item: GroovyValue, room: number): GroovyValue[] {
  return room === 2 && self instanceof MapValue && item instanceof Entry ? [item.name, item.value] : [item];
}

/** The call's closure, which stands last, as work on one item. Without one, an item is its own outcome. */
export function workOf(self: GroovyValue, call: Call): Work {
  const closure = call.args.at(-1);
  if (!(closure instanceof Closure)) return (item) => item;
  if (self instanceof MapValue) return (item) => closure.invoke(argumentsFor(self, item, closure.arity));
  return (item) => closure.invokeOn(item);
}

/** Runs the call's closure on each item, hands what it gives to `take` until that returns false, then gives `result`. */
export function visit(
  self: GroovyValue,
  call: Call,
  take: (outcome: GroovyValue, item: GroovyValue, index: number) => unknown,
  result: () => Step<GroovyValue>,
): Step<GroovyValue> {
  return after(forEachItem(call.budget, asList(self), workOf(self, call), take), result);
}

/** Runs the call's closure on each item for its effect alone, then gives `result`. */
export function visitAll(self: GroovyValue, call: Call, result: GroovyValue = null): Step<GroovyValue> {
  return visit(self, call, goOn, () => result);
}

/** What the call's closure gives for each item. */
export function outcomes(self: GroovyValue, call: Call): Step<GroovyValue[]> {
  return mapItems(call.budget, asList(self), workOf(self, call));
}

export function collect(self: GroovyValue, call: Call): Step<GroovyValue> {
  return after(outcomes(self, call), (all) => new ArrayList(all));
}

/** The items for which the call's closure is true. */
export function passing(
  self: GroovyValue,
  call: Call,
  result: (items: GroovyValue[]) => GroovyValue,
): Step<GroovyValue> {
  const items: GroovyValue[] = [];
  const take = (outcome: GroovyValue, item: GroovyValue): void => {
    if (isTrue(outcome)) call.budget.allowItems(items.push(item));
  };
  return visit(self, call, take, () => result(items));
}

interface Found {
  readonly item: GroovyValue;
  readonly outcome: GroovyValue;
  /** -1 when there is none. */
  readonly index: number;
}

/** The first item for which the outcome of the call's closure passes the test. */
export function search(
  self: GroovyValue,
  call: Call,
  test: (outcome: GroovyValue) => boolean,
  result: (found: Found) => GroovyValue,
): Step<GroovyValue> {
  let found: Found = { item: null, outcome: null, index: -1 };
  const take = (outcome: GroovyValue, item: GroovyValue, index: number): boolean => {
    if (test(outcome)) found = { item, outcome, index };
    return found.index < 0;
  };
  return visit(self, call, take, () => result(found));
}

export function isFalse(value: GroovyValue): boolean {
  return !isTrue(value);
}

/** The `take` of a loop that wants no outcome. */
export function goOn(): true {
  return true;
}

/** @param taker What an error calls the method. */
export function closuresIn(items: readonly GroovyValue[], taker: string): Closure[] {
  return items.map((item) =>
    item instanceof Closure ? item : fail('GroovyCastException', `${taker} takes closures, not ${describe(item)}.`),
  );
}
