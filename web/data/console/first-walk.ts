import { type Form, ID_FIELD, isReference } from '#shared/records/form.ts';

/** A walk that works on any record of the form, for the console to start with. */
export function firstWalk({ fields }: Form): string {
  const field = fields.find(isReference) ?? fields[0] ?? ID_FIELD;
  const step = /^[A-Za-z]\w*$/.test(field.token) ? field.token : `'${field.token}'`;
  return `_(data).${step}${isReference(field) ? '._resolve()' : ''}`;
}
