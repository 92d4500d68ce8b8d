// A form says what its records hold. docs/records.md says what each key means.
import { RunError } from '../runtime/errors.ts';
import { didYouMean } from '../script/suggest.ts';
import type { ValueObject } from '../values/value.ts';

export const BASIC_CONTROLS = [
  'input',
  'textArea',
  'number',
  'date',
  'time',
  'switch',
  'checkBox',
  'radio',
  'rate',
  'upload',
] as const;
export const REFERENCE_CONTROLS = ['select', 'acl', 'editable'] as const;
export type Control = (typeof BASIC_CONTROLS | typeof REFERENCE_CONTROLS)[number];

/** For each key of an option, a path of field tokens from the source form: `owner.team.title`. */
export type Mapping = Readonly<Record<string, string>>;

export type FormField = {
  readonly token: string;
  readonly name: string;
  readonly control: Control;
  /** Of a reference: the token of a form with the same `pbcToken`. */
  readonly source?: string;
  readonly multiple?: boolean;
  readonly mapping?: Mapping;
  /** What the record form offers for a radio or a check box. */
  readonly options?: readonly string[];
};

export type Form = {
  readonly pbcToken: string;
  readonly token: string;
  readonly name: string;
  readonly fields: readonly FormField[];
};

/** By `keyOfForm`. */
export type Forms = ReadonlyMap<string, Form>;

export type RecordId = number | bigint;

/** As flows see it. A reference is an id, or a list of ids. */
export type FormRecord = ValueObject & { readonly id: RecordId };

/** As a bundle holds it. */
export type StoredRecord = {
  readonly pbcToken: string;
  readonly formEntityToken: string;
  readonly id: RecordId;
  readonly data: ValueObject;
};

/** Every form has it. */
export const ID_FIELD: FormField = { token: 'id', name: 'Id', control: 'number' };

export function keyOfForm({ pbcToken, token }: Pick<Form, 'pbcToken' | 'token'>): string {
  return `${pbcToken}/${token}`;
}

/** Of the form that a reference field refers to. */
export function keyOfSource({ pbcToken }: Form, { source = '' }: FormField): string {
  return keyOfForm({ pbcToken, token: source });
}

export function tokensOf(named: readonly { readonly token: string }[]): readonly string[] {
  return named.map(({ token }) => token);
}

export function groupsIn(forms: Forms): readonly string[] {
  return [...new Set([...forms.values()].map(({ pbcToken }) => pbcToken))];
}

/** @param group Left out, it is any. */
export function formsIn(forms: Forms, group: string | undefined): readonly Form[] {
  return [...forms.values()].filter(({ pbcToken }) => group === undefined || pbcToken === group);
}

export function formsOf(forms: readonly Form[]): Forms {
  return new Map(forms.map((form) => [keyOfForm(form), form]));
}

export function isReference({ control }: Pick<FormField, 'control'>): boolean {
  return REFERENCE_CONTROLS.some((each) => each === control);
}

export function isNumeric({ control }: FormField): boolean {
  return control === 'number' || control === 'rate';
}

export function isMultiple({ control, multiple }: FormField): boolean {
  return control === 'editable' || multiple === true;
}

/** @throws RunError */
export function formNamed(forms: Forms, pbcToken: string, token: string): Form {
  const form = forms.get(keyOfForm({ pbcToken, token }));
  if (form) return form;
  const beside = tokensOf(formsIn(forms, pbcToken));
  if (beside.length > 0)
    throw new RunError(`There is no form "${token}" in "${pbcToken}".${didYouMean(token, beside)}`);
  throw new RunError(`No form has the pbcToken "${pbcToken}".${didYouMean(pbcToken, groupsIn(forms))}`);
}

export function findField(form: Form, token: string): FormField | undefined {
  return token === ID_FIELD.token ? ID_FIELD : form.fields.find((field) => field.token === token);
}

/** @throws RunError */
export function fieldNamed(form: Form, token: string): FormField {
  const field = findField(form, token);
  if (field) return field;
  throw new RunError(`The form "${form.token}" has no field "${token}".${didYouMean(token, tokensOf(form.fields))}`);
}

/** @throws RunError */
export function sourceOf(forms: Forms, { pbcToken }: Form, { source = '' }: FormField): Form {
  return formNamed(forms, pbcToken, source);
}
