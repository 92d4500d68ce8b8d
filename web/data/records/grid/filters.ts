// The tests that suit each kind of field, in the words of the screen.
import type { GridFilter } from '#shared/api/records.ts';
import { type FormField, isMultiple } from '#shared/records/form.ts';
import type { Value } from '#shared/values/value.ts';

export interface Test {
  readonly test: GridFilter['test'];
  readonly words: string;
  /** Given if the user has none to enter. */
  readonly value?: Value;
}

export interface Filter {
  readonly field: FormField;
  readonly test: GridFilter['test'];
  readonly value: Value;
  /** `Hours is at least 3` */
  readonly words: string;
}

const EMPTY: readonly Test[] = [
  { test: 'blank', words: 'is empty', value: null },
  { test: 'notBlank', words: 'is not empty', value: null },
];
const EQUAL: readonly Test[] = [
  { test: '==', words: 'is' },
  { test: '!=', words: 'is not' },
];
const INCLUDES: readonly Test[] = [
  { test: '==', words: 'includes' },
  { test: '!=', words: 'does not include' },
];
const AMOUNT: readonly Test[] = [
  { test: '>=', words: 'is at least' },
  { test: '<=', words: 'is at most' },
  { test: '>', words: 'is more than' },
  { test: '<', words: 'is less than' },
];
const MOMENT: readonly Test[] = [
  { test: '<', words: 'is before' },
  { test: '>', words: 'is after' },
  { test: '<=', words: 'is not after' },
  { test: '>=', words: 'is not before' },
];
const ON_OFF: readonly Test[] = [
  { test: '==', words: 'is on', value: true },
  { test: '==', words: 'is off', value: false },
];
const CONTAINS: Test = { test: 'contains', words: 'contains' };

export function testsFor(field: FormField): readonly Test[] {
  switch (field.control) {
    case 'input':
    case 'textArea':
      return [CONTAINS, ...EQUAL, ...EMPTY];
    case 'number':
    case 'rate':
      return [...EQUAL, ...AMOUNT, ...EMPTY];
    case 'date':
    case 'time':
      return [...EQUAL, ...MOMENT, ...EMPTY];
    case 'switch':
      return ON_OFF;
    case 'checkBox':
      return [...(field.options?.length ? [] : ON_OFF), CONTAINS, ...EMPTY];
    case 'radio':
      return [...EQUAL, ...EMPTY];
    case 'upload':
      return EMPTY;
    case 'select':
    case 'acl':
    case 'editable':
      return [...(isMultiple(field) ? INCLUDES : EQUAL), ...EMPTY];
  }
}
