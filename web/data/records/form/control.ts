import type { FormField } from '#shared/records/form.ts';
import type { Value } from '#shared/values/value.ts';

/** What each control of the record form is given. */
export interface ControlProps {
  readonly field: FormField;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}
