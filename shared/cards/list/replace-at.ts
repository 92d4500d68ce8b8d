import { ANY, listOf } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { type Editable, force, Patch } from '../../values/patch.ts';
import { toText } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { editableField, editableListField } from '../fields.ts';
import { indexField, orText } from './fields.ts';
import { itemsOf, placeOf, shapeWith } from './sequence.ts';

export const replaceAt = defineCard({
  brick: 'list.replaceAt',
  title: 'Replace at',
  help: 'Puts an item in the place of the one at an index. The list grows to reach an index outside it, with gaps of null.',
  defaultId: 'replaced',
  keywords: 'list set update swap position',
  inputs: {
    list: orText(editableListField('The list to start from. It is left as it is.')),
    index: indexField('Which item. 0 is the first, and -1 the last.'),
    item: editableField('The item to put there.'),
  },
  outputs: {
    list: { type: listOf('*'), help: 'The list with the new item in it.' },
    item: { type: ANY, help: 'The item that stood there, or null if there was none.' },
  },
  example: {
    inputs: { list: ['todo', 'todo'], index: -1, item: 'done' },
    gives: { list: ['todo', 'done'], item: 'todo' },
  },
  infer: ({ list, item }) => ({ list: shapeWith(list, item.shape), item: itemOf(list.shape) }),
  run({ list, index, item }, { budget }) {
    const items = typeof list === 'string' ? new Patch(itemsOf(list, budget)) : list;
    const place = placeOf(index, items.length);
    budget.allowItems(place < 0 ? items.length - place : place + 1);
    const replaced = place < 0 ? withItemBefore(items, -place, item) : items.with(String(place), item);
    return { list: typeof list === 'string' ? textOf(replaced) : replaced, item: items.child(String(place)) };
  },
});

function withItemBefore(items: Patch, distance: number, item: Editable): Patch {
  const front = new Array<Value>(distance).fill(null).with(0, force(item));
  return new Patch(front.concat(items.force()));
}

function textOf(characters: Patch): string {
  return Object.values(characters.force() ?? [])
    .map(toText)
    .join('');
}
