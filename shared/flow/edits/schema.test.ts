import { expect, test } from 'vitest';
import { listOf, single } from '../../types/field-type.ts';
import {
  addAttribute,
  moveAttribute,
  removeAttribute,
  removeSchema,
  renameAttribute,
  setAttributeType,
  setExtensible,
  setRequired,
} from './schema.ts';
import { flowOf } from './sketch.fixture.ts';

const withHeader = addAttribute(flowOf(), 'input', [], 'header');
const flow = addAttribute(addAttribute(withHeader, 'input', [0], 'field'), 'input', [0], 'field');
const fieldsOf = ({ input }: typeof flow) => input?.attributes[0]?.attributes ?? [];

test('the first attribute makes the schema, and each gets a free name', () => {
  const attributes = ['field', 'field2'].map((name) => ({ name, type: 'string' }));
  expect(flow.input).toEqual({ extensible: false, attributes: [{ name: 'Header', attributes }] });
  expect(setExtensible(flow, 'input', true).input?.extensible).toBe(true);
  expect(removeSchema(flow, 'input')).toStrictEqual(flowOf());
});

test('fields move and go', () => {
  expect(fieldsOf(moveAttribute(flow, 'input', [0, 1], -1)).map(({ name }) => name)).toEqual(['field2', 'field']);
  expect(() => moveAttribute(flow, 'input', [0, 0], -1)).toThrow('already first');
  expect(fieldsOf(removeAttribute(flow, 'input', [0, 0])).map(({ name }) => name)).toEqual(['field2']);
  expect(() => removeAttribute(flow, 'input', [3, 0])).toThrow('no longer');
});

test('a name must be filled, and differ from those beside it', () => {
  expect(fieldsOf(renameAttribute(flow, 'input', [0, 0], 'Header'))[0]?.name).toBe('Header');
  expect(() => renameAttribute(flow, 'input', [0, 0], 'field2')).toThrow('already used');
  expect(() => renameAttribute(flow, 'input', [0, 0], ' ')).toThrow('empty');
});

test('only an object keeps its fields, and flags that are off leave the file', () => {
  const nested = addAttribute(setAttributeType(flow, 'input', [0, 0], single('object')), 'input', [0, 0], 'field');
  const rows = setRequired(setAttributeType(nested, 'input', [0, 0], listOf('object')), 'input', [0, 0], true);
  expect(fieldsOf(rows)[0]).toMatchObject({ collection: true, required: true, attributes: [{ name: 'field' }] });
  const plain = setRequired(setAttributeType(rows, 'input', [0, 0], single('string')), 'input', [0, 0], false);
  expect(plain).toStrictEqual(flow);
});
