import { mismatch } from '../../types/convert.ts';
import { listOf, single } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { dictionaryShape, objectShape } from '../../types/shape.ts';
import type { Editable } from '../../values/patch.ts';
import { isContainer } from '../../values/value.ts';
import { defineCard, type ValueField } from '../definition.ts';
import { listField } from '../fields.ts';
import { checkEqualLengths, requireEqualLengths } from '../list/equal-lengths.ts';

const NAMES = ['keys', 'values'] as const;

export const zip = defineCard({
  brick: 'object.zip',
  title: 'Zip to object',
  help: 'Makes an object from a list of keys and a list of values.',
  defaultId: 'zipped',
  keywords: 'object from lists pairs entries columns',
  inputs: {
    keys: keysField('The keys, taken as they are: a dot is no step. Of two that are the same, the later wins.'),
    values: listField('One value for each key.'),
  },
  outputs: { object: { type: single('object'), help: 'Each value under the key that has its index.' } },
  example: { inputs: { keys: ['v1.0', 'v2.0'], values: [120, 45] }, gives: { 'v1.0': 120, 'v2.0': 45 } },
  infer({ keys, values }, card) {
    checkEqualLengths(NAMES, [keys, values], card);
    const value = itemOf(values.shape);
    return { object: keys.value ? objectShape(keys.value.map((key) => [key, value])) : dictionaryShape(value) };
  },
  run({ keys, values }) {
    requireEqualLengths(NAMES, [keys.length, values.length]);
    return { object: Object.fromEntries(keys.map((key, index) => [key, values[index] ?? null])) };
  },
});

function keysField(help: string): ValueField<readonly string[]> {
  const field = listField(help);
  const read = (value: Editable, subject: string): readonly string[] =>
    field.read(value, subject).map((key, index) => {
      if (key === null || isContainer(key)) throw mismatch(`${subject} at index ${index}`, 'text', key);
      return String(key);
    });
  return { ...field, type: listOf('string'), read };
}
