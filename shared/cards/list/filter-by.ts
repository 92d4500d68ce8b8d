// The cards that test items with a comparison.
import { ANY, listOf } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { listShape } from '../../types/shape.ts';
import { COMPARISONS, OPERATORS } from '../../values/compare.ts';
import { pathReader } from '../../values/path.ts';
import { defineCard } from '../definition.ts';
import { anyField, choiceField, listField, pathField } from '../fields.ts';

const INPUTS = {
  list: listField('The items to choose from.'),
  path: pathField('Where in each item to look. For the item itself, set it to empty text.', 'list'),
  operator: choiceField('How to compare.', OPERATORS, '=='),
  comparison: anyField('What to compare with.'),
};

export const filterBy = defineCard({
  brick: 'list.filterBy',
  title: 'Filter by',
  help: 'Keeps the items whose value at a path passes a comparison.',
  defaultId: 'kept',
  keywords: 'where select keep match',
  inputs: INPUTS,
  outputs: { list: { type: listOf('*'), help: 'The items that passed, in their order.' } },
  example: {
    inputs: { list: [{ stock: 0 }, { stock: 4 }], path: 'stock', operator: '>', comparison: 0 },
    gives: [{ stock: 4 }],
  },
  infer: ({ list }) => ({ list: listShape(itemOf(list.shape)) }),
  run({ list, path, operator, comparison }) {
    const read = pathReader(path);
    const passes = COMPARISONS[operator];
    return { list: list.filter((item) => passes(read(item), comparison)) };
  },
});

export const findBy = defineCard({
  brick: 'list.findBy',
  title: 'Find by',
  help: 'Gives the first item whose value at a path passes a comparison.',
  defaultId: 'match',
  keywords: 'list search first lookup where',
  inputs: INPUTS,
  outputs: { item: { type: ANY, help: 'The first item that passed, or null.' } },
  example: {
    inputs: { list: [{ stock: 0 }, { stock: 4 }, { stock: 9 }], path: 'stock', operator: '>', comparison: 0 },
    gives: { stock: 4 },
  },
  infer: ({ list }) => ({ item: itemOf(list.shape) }),
  run({ list, path, operator, comparison }) {
    const read = pathReader(path);
    const passes = COMPARISONS[operator];
    return { item: list.find((item) => passes(read(item), comparison)) ?? null };
  },
});
