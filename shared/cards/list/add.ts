// The cards that add items. Those that add at the end give a patch, so that a memo grows without a copy.
import { listOf } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { force, Patch } from '../../values/patch.ts';
import { toText } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { anyField, editableField, editableListField, listField } from '../fields.ts';
import { indexField, orText } from './fields.ts';
import { itemsOf, like, placeOf, shapeWith } from './sequence.ts';

const LIST_HELP = 'The list to add to. It is left as it is.';
const ITEM_HELP = 'The item to add. A list is added as one item.';
const OUTPUTS = { list: { type: listOf('*'), help: 'The longer list.' } };

export const push = defineCard({
  brick: 'list.push',
  title: 'Push',
  help: 'Adds one item to the end of a list.',
  defaultId: 'pushed',
  keywords: 'list append add',
  inputs: { list: orText(editableListField(LIST_HELP)), item: editableField(ITEM_HELP) },
  outputs: OUTPUTS,
  example: { inputs: { list: ['a'], item: 'b' }, gives: ['a', 'b'] },
  infer: ({ list, item }) => ({ list: shapeWith(list, item.shape) }),
  run({ list, item }, { budget }) {
    if (typeof list === 'string') return { list: list + toText(force(item)) };
    budget.allowItems(list.length + 1);
    return { list: list.append(item) };
  },
});

export const concat = defineCard({
  brick: 'list.concat',
  title: 'Concat',
  help: 'Adds the items of one list to the end of another.',
  defaultId: 'combined',
  keywords: 'list append concatenate combine union',
  inputs: { list: orText(editableListField(LIST_HELP)), other: orText(listField('The items to add.')) },
  outputs: OUTPUTS,
  example: { inputs: { list: ['mon'], other: ['tue', 'wed'] }, gives: ['mon', 'tue', 'wed'] },
  infer: ({ list, other }) => ({ list: shapeWith(list, itemOf(other.shape)) }),
  run({ list, other }, { budget }) {
    const added = itemsOf(other, budget);
    if (typeof list === 'string') return { list: list + added.map(toText).join('') };
    budget.allowItems(list.length + added.length);
    return { list: new Patch(list.base, list.changes, list.appended.concat(added)) };
  },
});

export const unshift = defineCard({
  brick: 'list.unshift',
  title: 'Unshift',
  help: 'Adds one item to the start of a list.',
  defaultId: 'prepended',
  keywords: 'list prepend add front',
  inputs: { list: orText(listField(LIST_HELP)), item: anyField(ITEM_HELP) },
  outputs: OUTPUTS,
  example: { inputs: { list: ['b'], item: 'a' }, gives: ['a', 'b'] },
  infer: ({ list, item }) => ({ list: shapeWith(list, item.shape) }),
  run({ list, item }, { budget }) {
    if (typeof list === 'string') return { list: toText(item) + list };
    budget.allowItems(list.length + 1);
    return { list: list.toSpliced(0, 0, item) };
  },
});

export const insertAt = defineCard({
  brick: 'list.insertAt',
  title: 'Insert at',
  help: 'Adds one item before the one at an index. An index past the end leaves a gap of null.',
  defaultId: 'inserted',
  keywords: 'list add splice position',
  inputs: {
    list: orText(listField(LIST_HELP)),
    index: indexField('Where the item goes. 0 is the start, and -1 is before the last item.'),
    item: anyField(ITEM_HELP),
  },
  outputs: OUTPUTS,
  example: { inputs: { list: ['mon', 'wed'], index: 1, item: 'tue' }, gives: ['mon', 'tue', 'wed'] },
  infer: ({ list, item }) => ({ list: shapeWith(list, item.shape) }),
  run({ list, index, item }, { budget }) {
    const items = itemsOf(list, budget);
    const place = Math.max(placeOf(index, items.length), 0);
    budget.allowItems(Math.max(place, items.length) + 1);
    const padded = place > items.length ? items.concat(new Array<Value>(place - items.length).fill(null)) : items;
    return { list: like(list, padded.toSpliced(place, 0, item)) };
  },
});
