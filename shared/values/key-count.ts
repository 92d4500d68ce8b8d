// Listing an object's keys takes a pass over them, and sorts them if they are many. A reduce that asks for its memo's size
// at each item would be quadratic, and each preview would cost as much as a card. So large objects are remembered.
import type { Container, ValueObject } from './value.ts';

interface Known {
  count: number;
  first: readonly string[] | undefined;
}

const known = new WeakMap<Container, Known>();
const MANY_KEYS = 60;

export function countKeys(object: Container): number {
  return (known.get(object) ?? listed(object)).count;
}

/** As many as a preview shows. */
export function firstKeys(object: Container): readonly string[] {
  return known.get(object)?.first ?? listed(object).first;
}

function listed(object: Container): { readonly count: number; readonly first: readonly string[] } {
  const keys = Object.keys(object);
  if (keys.length <= MANY_KEYS) return { count: keys.length, first: keys };
  const found = { count: keys.length, first: keys.slice(0, MANY_KEYS) };
  known.set(object, found);
  return found;
}

/** To be called by whoever is about to set or delete a key in place. */
export function recountKey(object: ValueObject, key: string, willBeThere: boolean): void {
  const before = known.get(object);
  if (!before) return;
  before.count += Number(willBeThere) - Number(Object.hasOwn(object, key));
  before.first = undefined;
}
