// The options of a reference field: each record of its source, through its mapping.
import { RunError } from '../runtime/errors.ts';
import { getKey, setKey, type Value, type ValueObject } from '../values/value.ts';
import {
  type Form,
  type FormField,
  type Forms,
  fieldNamed,
  findField,
  isMultiple,
  isReference,
  type Mapping,
  sourceOf,
} from './form.ts';
import type { Batch, Row } from './rows.ts';

/** The field that names a record to people. */
export function labelFieldOf(form: Form): string {
  return (findField(form, 'title') ?? form.fields.find(({ control }) => control === 'input'))?.token ?? 'id';
}

/** With the defaults for `value` and `label`. */
export function mappingOf({ mapping }: Pick<FormField, 'mapping'>, source: Form): Mapping {
  return { value: 'id', label: labelFieldOf(source), ...mapping };
}

/**
 * The fields that a path of a mapping goes through.
 * @throws RunError
 */
export function fieldsOnPath(forms: Forms, source: Form, path: string): readonly FormField[] {
  const fields: FormField[] = [];
  let form = source;
  for (const token of path.split('.')) {
    const before = fields.at(-1);
    if (before && !isReference(before))
      throw new RunError(`"${before.token}" is no reference, so the path must end there.`);
    if (before) form = sourceOf(forms, form, before);
    fields.push(fieldNamed(form, token.trim()));
  }
  return fields;
}

/** What stands in the way of a form: a source that is no form, or a mapping that leads nowhere. */
export function faultsOfForm(forms: Forms, form: Form): readonly string[] {
  return form.fields.filter(isReference).flatMap((field) => {
    let place = 'source';
    try {
      const source = sourceOf(forms, form, field);
      for (const [key, path] of Object.entries(field.mapping ?? {})) {
        place = `mapping "${key}"`;
        fieldsOnPath(forms, source, path);
      }
      return [];
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      return [`The ${place} of "${form.token}.${field.token}": ${error.message}`];
    }
  });
}

/** @throws RunError */
export async function optionsOf(forms: Forms, mapping: Mapping, batch: Batch): Promise<readonly ValueObject[]> {
  const paths = Object.entries(mapping).map(([key, path]) => [key, fieldsOnPath(forms, batch.form, path)] as const);
  const options: ValueObject[] = [];
  for (const row of batch.rows) {
    const option: Record<string, Value> = {};
    for (const [key, fields] of paths) setKey(option, key, await valueAt(row, fields));
    options.push(option);
  }
  return options;
}

/** Past a multiple reference, a list of what each of its records gives. */
async function valueAt(row: Row, [field, ...rest]: readonly FormField[]): Promise<Value> {
  if (!field || rest.length === 0) return (field && getKey(row.record, field.token)) ?? null;
  const values: Value[] = [];
  for (const target of await row.batch.follow(row, field)) values.push(await valueAt(target, rest));
  return isMultiple(field) ? values : (values[0] ?? null);
}
