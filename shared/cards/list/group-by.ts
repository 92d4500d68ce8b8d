// The cards that file items under a value of theirs.
import { single } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { dictionaryShape, listShape } from '../../types/shape.ts';
import { pathReader } from '../../values/path.ts';
import { toText } from '../../values/text.ts';
import { setKey, type Value } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { listField, pathField } from '../fields.ts';
import { orText } from './fields.ts';
import { itemsOf } from './sequence.ts';

const keyFor = (value: Value): string => toText(value ?? 'undefined');

export const groupBy = defineCard({
  brick: 'list.groupBy',
  title: 'Group by',
  help: 'Sorts items into one list for each value found at a path.',
  defaultId: 'groups',
  keywords: 'bucket partition pivot',
  inputs: {
    list: orText(listField('The items to sort into groups.')),
    path: pathField('Where in each item its group is named. Items without a value go under "undefined".', 'list'),
  },
  outputs: { output: { type: single('object'), help: 'A list of items under each value.' } },
  example: {
    inputs: { list: [{ size: 'S' }, { size: 'L' }, { size: 'S' }], path: 'size' },
    gives: { S: [{ size: 'S' }, { size: 'S' }], L: [{ size: 'L' }] },
  },
  infer: ({ list }) => ({ output: dictionaryShape(listShape(itemOf(list.shape))) }),
  run({ list, path }, { budget }) {
    const read = pathReader(path);
    const groups = new Map<string, Value[]>();
    for (const item of itemsOf(list, budget)) {
      const key = keyFor(read(item));
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
    return { output: Object.fromEntries(groups) };
  },
});

export const keyBy = defineCard({
  brick: 'list.keyBy',
  title: 'Key by',
  help: 'Makes an object that holds each item under its value at a path. Of two with the same value, the later wins.',
  defaultId: 'keyed',
  keywords: 'list index lookup table dictionary',
  inputs: {
    list: orText(listField('The items to file.')),
    path: pathField('Where in each item its key is. An item without one goes under "undefined".', 'list'),
  },
  outputs: { output: { type: single('object'), help: 'One item under each key.' } },
  example: {
    inputs: { list: [{ sku: 'A-1' }, { sku: 'B-2' }], path: 'sku' },
    gives: { 'A-1': { sku: 'A-1' }, 'B-2': { sku: 'B-2' } },
  },
  infer: ({ list }) => ({ output: dictionaryShape(itemOf(list.shape)) }),
  run({ list, path }, { budget }) {
    const read = pathReader(path);
    const output: Record<string, Value> = {};
    for (const item of itemsOf(list, budget)) setKey(output, keyFor(read(item)), item);
    return { output };
  },
});
