import { ANY } from '../../types/field-type.ts';
import { defineCard } from '../definition.ts';
import { containerField, pathField } from '../fields.ts';
import { shapeRead, stepsOf } from './edit-shapes.ts';
import { valueAt } from './edits.ts';

export const get = defineCard({
  brick: 'object.get',
  title: 'Get',
  help: 'Reads the value at a path. A step that finds nothing gives null.',
  defaultId: 'found',
  keywords: 'object read lookup pick',
  inputs: {
    object: containerField('The object to read from.'),
    path: pathField('Where the value stands, such as address.country. In a list, each text is one key.', 'object'),
  },
  outputs: { output: { type: ANY, help: 'The value found.' } },
  example: { inputs: { object: { lines: [{ sku: 'A-1' }] }, path: 'lines.0.sku' }, gives: 'A-1' },
  infer: ({ object, path }) => ({ output: shapeRead(object.shape, stepsOf(path)) }),
  run: ({ object, path }) => ({ output: valueAt(object, path) }),
});
