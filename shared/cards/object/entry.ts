// What the child flow of Map object must give, in a run and ahead of it.
import { mismatch } from '../../types/convert.ts';
import { single } from '../../types/field-type.ts';
import { misfitOf } from '../../types/fit.ts';
import { describeShape, hasKeys, type Shape } from '../../types/shape.ts';
import { stepInto } from '../../types/shape-steps.ts';
import { isContainer, isObject, type Value } from '../../values/value.ts';
import type { CardCheck } from '../definition.ts';

export type Entry = readonly [key: string, value: Value];

const WANTED = 'an object with key and value, as a Return card gives';

/** @param from The key that the child flow ran for. */
export function toEntry(result: Value, from: string): Entry {
  if (!isObject(result) || result.key === undefined || result.value === undefined) {
    throw mismatch(`The child flow's result for the key "${from}"`, WANTED, result);
  }
  const { key, value } = result;
  if (key === null || isContainer(key)) throw mismatch(`The key returned for the key "${from}"`, 'text', key);
  return [String(key), value];
}

/** @param given The shape of the values that the child flow gets. */
export function checkEntry(result: Shape, given: Shape, card: CardCheck): void {
  if (result.kind === '*') return;
  if (result.kind === 'null') {
    if (result.basis === 'sampled' || given.kind === 'null') return;
    card.warn('flo', 'The child flow gives nothing, so the object stays empty. End it with a Return of key and value.');
    return;
  }
  const lacking = ['key', 'value'].filter((name) => !result.fields.has(name) && !result.item);
  if (!hasKeys(result) || lacking.length > 0) {
    const found = hasKeys(result) ? `an object without ${lacking.join(' and ')}` : describeShape(result);
    card.error('flo', `The child flow must give ${WANTED}, but it gives ${found}.`, result);
    return;
  }
  const key = stepInto(result, 'key');
  if (misfitOf(key, single('string'))) {
    card.error('flo', `The key that the child flow gives must be text, but it is ${describeShape(key)}.`, key);
  }
}
