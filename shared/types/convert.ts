// Fits a value to a type, converting it where nothing is lost.
import { RunError } from '../runtime/errors.ts';
import { isFile } from '../values/file.ts';
import { type Editable, force, Patch } from '../values/patch.ts';
import { describe, spelledNumber } from '../values/text.ts';
import { isContainer, isList, isNumber, isObject, type Value, type ValueList } from '../values/value.ts';
import { isDate, isDateTime } from './dates.ts';
import type { FieldType, TypeName } from './field-type.ts';

interface Rule {
  readonly wanted: string;
  /** `undefined` when the value does not fit. */
  fit(value: Value): Value | undefined;
}

const RULES: Record<TypeName, Rule> = {
  string: { wanted: 'text', fit: (value) => (isContainer(value) ? undefined : String(value)) },
  number: { wanted: 'a number', fit: fitNumber },
  boolean: { wanted: 'a boolean (true or false)', fit: fitBoolean },
  object: { wanted: 'an object', fit: (value) => (isObject(value) ? value : undefined) },
  date: { wanted: 'a date like 2025-01-31', fit: (value) => (isDate(value) ? value : undefined) },
  date_time: {
    wanted: 'a date and time like 2025-01-31T09:30:00Z',
    fit: (value) => (isDateTime(value) ? value : undefined),
  },
  file: { wanted: 'a file', fit: (value) => (isFile(value) ? value : undefined) },
  '*': { wanted: 'anything', fit: (value) => value },
};

/** How many leading items of a long list are known to fit a type, so that a growing memo is not checked over again. */
const fitting = new WeakMap<ValueList, { readonly name: TypeName; readonly count: number }>();
const LONG_LIST = 32;

/** To be called by whoever replaces an item of a list in place. */
export function forgetFit(list: ValueList): void {
  fitting.delete(list);
}

export function mismatch(subject: string, wanted: string, found: Value): RunError {
  return new RunError(`${subject} must be ${wanted}, but it is ${describe(found)}.`);
}

/**
 * @param subject How an error names the place: `Input "list"`.
 * @throws RunError, which names the place, the type wanted and the value found.
 */
export function convert(value: Value, type: FieldType, subject: string): Value {
  if (value === null) return null;
  if (type.list) {
    if (!isList(value)) throw mismatch(subject, 'a list', value);
    return type.name === '*' ? value : convertItems(value, type.name, subject);
  }
  const rule = RULES[type.name];
  const fitted = rule.fit(value);
  if (fitted === undefined) throw mismatch(subject, rule.wanted, value);
  return fitted;
}

/** `convert`, which leaves a patch unforced when it fits as it is. */
export function convertEditable(value: Editable, type: FieldType, subject: string): Editable {
  if (value instanceof Patch && patchFits(value, type)) return value;
  return convert(force(value), type, subject);
}

function patchFits({ base, changes, appended }: Patch, { name, list }: FieldType): boolean {
  if (!list) return name === '*' || (name === 'object' && !isList(base));
  if (!isList(base)) return false;
  if (name === '*') return true;
  const fits = (item: Editable): boolean => fitsAsItIs(force(item), name);
  return changes.size === 0 && appended.every(fits) && countFitting(base, name) === base.length;
}

function convertItems(list: ValueList, name: TypeName, subject: string): ValueList {
  if (countFitting(list, name) === list.length) return list;
  const rule = RULES[name];
  return list.map((item, index) => {
    const fitted = item === null ? null : rule.fit(item);
    if (fitted === undefined) throw mismatch(`${subject} at index ${index}`, rule.wanted, item);
    return fitted;
  });
}

function countFitting(list: ValueList, name: TypeName): number {
  const known = list.length < LONG_LIST ? undefined : fitting.get(list);
  let count = known?.name === name ? known.count : 0;
  while (count < list.length && fitsAsItIs(list[count] ?? null, name)) count++;
  if (count >= LONG_LIST) fitting.set(list, { name, count });
  return count;
}

function fitsAsItIs(value: Value, name: TypeName): boolean {
  return value === null || RULES[name].fit(value) === value;
}

function fitNumber(value: Value): Value | undefined {
  if (isNumber(value)) return value;
  if (typeof value !== 'string') return undefined;
  const number = spelledNumber(value);
  return number !== undefined && significantDigits(String(number)) === significantDigits(value) ? number : undefined;
}

function significantDigits(numeral: string): string {
  const digits = numeral.replace(/[eE].*|\D/g, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

function fitBoolean(value: Value): Value | undefined {
  if (typeof value === 'boolean') return value;
  const word = typeof value === 'string' ? value.trim().toLowerCase() : undefined;
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}
