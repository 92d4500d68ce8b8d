// What the child flow of Filter and Find must give, in a run and ahead of it.
import { mismatch } from '../../types/convert.ts';
import { single } from '../../types/field-type.ts';
import { misfitOf } from '../../types/fit.ts';
import { describeShape, hasKeys, type Shape } from '../../types/shape.ts';
import { type Editable, force } from '../../values/patch.ts';
import { isObject, type Value } from '../../values/value.ts';
import type { CardCheck } from '../definition.ts';

const WANTED = 'a boolean (true or false), or an object with a single boolean field';

/** @param result `undefined` when a Continue if ended the child flow. */
export function passes(result: Editable | undefined, index: number): boolean {
  if (typeof result === 'boolean') return result;
  const given = force(result ?? null);
  const [only, ...others] = isObject(given) ? Object.values(given) : [given];
  const verdict = others.length === 0 ? truthOf(only) : undefined;
  if (verdict === undefined) throw mismatch(`The test's result for the item at index ${index}`, WANTED, given);
  return verdict;
}

function truthOf(value: Value | undefined): boolean | undefined {
  if (value === null) return false;
  const word = typeof value === 'string' ? value.trim().toLowerCase() : value;
  if (word === true || word === 'true') return true;
  return word === false || word === 'false' ? false : undefined;
}

export function checkTest(result: Shape, item: Shape, card: CardCheck): void {
  // With no item to go by, a test that hands on a part of it gives nothing too.
  if (result.kind === 'null' && result.basis !== 'sampled' && item.kind !== 'null') {
    card.warn('flo', 'The test gives nothing, so no item passes. End it with a card that gives true or false.');
  }
  const misfit = misfitOfTest(result);
  if (misfit) card.error('flo', `The test must give ${WANTED}, but it gives ${describeResult(result)}.`, misfit);
}

/** Several boolean fields pass, since each branch of an If may return one under a name of its own. */
function misfitOfTest(result: Shape): Shape | undefined {
  const misfitAsBoolean = (shape: Shape): Shape | undefined => misfitOf(shape, single('boolean'));
  if (!hasKeys(result)) return misfitAsBoolean(result);
  if (result.fields.size === 0) return result.item ? misfitAsBoolean(result.item) : result;
  return [...result.fields.values()].find(misfitAsBoolean);
}

function describeResult(result: Shape): string {
  const fields = [...result.fields].slice(0, 3).map(([name, field]) => `"${name}" is ${describeShape(field)}`);
  return fields.length === 0 ? describeShape(result) : `an object in which ${fields.join(', ')}`;
}
