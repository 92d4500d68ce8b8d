// The kinds of input that only object cards have.
import { RunError } from '../../runtime/errors.ts';
import { type Editable, Patch } from '../../values/patch.ts';
import type { Path } from '../../values/path.ts';
import { isList } from '../../values/value.ts';
import type { ValueField } from '../definition.ts';
import { objectField, pathField } from '../fields.ts';

export function editableObjectField(help: string): ValueField<Patch> {
  const field = objectField(help);
  const read = (value: Editable, subject: string): Patch =>
    value instanceof Patch && !isList(value.base) ? value : new Patch(field.read(value, subject));
  return { ...field, read };
}

/** A path of at least one step. */
export function keyPathField(help: string, pathInto: string): ValueField<Path> {
  const field = pathField(help, pathInto);
  const read = (value: Editable, subject: string): Path => {
    const path = field.read(value, subject);
    if (path.length === 0) throw new RunError(`${subject} must name a key, but it is empty.`);
    return path;
  };
  return { ...field, read };
}
