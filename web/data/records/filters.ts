// The grid's filters while they are being written: which tests fit a field, and which filters are ready to send.
import type { GridFilter } from '#shared/api/records.ts';
import { fitField } from '#shared/records/fit.ts';
import { type FormField, isReference } from '#shared/records/form.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import type { Value } from '#shared/values/value.ts';
import { byName } from './changes.ts';

type Test = GridFilter['test'];
type Tests = readonly [first: readonly [Test, string], ...others: (readonly [Test, string])[]];

export interface Filter {
  readonly key: number;
  readonly field: FormField;
  readonly test: Test;
  readonly value: Value;
  /** Of the record that the value names. */
  readonly label?: string;
}

const EQUALITY: Tests = [
  ['==', 'is'],
  ['!=', 'is not'],
];
const BLANKNESS: Tests = [
  ['blank', 'is blank'],
  ['notBlank', 'is not blank'],
];
const CONTAINS = ['contains', 'contains'] as const;
const AMOUNTS: Tests = [
  ['<', 'is below'],
  ['<=', 'is at most'],
  ['>', 'is above'],
  ['>=', 'is at least'],
];
const MOMENTS: Tests = [
  ['<', 'is before'],
  ['<=', 'is up to'],
  ['>', 'is after'],
  ['>=', 'is from'],
];

export function isYesOrNo({ control, options }: FormField): boolean {
  return control === 'switch' || (control === 'checkBox' && !options?.length);
}

/** Each with its words. */
export function testsOf(field: FormField): Tests {
  if (isYesOrNo(field)) return [EQUALITY[0]];
  switch (field.control) {
    case 'input':
    case 'textArea':
      return [CONTAINS, ...EQUALITY, ...BLANKNESS];
    case 'number':
    case 'rate':
      return [...EQUALITY, ...AMOUNTS, ...BLANKNESS];
    case 'date':
    case 'time':
      return [...EQUALITY, ...MOMENTS, ...BLANKNESS];
    case 'checkBox':
    case 'upload':
      return [CONTAINS, ...BLANKNESS];
    case 'switch':
    case 'radio':
      return [...EQUALITY, ...BLANKNESS];
    case 'select':
    case 'acl':
    case 'editable':
      return [['==', 'refers to'], ['!=', 'does not refer to'], ...BLANKNESS];
  }
}

export function withFilterOn(filters: readonly Filter[], field: FormField): readonly Filter[] {
  const key = (filters.at(-1)?.key ?? 0) + 1;
  const [[test]] = testsOf(field);
  return [...filters, { key, field, test, value: isYesOrNo(field) ? true : null }];
}

export function takesValue({ test }: Filter): boolean {
  return test !== 'blank' && test !== 'notBlank';
}

export function faultOfFilter(filter: Filter): string | undefined {
  const { field, value } = filter;
  if (!takesValue(filter) || isReference(field)) return undefined;
  try {
    fitField(field, value);
    return undefined;
  } catch (error) {
    return byName(messageOf(error), field);
  }
}

/** One that is half written holds no record back. */
export function readyFilters(filters: readonly Filter[]): readonly GridFilter[] {
  return filters
    .filter((filter) => !takesValue(filter) || (filter.value !== null && !faultOfFilter(filter)))
    .map(({ field, test, value }) => ({ field: field.token, test, value }));
}
