import { listOf } from '../../types/field-type.ts';
import { itemOf, join } from '../../types/join.ts';
import { listShape } from '../../types/shape.ts';
import { defineCard } from '../definition.ts';
import { listField } from '../fields.ts';
import { checkEqualLengths, requireEqualLengths } from './equal-lengths.ts';

const NAMES = ['list1', 'list2'] as const;

export const zip = defineCard({
  brick: 'list.zip',
  title: 'Zip lists',
  help: 'Pairs the items that two lists have at the same index.',
  defaultId: 'pairs',
  keywords: 'list combine tuple side by side',
  inputs: {
    list1: listField('The first item of each pair.'),
    list2: listField('The second item of each pair. It must be as long as the first list.'),
  },
  outputs: { list: { type: listOf('*'), help: 'A list of two items for each index.' } },
  example: {
    inputs: { list1: ['tea', 'milk'], list2: [3, 1] },
    gives: [
      ['tea', 3],
      ['milk', 1],
    ],
  },
  infer({ list1, list2 }, card) {
    checkEqualLengths(NAMES, [list1, list2], card);
    return { list: listShape(listShape(join(itemOf(list1.shape), itemOf(list2.shape)))) };
  },
  run({ list1, list2 }) {
    requireEqualLengths(NAMES, [list1.length, list2.length]);
    return { list: list1.map((item, index) => [item, list2[index] ?? null]) };
  },
});
