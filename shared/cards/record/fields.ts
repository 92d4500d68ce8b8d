// What the record cards share: the inputs that name a form, and the checks that it allows before a run.
import { fitField, fitId } from '../../records/fit.ts';
import { type Form, type FormRecord, fieldNamed, findField, formNamed, type RecordId } from '../../records/form.ts';
import { nearestField, nearestToken } from '../../records/meant.ts';
import type { RecordOutcome } from '../../records/request.ts';
import { recordsIn } from '../../records/rows.ts';
import { shapeOfRecord } from '../../records/shapes.ts';
import { RunError } from '../../runtime/errors.ts';
import { single } from '../../types/field-type.ts';
import type { Shape } from '../../types/shape.ts';
import { force } from '../../values/patch.ts';
import { getKey, type ValueObject } from '../../values/value.ts';
import type { CardCheck, Foreseen, Respelling, ValueField } from '../definition.ts';
import { textField } from '../fields.ts';

export const FORM_FIELDS = {
  pbcToken: textField('The group of forms.'),
  formEntityToken: textField('The token of the form.'),
};

export const ID: ValueField<RecordId> = {
  kind: 'value',
  type: single('number'),
  help: 'The id of the record.',
  read: (value, subject) => fitId(force(value), subject),
};

export const RECORD_OUTPUT = {
  record: { type: single('object'), help: 'Its id and its fields. A reference is an id, or a list of ids.' },
};

type Named = Readonly<Record<keyof typeof FORM_FIELDS, Foreseen<string>>>;

export function recordOutputs(outcome: RecordOutcome): { readonly record: FormRecord | null } {
  return { record: recordsIn(outcome)[0] ?? null };
}

/** Reports the message of a `RunError` on an input. */
export function rehearse<T>(
  { error }: CardCheck,
  field: string,
  work: () => T,
  restsOn?: Shape,
  respelling?: Respelling,
): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof RunError)) throw thrown;
    error(field, thrown.message, restsOn, respelling);
    return undefined;
  }
}

/** `undefined` unless both tokens are written out. */
export function foreseeForm(
  { pbcToken: { value: group }, formEntityToken: { value: token } }: Named,
  card: CardCheck,
): Form | undefined {
  const { forms } = card;
  if (!forms || group === undefined || token === undefined) return undefined;
  const { key, meant } = nearestToken(forms, group, token);
  const respelling = meant === undefined ? undefined : { written: key === 'pbcToken' ? group : token, meant };
  return rehearse(card, key, () => formNamed(forms, group, token), undefined, respelling);
}

/** `undefined` for a token that the form has, and for one that is like none of them. */
export function respeltField(form: Form, written: string): Respelling | undefined {
  const meant = findField(form, written) ? undefined : nearestField(form, written);
  return meant === undefined ? undefined : { written, meant };
}

export function foreseeRecord(
  inputs: Named & { readonly data?: Foreseen<ValueObject> },
  card: CardCheck,
): { readonly record?: Shape } {
  const form = foreseeForm(inputs, card);
  if (!form) return {};
  const { shape, value = {} } = inputs.data ?? {};
  for (const token of shape?.fields.keys() ?? []) {
    const fit = (): unknown => fitField(fieldNamed(form, token), getKey(value, token) ?? null);
    rehearse(card, 'data', fit, shape, respeltField(form, token));
  }
  return { record: shapeOfRecord(form) };
}
