import { single } from '../../types/field-type.ts';
import { objectShape } from '../../types/shape.ts';
import { editableObject } from '../../values/patch.ts';
import { defineCard } from '../definition.ts';

export const construct = defineCard({
  brick: 'object.construct',
  title: 'Construct object',
  help: 'Makes an object with one key for each field.',
  defaultId: 'object',
  keywords: 'create new build record row',
  inputs: {},
  added: { help: 'A key of the object.', namedBy: 'key' },
  outputs: { output: { type: single('object'), help: 'The new object.' } },
  example: { inputs: { name: 'Lamp', price: { _script: '19.99 * 2' } }, gives: { name: 'Lamp', price: 39.98 } },
  handsOn: 'fields',
  infer: (_inputs, { added }) => ({ output: objectShape(added) }),
  run: (_inputs, { added }) => ({ output: editableObject(added) }),
});
