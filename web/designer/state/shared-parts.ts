// A flow that comes from text or from the server is all new objects, and would have every card drawn again.
import type { Flow } from '#shared/flow/flow.ts';
import { getKey, isList, isObject, mapValues, type Value } from '#shared/values/value.ts';

/** `next`, made of the parts of `known` wherever they are the same, in the order of their keys too. */
export function withSharedParts(known: Flow, next: Flow): Flow;
export function withSharedParts(known: Value | undefined, next: Value): Value;
export function withSharedParts(known: Value | undefined, next: Value): Value {
  if (isList(known) && isList(next)) {
    const items = next.map((item, index) => withSharedParts(known[index], item));
    return isSameList(known, items) ? known : items;
  }
  if (!isObject(known) || !isObject(next)) return next;
  const parts = mapValues(next, (part, key) => withSharedParts(getKey(known, key), part));
  return isSameList(Object.entries(known).flat(), Object.entries(parts).flat()) ? known : parts;
}

function isSameList(one: readonly Value[], other: readonly Value[]): boolean {
  return one.length === other.length && one.every((item, index) => item === other[index]);
}
