// What the controls of a record have in common.
import type { FormField, RecordId } from '#shared/records/form.ts';
import { toText } from '#shared/values/text.ts';
import { isList, type Value } from '#shared/values/value.ts';

export interface ControlProps {
  readonly field: FormField;
  readonly value: Value;
  readonly isInvalid?: boolean;
  readonly onChange: (value: Value) => void;
}

/** What records are called, by id. */
export type Labels = Readonly<Record<string, string>>;

/** A record without a label goes by its id. */
export function labelOf(id: RecordId, label: Value = null): string {
  return toText(label).trim() || `#${id}`;
}

export function itemsOf(value: Value): readonly Value[] {
  if (isList(value)) return value;
  return value === null || value === '' ? [] : [value];
}
