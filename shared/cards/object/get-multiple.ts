import { ANY } from '../../types/field-type.ts';
import { pathIn } from '../../values/path.ts';
import { mapValues, type ValueObject } from '../../values/value.ts';
import { type CardDefinition, defineCard } from '../definition.ts';
import { containerField } from '../fields.ts';
import { shapeRead } from './edit-shapes.ts';
import { valueAt } from './edits.ts';

export const getMultiple = withOutputs({});

function withOutputs(declared: ValueObject): CardDefinition {
  // The checker reports a name that is no path.
  const paths = mapValues(declared, (_declaration, name) => pathIn(name));
  return defineCard({
    brick: 'object.getMultiple',
    title: 'Get several',
    help: 'Reads several values at once. Each output is named by the path that it reads.',
    defaultId: 'fields',
    keywords: 'object get multiple pick destructure unpack',
    inputs: { object: containerField('The object to read from. A list is keyed by index.') },
    outputs: mapValues(declared, () => ({ type: ANY, help: 'The value at this path, or null.' })),
    addedOutputs: { help: 'A path to read, such as address.country.', pathInto: 'object' },
    example: {
      inputs: { object: { id: 7, address: { country: 'FR' } } },
      outputs: { id: { _type: 'number' }, 'address.country': { _type: 'string' } },
      gives: { id: 7, 'address.country': 'FR' },
    },
    tailor: ({ outputs = {} }) => withOutputs(outputs),
    infer: ({ object }) => mapValues(paths, (path) => shapeRead(object.shape, path)),
    run: ({ object }) => mapValues(paths, (path) => (path ? valueAt(object, path) : null)),
  });
}
