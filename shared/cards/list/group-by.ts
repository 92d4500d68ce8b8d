import { single } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { dictionaryShape, listShape } from '../../types/shape.ts';
import { pathReader } from '../../values/path.ts';
import { toText } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { listField, pathField } from '../fields.ts';

export const groupBy = defineCard({
  brick: 'list.groupBy',
  title: 'Group by',
  help: 'Sorts items into one list for each value found at a path.',
  defaultId: 'groups',
  keywords: 'bucket partition pivot',
  inputs: {
    list: listField('The items to sort into groups.'),
    path: pathField('Where in each item its group is named. Items without a value go under "undefined".', 'list'),
  },
  outputs: { output: { type: single('object'), help: 'A list of items under each value.' } },
  example: {
    inputs: { list: [{ size: 'S' }, { size: 'L' }, { size: 'S' }], path: 'size' },
    gives: { S: [{ size: 'S' }, { size: 'S' }], L: [{ size: 'L' }] },
  },
  infer: ({ list }) => ({ output: dictionaryShape(listShape(itemOf(list.shape))) }),
  run({ list, path }) {
    const read = pathReader(path);
    const groups = new Map<string, Value[]>();
    for (const item of list) {
      const key = toText(read(item) ?? 'undefined');
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
    return { output: Object.fromEntries(groups) };
  },
});
