// The cards that edit an object at a path.
import { single } from '../../types/field-type.ts';
import { join } from '../../types/join.ts';
import { defineCard } from '../definition.ts';
import { containerField, editableField } from '../fields.ts';
import { asContainer, asObject, shapeRead, shapeWithout, shapeWritten, stepsOf } from './edit-shapes.ts';
import { hasValueAt, valueAt, withoutValueAt, withValueAt } from './edits.ts';
import { editableObjectField, keyPathField } from './fields.ts';

const OBJECT_HELP = 'The object to start from. It is left as it is.';

export const set = defineCard({
  brick: 'object.set',
  title: 'Set',
  help: 'Puts a value at a path, and makes the objects on the way that are missing.',
  defaultId: 'updated',
  keywords: 'object write put update assign',
  inputs: {
    object: containerField(OBJECT_HELP),
    path: {
      ...keyPathField('Where the value goes, such as address.country. In a list, each text is one key.', 'object'),
      mayBeNew: true,
    },
    value: editableField('The value to put there.'),
  },
  outputs: { output: { type: single('object'), help: 'The object with the value in it.' } },
  example: {
    inputs: { object: { id: 7 }, path: 'address.country', value: 'FR' },
    gives: { id: 7, address: { country: 'FR' } },
  },
  infer: ({ object, path, value }) => ({ output: shapeWritten(object.shape, stepsOf(path), value.shape) }),
  run: ({ object, path, value }, { budget }) => ({ output: withValueAt(object, path, value, budget) }),
});

export const unset = defineCard({
  brick: 'object.unset',
  title: 'Unset',
  help: 'Removes the key at a path, if it is there. An item of a list becomes null, so that the others keep their indexes.',
  defaultId: 'without',
  keywords: 'object delete remove omit drop key',
  inputs: {
    object: containerField(OBJECT_HELP),
    path: keyPathField('The key to remove, such as login.password. In a list, each text is one key.', 'object'),
  },
  outputs: { output: { type: single('object'), help: 'The object without that key.' } },
  example: {
    inputs: { object: { login: { name: 'ops', password: 'swordfish' } }, path: 'login.password' },
    gives: { login: { name: 'ops' } },
  },
  infer: ({ object, path }) => ({ output: shapeWithout(asContainer(object.shape), stepsOf(path)) }),
  run: ({ object, path }, { budget }) => ({ output: withoutValueAt(object, path, budget) }),
});

export const move = defineCard({
  brick: 'object.move',
  title: 'Move',
  help: 'Takes a value from one key and puts it under another, which comes last. A missing key moves nothing.',
  defaultId: 'moved',
  keywords: 'object rename key',
  inputs: {
    object: editableObjectField(OBJECT_HELP),
    source: keyPathField('The key or path that has the value.', 'object'),
    destination: {
      ...keyPathField('The key or path that gets it. What stood there is lost.', 'object'),
      mayBeNew: true,
    },
  },
  outputs: { output: { type: single('object'), help: 'The object with the value in its new place.' } },
  example: {
    inputs: { object: { zip: '75001', id: 7 }, source: 'zip', destination: 'address.postcode' },
    gives: { id: 7, address: { postcode: '75001' } },
  },
  infer({ object, source, destination }) {
    const before = asObject(object.shape);
    const unmoved = shapeWithout(before, stepsOf(source));
    return { output: join(shapeWritten(unmoved, stepsOf(destination), shapeRead(before, stepsOf(source))), unmoved) };
  },
  run({ object, source, destination }, { budget }) {
    if (!hasValueAt(object, source)) return { output: object };
    const cleared = withoutValueAt(withoutValueAt(object, source, budget), destination, budget);
    return { output: withValueAt(cleared, destination, valueAt(object, source), budget) };
  },
});
