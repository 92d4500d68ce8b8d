// What the user has entered in a record. Only that is sent, so a field that a flow has set meanwhile is kept.
import { fitField } from '#shared/records/fit.ts';
import type { Form } from '#shared/records/form.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { toText } from '#shared/values/text.ts';
import { getKey, isList, type Value, type ValueObject } from '#shared/values/value.ts';

/** By the field's token. */
export type Faults = ReadonlyMap<string, string>;

export function changesIn(entered: ValueObject, record: ValueObject): ValueObject {
  const differing = Object.entries(entered).filter(
    ([token, value]) => spelled(value) !== spelled(getKey(record, token)),
  );
  return Object.fromEntries(differing);
}

export function faultsIn(form: Form, changes: ValueObject): Faults {
  const faults = new Map<string, string>();
  for (const field of form.fields) {
    try {
      fitField(field, getKey(changes, field.token) ?? null);
    } catch (error) {
      faults.set(field.token, messageOf(error));
    }
  }
  return faults;
}

/** A number is entered as a text, and an empty list looks like no value. */
function spelled(value: Value = null): string {
  return value === null || (isList(value) && value.length === 0) ? '' : toText(value);
}
