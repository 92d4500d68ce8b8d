// From JSON to forms and stored records.
import { z } from 'zod';
import { assertFits, FormatError, inside, namedList, valueObject } from '../flow/format-error.ts';
import { RunError } from '../runtime/errors.ts';
import { isObject, type Value } from '../values/value.ts';
import { fitId } from './fit.ts';
import {
  BASIC_CONTROLS,
  type Form,
  type FormField,
  isReference,
  REFERENCE_CONTROLS,
  type StoredRecord,
} from './form.ts';

export const formTokenSchema = z
  .string()
  .max(100)
  .regex(/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u, 'must be made of letters, digits, _, - and .');

export const fieldTokenSchema = z
  .string()
  .max(100)
  .regex(/^\p{L}[\p{L}\p{N}_-]*$/u, 'must start with a letter, and go on with letters, digits, _ and -')
  .refine((token) => token !== 'id', 'must not be "id", which every record has');

const fieldSchema = z.object({
  token: fieldTokenSchema,
  name: z.string().optional(),
  control: z.enum([...BASIC_CONTROLS, ...REFERENCE_CONTROLS]),
  source: formTokenSchema.optional(),
  multiple: z.boolean().optional(),
  mapping: z.record(z.string(), z.string()).optional(),
  options: z.array(z.string()).optional(),
});

const formSchema = z.object({
  pbcToken: formTokenSchema,
  token: formTokenSchema,
  name: z.string().optional(),
  fields: namedList(fieldSchema, ({ token }) => token),
});

const recordSchema = z.object({ pbcToken: z.string(), formEntityToken: z.string(), data: valueObject.optional() });

/** @throws FormatError */
export function readForm(raw: Value, place: string): Form {
  assertFits(formSchema, raw, place);
  const fields = raw.fields.map((field: z.infer<typeof fieldSchema>, index): FormField => {
    if (isReference(field) && field.source === undefined) {
      throw new FormatError(
        inside(inside(place, 'fields'), index),
        'needs a "source": the token of the form that it refers to',
      );
    }
    return { ...field, name: field.name ?? field.token };
  });
  const form: z.infer<typeof formSchema> = raw;
  return { ...form, name: form.name ?? form.token, fields };
}

/** Its data is held to its form when it is stored. @throws FormatError */
export function readStoredRecord(raw: Value, place: string): StoredRecord {
  const id = isObject(raw) ? (raw.id ?? null) : null;
  assertFits(recordSchema, raw, place);
  try {
    return { pbcToken: raw.pbcToken, formEntityToken: raw.formEntityToken, id: fitId(id, ''), data: raw.data ?? {} };
  } catch (error) {
    throw error instanceof RunError ? new FormatError(inside(place, 'id'), error.message.trim().slice(0, -1)) : error;
  }
}
