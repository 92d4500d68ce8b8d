// A form while its fields are edited, and the update that it comes to.
import type { Renames } from '#shared/records/change.ts';
import { type Form, type FormField, type Forms, isReference, keyOfForm } from '#shared/records/form.ts';
import { fieldTokenSchema } from '#shared/records/read.ts';
import { readMapping, type Written, writeMapping } from '../mapping/notation.ts';
import { faultOfToken, tokenFrom } from '../tokens.ts';

export interface DraftField {
  readonly key: number;
  /** What its values are stored under. A new field has none. */
  readonly savedToken?: string;
  /** It keeps the settings of every control that it has had, so that trying another loses none. */
  readonly field: FormField;
  /** Its mapping, once that has been edited. */
  readonly written?: Written;
}

export interface Draft {
  readonly name: string;
  readonly fields: readonly DraftField[];
}

export interface Judged {
  readonly form: Form;
  readonly renames: Renames;
  /** All forms, with this one as it would be. */
  readonly forms: Forms;
  /** By the key of their field. */
  readonly faults: ReadonlyMap<number, FieldFault>;
}

export interface FieldFault {
  readonly part: 'name' | 'token' | 'source' | 'mapping';
  readonly message: string;
}

export function draftOf({ name, fields }: Form): Draft {
  return { name, fields: fields.map((field, key) => ({ key, savedToken: field.token, field })) };
}

export function withNewField(draft: Draft): Draft {
  const key = Math.max(-1, ...draft.fields.map((each) => each.key)) + 1;
  return { ...draft, fields: [...draft.fields, { key, field: { token: '', name: '', control: 'input' } }] };
}

/** A new field's token follows its name until it is typed over. A saved one stays, since flows spell it. */
export function withName(entry: DraftField, name: string): DraftField {
  const { savedToken, field } = entry;
  const follows = savedToken === undefined && field.token === tokenFrom(field.name);
  return { ...entry, field: { ...field, name, token: follows ? tokenFrom(name) : field.token } };
}

export function hasOptions({ control }: FormField): boolean {
  return control === 'radio' || control === 'checkBox';
}

/** An editable is always multiple. */
export function mayBeSingle({ control }: FormField): boolean {
  return control === 'select' || control === 'acl';
}

export function writtenOf({ written, field }: DraftField): Written {
  return written ?? writeMapping(field.mapping ?? {}, 'Text');
}

export function judge(draft: Draft, saved: Form, savedForms: Forms): Judged {
  const unmapped = { ...saved, name: draft.name.trim(), fields: draft.fields.map(({ field }) => tidied(field)) };
  const forms = new Map(savedForms).set(keyOfForm(saved), unmapped);
  const faults = new Map<number, FieldFault>();

  const fields = draft.fields.map((entry) => {
    const field = tidied(entry.field);
    const source = forms.get(keyOfForm({ ...saved, token: field.source ?? '' }));
    const read = source && readMapping(writtenOf(entry), forms, source);
    const isTaken = draft.fields.some((other) => other.key < entry.key && other.field.token === field.token);
    const fault = faultOfField(field, isTaken, read?.faults[0]?.message);
    if (fault) faults.set(entry.key, fault);
    if (!read || !entry.written) return field;
    const { mapping: _before, ...rest } = field;
    return Object.keys(read.mapping).length > 0 ? { ...rest, mapping: read.mapping } : rest;
  });

  const renames = draft.fields.flatMap(({ savedToken, field: { token } }) =>
    savedToken === undefined || savedToken === token ? [] : [[savedToken, token]],
  );
  return { form: { ...unmapped, fields }, renames: Object.fromEntries(renames), forms, faults };
}

function faultOfField(field: FormField, isTaken: boolean, ofMapping: string | undefined): FieldFault | undefined {
  if (field.name === '') return { part: 'name', message: 'The field needs a name.' };
  const ofToken = faultOfToken(fieldTokenSchema, field.token);
  if (ofToken) return { part: 'token', message: ofToken };
  if (isTaken) return { part: 'token', message: `Another field has the token "${field.token}".` };
  if (isReference(field) && !field.source) return { part: 'source', message: 'Choose the form that it refers to.' };
  return ofMapping === undefined ? undefined : { part: 'mapping', message: `In its mapping: ${ofMapping}` };
}

/** With only the settings that its control has. */
function tidied(field: FormField): FormField {
  const { source, multiple, mapping, options, ...rest } = field;
  return {
    ...rest,
    name: field.name.trim(),
    ...(isReference(field) && source && { source }),
    ...(mayBeSingle(field) && multiple && { multiple }),
    ...(isReference(field) && mapping && { mapping }),
    ...(hasOptions(field) && options?.length && { options }),
  };
}
