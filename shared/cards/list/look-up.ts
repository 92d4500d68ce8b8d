// The cards that ask one thing of a list. Those that need not see every item read a patch without a copy.
import { ANY, single } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { NUMBER } from '../../types/shape.ts';
import { sameContent } from '../../values/compare.ts';
import { defineCard } from '../definition.ts';
import { anyField, editableListField, listField } from '../fields.ts';
import { indexField, orText } from './fields.ts';
import { countCharacters, itemsOf, placeOf } from './sequence.ts';

export const lookupAt = defineCard({
  brick: 'list.lookupAt',
  title: 'Look up at',
  help: 'Gives the item at an index.',
  defaultId: 'found',
  keywords: 'list lookup get first last nth position',
  inputs: {
    list: orText(editableListField('The list to read from.')),
    index: indexField('Which item. 0 is the first, and -1 the last.'),
  },
  outputs: { item: { type: ANY, help: 'The item, or null for an index outside the list.' } },
  example: { inputs: { list: ['draft', 'sent', 'paid'], index: -1 }, gives: 'paid' },
  infer: ({ list }) => ({ item: itemOf(list.shape) }),
  run({ list, index }, { budget }) {
    if (typeof list === 'string') return { item: itemsOf(list, budget).at(index) ?? null };
    return { item: list.child(String(placeOf(index, list.length))) };
  },
});

export const indexOf = defineCard({
  brick: 'list.indexOf',
  title: 'Index of',
  help: 'Finds the first item that has the same content as a value. The number 7 and the text "7" differ.',
  defaultId: 'position',
  keywords: 'list search contains includes position',
  inputs: { list: orText(listField('The items to search.')), item: anyField('The value to look for.') },
  outputs: { index: { type: single('number'), help: 'Its index, from 0, or -1 if the list lacks it.' } },
  example: { inputs: { list: ['draft', 'sent', 'paid'], item: 'paid' }, gives: 2 },
  infer: () => ({ index: NUMBER }),
  run: ({ list, item }, { budget }) => ({ index: itemsOf(list, budget).findIndex((each) => sameContent(each, item)) }),
});

export const length = defineCard({
  brick: 'list.length',
  title: 'Length',
  help: 'Counts the items of a list, or the characters of a text.',
  defaultId: 'count',
  keywords: 'list count size how many',
  inputs: { list: orText(editableListField('The items to count.')) },
  outputs: { length: { type: single('number'), help: 'How many there are. An item that is null counts.' } },
  example: { inputs: { list: ['draft', 'sent', 'paid'] }, gives: 3 },
  infer: () => ({ length: NUMBER }),
  run: ({ list }) => ({ length: typeof list === 'string' ? countCharacters(list) : list.length }),
});
