import { expect, test } from 'vitest';
import { card, flowOf, inputsOf } from './sketch.fixture.ts';
import { unwire } from './unwire.ts';

test("a card's own input is unset", () => {
  const flow = flowOf(card('a', { list: '{{input}}', path: 'x' }, 'list.groupBy'));
  expect(inputsOf(unwire(flow, 'a', 'list'), 'a')).toEqual({ path: 'x' });
});

test('an added field stays, with its type', () => {
  const flow = flowOf(card('a', { x: { _type: 'number', _value: '{{input}}' } }));
  expect(inputsOf(unwire(flow, 'a', 'x'), 'a')).toEqual({ x: { _type: 'number', _value: null } });
});

test.each([['Hi {{input}}'], [{ _script: '$.input' }]])('a reference inside %j is left to its editor', (x) => {
  expect(() => unwire(flowOf(card('a', { x })), 'a', 'x')).toThrow('Edit that field to remove it.');
});
