// The cards that take one item out of a list.
import type { Budget } from '../../runtime/budget.ts';
import { ANY, listOf } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import type { Shape } from '../../types/shape.ts';
import { defineCard, type Foreseen, type Outputs } from '../definition.ts';
import { listField } from '../fields.ts';
import { indexField, orText } from './fields.ts';
import { itemsOf, like, placeOf, type Sequence, shapeWith } from './sequence.ts';

type Output = 'list' | 'item';

const LIST = orText(listField('The list to take from. It is left as it is.'));
const OUTPUTS = {
  list: { type: listOf('*'), help: 'The other items.' },
  item: { type: ANY, help: 'The item that was taken out, or null if there was none.' },
};

export const pop = defineCard({
  brick: 'list.pop',
  title: 'Pop',
  help: 'Takes the last item off a list.',
  defaultId: 'popped',
  keywords: 'list remove last end stack',
  inputs: { list: LIST },
  outputs: OUTPUTS,
  example: { inputs: { list: ['draft', 'sent'] }, gives: { list: ['draft'], item: 'sent' } },
  infer: inferRemoval,
  run: ({ list }, { budget }) => removed(list, -1, budget),
});

export const shift = defineCard({
  brick: 'list.shift',
  title: 'Shift',
  help: 'Takes the first item off a list.',
  defaultId: 'shifted',
  keywords: 'list remove first head rest queue',
  inputs: { list: LIST },
  outputs: OUTPUTS,
  example: { inputs: { list: ['draft', 'sent'] }, gives: { list: ['sent'], item: 'draft' } },
  infer: inferRemoval,
  run: ({ list }, { budget }) => removed(list, 0, budget),
});

export const removeAt = defineCard({
  brick: 'list.removeAt',
  title: 'Remove at',
  help: 'Takes out the item at an index. An index outside the list removes nothing.',
  defaultId: 'removed',
  keywords: 'list delete splice position',
  inputs: { list: LIST, index: indexField('Which item. 0 is the first, and -1 the last.') },
  outputs: OUTPUTS,
  example: { inputs: { list: ['mon', 'tue', 'wed'], index: 1 }, gives: { list: ['mon', 'wed'], item: 'tue' } },
  infer: inferRemoval,
  run: ({ list, index }, { budget }) => removed(list, index, budget),
});

function inferRemoval({ list }: { readonly list: Foreseen<Sequence> }): Record<Output, Shape> {
  return { list: shapeWith(list), item: itemOf(list.shape) };
}

function removed(list: Sequence, index: number, budget: Budget): Outputs<Output> {
  const items = itemsOf(list, budget);
  const place = placeOf(index, items.length);
  const item = items[place];
  return item === undefined ? { list, item: null } : { list: like(list, items.toSpliced(place, 1)), item };
}
