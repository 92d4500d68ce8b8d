// Counting an object's keys takes a pass over them. A reduce that asks for its memo's size at each item would be
// quadratic, so the counts of large objects are remembered.
import type { Container, ValueObject } from './value.ts';

const counts = new WeakMap<Container, number>();
const MANY_KEYS = 32;

export function countKeys(object: Container): number {
  const known = counts.get(object);
  if (known !== undefined) return known;
  const count = Object.keys(object).length;
  if (count >= MANY_KEYS) counts.set(object, count);
  return count;
}

/** To be called by whoever is about to set or delete a key in place. */
export function recountKey(object: ValueObject, key: string, willBeThere: boolean): void {
  const known = counts.get(object);
  if (known !== undefined) counts.set(object, known + Number(willBeThere) - Number(Object.hasOwn(object, key)));
}
