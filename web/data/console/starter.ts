// The walk that a form's console starts with.
import { type Form, type Forms, isMultiple, isReference, sourceOf } from '#shared/records/form.ts';
import { labelFieldOf } from '#shared/records/options.ts';

const LEAD = '// _(data) is the chosen record.\n// Type a dot to see what can follow.\n';

export function starterOf(forms: Forms, form: Form): string {
  const references = form.fields.filter(isReference);
  const field = references.find(isMultiple) ?? references[0];
  if (!field) return `${LEAD}_(data).${labelFieldOf(form)}`;
  const label = labelFieldOf(sourceOf(forms, form, field));
  return `${LEAD}_(data).${field.token}._filter { it.${label}._notBlank() }`;
}
