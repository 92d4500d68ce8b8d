import { ANY } from '../../types/field-type.ts';
import { UNKNOWN } from '../../types/shape.ts';
import { shapeAt } from '../../types/shape-steps.ts';
import { type Editable, readEditable } from '../../values/patch.ts';
import { defineCard } from '../definition.ts';
import { containerField, pathField } from '../fields.ts';

export const get = defineCard({
  brick: 'object.get',
  title: 'Get',
  help: 'Reads the value at a path. A step that finds nothing gives null.',
  defaultId: 'found',
  keywords: 'object read lookup pick',
  inputs: {
    object: containerField('The object to read from.'),
    path: pathField('Where the value stands, such as address.country.', 'object'),
  },
  outputs: { output: { type: ANY, help: 'The value found.' } },
  example: { inputs: { object: { lines: [{ sku: 'A-1' }] }, path: 'lines.0.sku' }, gives: 'A-1' },
  infer: ({ object, path }) => ({ output: path.value ? shapeAt(object.shape, path.value) : UNKNOWN }),
  run: ({ object, path }) => ({ output: path.reduce<Editable>(readEditable, object) }),
});
