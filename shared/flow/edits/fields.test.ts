import { expect, test } from 'vitest';
import { addField, freeFieldName, renameField, setChildFlow } from './fields.ts';
import { card, flowOf, inputsOf } from './sketch.fixture.ts';
import { cardAt } from './update.ts';

const flow = flowOf(
  card('object', { field: 1, b: 2, c: 3 }),
  card('list', { 0: 'a', 4: 'b' }, 'list.construct'),
  card('script', { x: 1 }, 'script.run'),
  card('each', { lst: [], flo: { _type: 'flo', _value: [] } }, 'list.map'),
);

test.each([
  ['object', 'field2'],
  ['list', '5'],
  ['script', 'value'],
])('a new field of %s is called %s', (key, name) => {
  expect(freeFieldName(cardAt(flow, key))).toBe(name);
  expect(inputsOf(addField(flow, key, name), key)[name]).toBeNull();
});

test.each(['new name', '__proto__'])('a field renamed to %s keeps its place and value', (name) => {
  const entries = Object.entries(inputsOf(renameField(flow, 'object', 'b', name), 'object'));
  expect(entries.flat()).toEqual(['field', 1, name, 2, 'c', 3]);
});

test('a misspelt input can be given its right name', () => {
  expect(inputsOf(renameField(flow, 'each', 'lst', 'list'), 'each').list).toEqual([]);
});

test.each([
  ['object', 'b', 'c', 'already has'],
  ['object', 'b', '', 'needs a name'],
  ['list', '0', 'first', 'by its index'],
  ['script', 'x', 'language', 'already has'],
  ['script', 'x', 'two words', 'cannot name a variable'],
  ['script', 'x', 'class', 'cannot name a variable'],
])('in %s, %s cannot become "%s"', (key, from, to, reason) => {
  expect(() => renameField(flow, key, from, to)).toThrow(reason);
});

test('a child flow goes from inline to named and back, inside its envelope', () => {
  const named = setChildFlow(flow, 'each', 'flo', 'Helper');
  expect(inputsOf(named, 'each').flo).toEqual({ _type: 'flo', _value: 'Helper' });
  expect(setChildFlow(named, 'each', 'flo', undefined)).toEqual(flow);
});
