// Holds the data of a record to its form, converting where nothing is lost.
import { RunError } from '../runtime/errors.ts';
import { convert, mismatch } from '../types/convert.ts';
import { isDate, isDateTime } from '../types/dates.ts';
import { single } from '../types/field-type.ts';
import { spelledNumber } from '../values/text.ts';
import { isContainer, isList, isObject, type Value, type ValueObject } from '../values/value.ts';
import { type Form, type FormField, fieldNamed, isMultiple, type RecordId } from './form.ts';

const LARGEST_ID = 2n ** 63n - 1n;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/;
/** No database keeps these in a text. */
const UNSTORABLE = /[\0\p{Cs}]/u;

export function isStorable(text: string): boolean {
  return !UNSTORABLE.test(text);
}

/** @throws RunError */
export function fitId(value: Value, subject: string): RecordId {
  const id = typeof value === 'string' ? spelledNumber(value) : value;
  if (typeof id === 'number' && Number.isSafeInteger(id) && id >= 0) return id;
  if (typeof id === 'bigint' && id >= 0n && id <= LARGEST_ID) return id;
  throw mismatch(subject, 'the id of a record, which is a whole number', value);
}

/**
 * An `id` is left out, so that a record can be passed as the data of another.
 * @throws RunError, in the field that is at fault.
 */
export function fitData(form: Form, data: ValueObject): ValueObject {
  const given = Object.entries(data).filter(([token]) => token !== 'id');
  return Object.fromEntries(
    given.map(([token, value]) => {
      try {
        return [token, fitField(fieldNamed(form, token), value)];
      } catch (error) {
        throw error instanceof RunError ? error.inField(token) : error;
      }
    }),
  );
}

/** @throws RunError */
export function fitField(field: FormField, value: Value): Value {
  const subject = `The field "${field.token}"`;
  if (value === null) return null;
  if (typeof value === 'string' && !isStorable(value))
    throw new RunError(`${subject} holds a NUL or half an emoji, which cannot be stored.`);
  switch (field.control) {
    case 'input':
    case 'textArea':
      return convert(value, single('string'), subject);
    case 'number':
    case 'rate':
      return value === '' ? null : convert(value, single('number'), subject);
    case 'switch':
      return value === '' ? null : convert(value, single('boolean'), subject);
    case 'date':
      if (value === '' || isDate(value) || isDateTime(value)) return value || null;
      throw mismatch(subject, 'a date like 2025-01-31', value);
    case 'time':
      if (value === '' || (typeof value === 'string' && TIME.test(value)) || isDateTime(value)) return value || null;
      throw mismatch(subject, 'a time like 09:30', value);
    case 'radio':
      if (isContainer(value)) throw mismatch(subject, 'one choice', value);
      return value;
    case 'checkBox':
      if (isObject(value) || (isList(value) && value.some(isContainer)))
        throw mismatch(subject, 'true, false or a list of choices', value);
      return value;
    case 'upload':
      if (typeof value === 'string' || isContainer(value)) return value;
      throw mismatch(subject, 'a file, a link or a list of them', value);
    case 'select':
    case 'acl':
    case 'editable':
      return fitReference(field, value, subject);
  }
}

/** A record stands for its id. */
function fitReference(field: FormField, value: Value, subject: string): Value {
  const given = (isList(value) ? value : [value]).filter((each) => each !== null && each !== '');
  const ids = [...new Set(given.map((each) => fitId(isObject(each) ? (each.id ?? each) : each, subject)))];
  if (isMultiple(field)) return ids;
  if (ids.length > 1) throw mismatch(subject, 'the id of one record', value);
  return ids[0] ?? null;
}

/** Those that a record holds in a reference field, in their order. */
export function idsIn(value: Value | undefined): readonly RecordId[] {
  return (isList(value) ? value : [value]).filter((id) => typeof id === 'number' || typeof id === 'bigint');
}
