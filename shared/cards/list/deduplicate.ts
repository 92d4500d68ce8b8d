import type { Budget } from '../../runtime/budget.ts';
import { listOf } from '../../types/field-type.ts';
import { isContainer, isList, type Scalar, type Value } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { listField } from '../fields.ts';
import { allowDepth } from '../nesting.ts';
import { orText } from './fields.ts';
import { itemsOf, like, shapeWith } from './sequence.ts';

export const deduplicate = defineCard({
  brick: 'list.deduplicate',
  title: 'Deduplicate',
  help: 'Keeps the first of the items that have the same content. The number 7 and the text "7" differ.',
  defaultId: 'distinct',
  keywords: 'list unique distinct repeated duplicates',
  inputs: { list: orText(listField('The items, with repeats.')) },
  outputs: { list: { type: listOf('*'), help: 'Each item once, in their order.' } },
  example: { inputs: { list: ['FR', 'DE', 'FR'] }, gives: ['FR', 'DE'] },
  infer: ({ list }) => ({ list: shapeWith(list) }),
  run({ list }, { budget }) {
    const scalars = new Set<Scalar>();
    const containers = new Set<Scalar>();
    const distinct = itemsOf(list, budget).filter((item) =>
      isContainer(item) ? isNewTo(containers, fingerprint(item, 1, budget)) : isNewTo(scalars, normal(item)),
    );
    return { list: like(list, distinct) };
  },
});

function isNewTo(seen: Set<Scalar>, key: Scalar): boolean {
  const { size } = seen;
  return seen.add(key).size > size;
}

/** A whole number past 2^53 is a bigint, unless it was written with an exponent. */
function normal(scalar: Scalar): Scalar {
  return typeof scalar === 'number' && Math.abs(scalar) > Number.MAX_SAFE_INTEGER ? BigInt(scalar) : scalar;
}

/** A text that two values share just if their content is the same. */
function fingerprint(value: Value, depth: number, budget: Budget): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (!isContainer(value)) return String(normal(value));
  allowDepth(depth, budget);
  if (isList(value)) return `[${value.map((item) => fingerprint(item, depth + 1, budget)).join()}]`;
  const entry = (key: string): string => `${key.length}"${key}${fingerprint(value[key] ?? null, depth + 1, budget)}`;
  return `{${Object.keys(value).sort().map(entry).join()}}`;
}
