// The cards that drop keys with an empty value.
import type { Budget } from '../../runtime/budget.ts';
import { single } from '../../types/field-type.ts';
import { isContainer, isList, mapValues, type Value, type ValueObject } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { booleanField, objectField } from '../fields.ts';
import { allowDepth } from '../nesting.ts';
import { asObject } from './edit-shapes.ts';

const OBJECT = objectField('The object to start from. It is left as it is.');
const OUTPUTS = { output: { type: single('object'), help: 'The object with the keys that have a value.' } };

export const filter = defineCard({
  brick: 'object.filter',
  title: 'Drop empty keys',
  help: 'Removes the top keys whose value is null, an empty text, an empty list or an empty object. 0 and false stay.',
  defaultId: 'filled',
  keywords: 'object filter blank clean compact',
  inputs: { object: OBJECT },
  outputs: OUTPUTS,
  example: { inputs: { object: { stock: 0, note: '', tags: [] } }, gives: { stock: 0 } },
  infer: ({ object }) => ({ output: asObject(object.shape) }),
  run: ({ object }) => ({ output: withoutEmpty(object) }),
});

export const clearEmpty = defineCard({
  brick: 'object.clearEmpty',
  title: 'Clear empty',
  help: 'Removes the keys whose value is null, an empty text, an empty list or an empty object, at any depth if asked.',
  defaultId: 'cleared',
  keywords: 'object blank clean prune deep',
  inputs: {
    object: OBJECT,
    recursive: booleanField(
      'Also clears the objects inside it and in its lists, and removes a key whose object that leaves empty.',
      false,
    ),
  },
  outputs: OUTPUTS,
  example: {
    inputs: { object: { id: 7, address: { street: '' }, lines: [{ sku: 'A-1', note: null }] }, recursive: true },
    gives: { id: 7, lines: [{ sku: 'A-1' }] },
  },
  infer: ({ object }) => ({ output: asObject(object.shape) }),
  run: ({ object, recursive }, { budget }) => ({
    output: recursive ? clearedThroughout(object, 0, budget) : withoutEmpty(object),
  }),
});

function isEmpty(value: Value): boolean {
  if (!isContainer(value)) return value === null || value === '';
  return (isList(value) ? value : Object.keys(value)).length === 0;
}

function withoutEmpty(object: ValueObject): ValueObject {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => !isEmpty(value)));
}

function clearedThroughout(value: Value, depth: number, budget: Budget): Value {
  if (!isContainer(value)) return value;
  allowDepth(depth, budget);
  const clear = (part: Value): Value => clearedThroughout(part, depth + 1, budget);
  return isList(value) ? value.map(clear) : withoutEmpty(mapValues(value, clear));
}
