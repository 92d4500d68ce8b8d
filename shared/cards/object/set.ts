import type { Budget } from '../../runtime/budget.ts';
import { RunError } from '../../runtime/errors.ts';
import { single } from '../../types/field-type.ts';
import { UNKNOWN } from '../../types/shape.ts';
import { withShapeAt } from '../../types/shape-steps.ts';
import { type Editable, Patch } from '../../values/patch.ts';
import { indexOfStep, type Path } from '../../values/path.ts';
import { isList } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { containerField, editableField, pathField } from '../fields.ts';

export const set = defineCard({
  brick: 'object.set',
  title: 'Set',
  help: 'Puts a value at a path, and makes the objects on the way that are missing.',
  defaultId: 'updated',
  keywords: 'object write put update assign',
  inputs: {
    object: containerField('The object to start from. It is left as it is.'),
    path: { ...pathField('Where the value goes, such as address.country.', 'object'), mayBeNew: true },
    value: editableField('The value to put there.'),
  },
  outputs: { output: { type: single('object'), help: 'The object with the value in it.' } },
  example: {
    inputs: { object: { id: 7 }, path: 'address.country', value: 'FR' },
    gives: { id: 7, address: { country: 'FR' } },
  },
  infer: ({ object, path, value }) => ({
    output: path.value ? withShapeAt(object.shape, path.value, value.shape) : UNKNOWN,
  }),
  run({ object, path, value }, { budget }) {
    if (path.length === 0) throw new RunError('Input "path" must name a key, but it is empty.');
    return { output: withValueAt(object, path, value, budget) };
  },
});

function withValueAt(target: Editable, [step, ...rest]: Path, value: Editable, budget: Budget): Editable {
  if (step === undefined) return value;
  const patch = Patch.over(target);
  if (isList(patch.base)) {
    const index = indexOfStep(step);
    if (index < 0) throw new RunError(`The path meets a list at "${step}", which is not an index.`);
    budget.allowItems(index + 1);
  }
  return patch.with(step, withValueAt(patch.child(step), rest, value, budget));
}
