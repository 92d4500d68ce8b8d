import { describe, expect, test } from 'vitest';
import type { Value } from '../../values/value.ts';
import { card, flowOf, idsIn, inputsOf, loop, outputOf } from './sketch.fixture.ts';
import { cardAt } from './update.ts';
import { fieldForWire, wire } from './wire.ts';

const wireToCard = (flow, outlet, key) => wire(flow, outlet, key, fieldForWire(cardAt(flow, key), outlet.path));

test.each<[string, Value, Value]>([
  ['a constant', 5, '{{a.output}}'],
  ['another reference', '{{input.x}}', '{{a.output}}'],
  ['a typed value', { _type: 'number', _value: 1 }, { _type: 'number', _value: '{{a.output}}' }],
  ['mixed text', '{{input.url}}/orders/', '{{input.url}}/orders/{{a.output}}'],
  ['text that ends in a backslash', '{{input}}\\', '{{input}}\\ {{a.output}}'],
  ['text that has the reference', 'Hi {{a.output}}!', 'Hi {{a.output}}!'],
  ['an object with references', { a: '{{input}}' }, { a: '{{input}}', a2: '{{a.output}}' }],
  ['a list with references', ['{{input}}'], ['{{input}}', '{{a.output}}']],
  ['an empty script', { _script: '' }, { _script: '$.a.output' }],
  ['a script', { _script: '1 + 1' }, { _script: 'def aOutput = $.a.output\n1 + 1' }],
  ['a script that has the name', { _script: 'aOutput' }, { _script: 'def aOutput2 = $.a.output\naOutput' }],
])('a wire lands on %s', (_what, before, after) => {
  const flow = flowOf(card('a'), card('b', { x: before }));
  expect(inputsOf(wire(flow, outputOf('a'), 'b', 'x'), 'b')).toEqual({ x: after });
});

test('a script field gets a walk, with brackets where a step needs them', () => {
  const flow = flowOf(loop("it's", []), card('run', {}, 'script.run'));
  expect(inputsOf(wire(flow, outputOf("it's", 'new list'), 'run', 'script'), 'run')).toEqual({
    script: { _script: "$['it\\'s']['new list']" },
  });
});

test('a later card is moved before the card whose frame holds the end of the wire', () => {
  const wired = wire(flowOf(loop('each', [card('inner')]), card('late')), outputOf('late'), 'each/flo/inner', 'x');
  expect(idsIn(wired)).toEqual(['late', 'each']);
  expect(inputsOf(wired, 'each/flo/inner')).toEqual({ x: '{{late.output}}' });
});

describe('a wire is refused', () => {
  const flow = flowOf(card('a'), loop('each', [card('a'), card('inner')]), card('z', { x: '{{each}}' }));
  test.each([
    ['out of a frame', 'each/flo/inner', 'z', 'exists only inside the frame of "each"'],
    ['from a card into its own frame', 'each', 'each/flo/inner', 'has no output until its frame has ended'],
    ['from a card to itself', 'a', 'a', 'cannot use its own output'],
    ['in a circle', 'z', 'each', '"z" needs "each" to run first'],
    ['from a hidden name', 'a', 'each/flo/inner', 'the name "a" stands for card 2.1'],
  ])('%s', (_how, from, to, reason) => {
    expect(() => wire(flow, outputOf(from), to, 'y')).toThrow(reason);
  });

  test('from an outer loop value that an inner one hides', () => {
    const nested = flowOf(loop('outer', [loop('inner', [card('x')])]));
    const item = { kind: 'frame', key: 'outer/flo', path: ['item'] } as const;
    expect(() => wire(nested, item, 'outer/flo/inner/flo/x', 'y')).toThrow('stands for a loop value');
  });
});

test.each([
  ['object.construct', { 'new list': 1 }, 'new list2'],
  ['list.construct', { 0: 'a', 3: 'b' }, '4'],
  ['script.run', {}, 'newList'],
  ['list.groupBy', {}, 'list'],
])('a wire that is dropped on %s finds a field', (brick, inputs, field) => {
  const flow = flowOf(loop('a', []), card('b', inputs, brick));
  expect(inputsOf(wireToCard(flow, outputOf('a', 'new list'), 'b'), 'b')).toEqual({
    ...inputs,
    [field]: '{{a.new list}}',
  });
});

test('a wire that is dropped on a card replaces no input', () => {
  expect(() => wireToCard(flowOf(card('a'), loop('b', [])), outputOf('a'), 'b')).toThrow('Drop the wire on one of');
});

test('a wire onto a Jitterbit script becomes a field of its card, once', () => {
  const inputs = { script: '$total = 1', language: 'jitterbit' };
  const wired = wire(flowOf(card('a'), card('run', inputs, 'script.run')), outputOf('a'), 'run', 'script');
  expect(inputsOf(wired, 'run')).toEqual({ ...inputs, a: '{{a.output}}' });
  expect(inputsOf(wire(wired, outputOf('a'), 'run', 'script'), 'run')).toEqual(inputsOf(wired, 'run'));
});
