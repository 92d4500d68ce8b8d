// The list cards that the Array card can stand for, and which of their fields play which part in it.
import type { CardDefinition, ValueField } from '../definition.ts';
import { concat, insertAt, push, unshift } from '../list/add.ts';
import { deduplicate } from '../list/deduplicate.ts';
import { flatten } from '../list/flatten.ts';
import { groupBy, keyBy } from '../list/group-by.ts';
import { indexOf, length, lookupAt } from '../list/look-up.ts';
import { compact, reverse, slice } from '../list/rearrange.ts';
import { pop, removeAt, shift } from '../list/remove.ts';
import { replaceAt } from '../list/replace-at.ts';
import { sort, sortBy } from '../list/sort.ts';
import { sum } from '../list/sum.ts';

export interface Operation {
  readonly name: string;
  readonly card: CardDefinition;
  /** The input that gets the source. */
  readonly list: readonly [name: string, field: ValueField];
  /** The other inputs, which the Array card has under the same names. */
  readonly inputs: Readonly<Record<string, ValueField>>;
  /** The output that goes to `destination`. */
  readonly collection: string | undefined;
  /** The output that goes to `resultPath`. */
  readonly result: string | undefined;
  /** It puts items in, so it has a use for a source that is missing. */
  readonly adds: boolean;
}

const ADDING: readonly CardDefinition[] = [concat, insertAt, push, replaceAt, unshift];
const OTHERS: readonly CardDefinition[] = [
  compact,
  deduplicate,
  flatten,
  groupBy,
  indexOf,
  keyBy,
  length,
  lookupAt,
  pop,
  removeAt,
  reverse,
  shift,
  slice,
  sort,
  sortBy,
  sum,
];
const RESULTS: ReadonlySet<string> = new Set(['item', 'index', 'length', 'sum']);

export const OPERATIONS: readonly Operation[] = [...ADDING, ...OTHERS]
  .map(operationOf)
  .sort((first, second) => (first.name < second.name ? -1 : 1));

const BY_NAME = new Map(OPERATIONS.map((operation) => [operation.name.toLowerCase(), operation]));

/** Letter case does not count, as in any choice. */
export function findOperation(name: string): Operation | undefined {
  return BY_NAME.get(name.trim().toLowerCase());
}

function operationOf(card: CardDefinition): Operation {
  const [list, ...others] = Object.entries(card.inputs).flatMap(([name, field]) =>
    field.kind === 'value' ? [[name, field] as const] : [],
  );
  if (!list) throw new Error(`${card.brick} takes no list`);
  const outputs = Object.keys(card.outputs);
  return {
    name: card.brick.replace('list.', ''),
    card,
    list,
    // The list that a path leads into is no input here.
    inputs: Object.fromEntries(others.map(([name, field]) => [name, { ...field, pathInto: undefined }])),
    collection: outputs.find((name) => !RESULTS.has(name)),
    result: outputs.find((name) => RESULTS.has(name)),
    adds: ADDING.includes(card),
  };
}
