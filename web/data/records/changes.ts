// What the record form sends.

import { fitField } from '#shared/records/fit.ts';
import type { Form, FormField } from '#shared/records/form.ts';
import { tried } from '#shared/runtime/errors.ts';
import { sameContent } from '#shared/values/compare.ts';
import { getKey, type Value, type ValueObject } from '#shared/values/value.ts';
import { itemsOf } from '../controls/control.ts';

/** Only the fields that differ, so that an edit does not undo what a flow has written to the others since. */
export function changesOf({ fields }: Form, stored: ValueObject, entered: ValueObject): ValueObject {
  return Object.fromEntries(
    fields.flatMap((field) => {
      const typed = getKey(entered, field.token);
      if (typed === undefined) return [];
      const value = fitted(field, typed);
      return sameContent(itemsOf(value), itemsOf(getKey(stored, field.token) ?? null)) ? [] : [[field.token, value]];
    }),
  );
}

/** One that does not fit is sent as it is, and the server says why. */
function fitted(field: FormField, value: Value): Value {
  return tried(
    () => fitField(field, value),
    () => value,
  );
}

/** Beside its field, a refusal goes by the field's name and not by its token. */
export function byName(message: string, { token, name }: FormField): string {
  return message.replace(`The field "${token}"`, () => name);
}
