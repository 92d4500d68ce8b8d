// The cards that tell what an object holds.
import { listOf, single } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { listShape, NUMBER, TEXT } from '../../types/shape.ts';
import { countKeys } from '../../values/key-count.ts';
import { REMOVED } from '../../values/patch.ts';
import { defineCard } from '../definition.ts';
import { objectField } from '../fields.ts';
import { editableObjectField } from './fields.ts';

const STOCK = { lamps: 4, desks: 0 };

export const keys = defineCard({
  brick: 'object.keys',
  title: 'Keys',
  help: 'Lists the keys of an object.',
  defaultId: 'keys',
  keywords: 'object names fields properties',
  inputs: { object: objectField('The object to read.') },
  outputs: { output: { type: listOf('string'), help: 'The keys in their order. Whole numbers come first.' } },
  example: { inputs: { object: STOCK }, gives: ['lamps', 'desks'] },
  infer: () => ({ output: listShape(TEXT) }),
  run: ({ object }) => ({ output: Object.keys(object) }),
});

export const values = defineCard({
  brick: 'object.values',
  title: 'Values',
  help: 'Lists the values of an object.',
  defaultId: 'values',
  keywords: 'object contents to list',
  inputs: { object: objectField('The object to read.') },
  outputs: { output: { type: listOf('*'), help: 'The values, in the order of their keys.' } },
  example: { inputs: { object: STOCK }, gives: [4, 0] },
  infer: ({ object }) => ({ output: listShape(itemOf(object.shape)) }),
  run: ({ object }) => ({ output: Object.values(object) }),
});

export const size = defineCard({
  brick: 'object.size',
  title: 'Size',
  help: 'Counts the keys of an object.',
  defaultId: 'size',
  keywords: 'object count length how many',
  inputs: { object: editableObjectField('The object to read.') },
  outputs: { size: { type: single('number'), help: 'How many top keys it has.' } },
  example: { inputs: { object: STOCK }, gives: 2 },
  infer: () => ({ size: NUMBER }),
  run({ object: { base, changes } }) {
    let count = countKeys(base);
    for (const [key, change] of changes) count += Number(change !== REMOVED) - Number(Object.hasOwn(base, key));
    return { size: count };
  },
});
