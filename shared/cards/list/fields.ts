// The kinds of input that only list cards have.
import { convert, mismatch } from '../../types/convert.ts';
import { single } from '../../types/field-type.ts';
import { type Editable, force } from '../../values/patch.ts';
import type { Path } from '../../values/path.ts';
import type { ValueField } from '../definition.ts';
import { pathField } from '../fields.ts';

const NUMBER_TYPE = single('number');

/** A list input that also takes a text, which the card works on as characters. */
export function orText<T>(field: ValueField<T>): ValueField<T | string> {
  const read = (value: Editable, subject: string): T | string =>
    typeof value === 'string' ? value : field.read(value, subject);
  return { ...field, alsoTakes: ['string'], read };
}

export function indexField(help: string): ValueField<number> {
  return { kind: 'value', type: NUMBER_TYPE, help, read: readIndex };
}

export function optionalIndexField(help: string): ValueField<number | undefined> {
  const read = (value: Editable, subject: string): number | undefined =>
    value === null || value === '' ? undefined : readIndex(value, subject);
  return { kind: 'value', type: NUMBER_TYPE, help, fallback: null, read };
}

/** Without a value, it is the path of no steps. */
export function optionalPathField(help: string, pathInto: string): ValueField<Path> {
  const field = pathField(help, pathInto);
  return { ...field, fallback: '', read: (value, subject) => field.read(value ?? '', subject) };
}

function readIndex(value: Editable, subject: string): number {
  const index = convert(force(value), NUMBER_TYPE, subject);
  if (typeof index === 'bigint' || Number.isInteger(index)) return Number(index);
  throw mismatch(subject, 'a whole number', index);
}
