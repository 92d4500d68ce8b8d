import { expect, test } from 'vitest';
import { paste } from './paste.ts';
import { card, flowOf, idsIn, inputsOf, loop } from './sketch.fixture.ts';

const call = (id: string, flo: string) => card(id, { flo }, 'control.call');

test('ids that clash or would hide a name are renamed, and the pasted references follow', () => {
  const flow = flowOf(card('a'), loop('each', [card('b', { x: '{{a.output}}' })]));
  const pasted = flowOf(card('a'), card('item'), card('c', { x: '{{a.output}}', y: { _script: '$.item.output' } }));
  const { flow: after, keys } = paste(flow, pasted, { frameKey: 'each/flo', index: 0 });
  expect(keys).toEqual(['each/flo/a2', 'each/flo/item2', 'each/flo/c']);
  expect(inputsOf(after, 'each/flo/c')).toEqual({ x: '{{a2.output}}', y: { _script: '$.item2.output' } });
  expect(inputsOf(after, 'each/flo/b')).toEqual({ x: '{{a.output}}' });
});

test('a renamed id is followed into frames, but not where an inner card hides it', () => {
  const use = (id: string) => card(id, { x: '{{a.output}}' });
  const pasted = flowOf(card('a'), loop('each', [use('before'), card('a'), use('after')]));
  const { flow } = paste(flowOf(card('a')), pasted, { frameKey: '' });
  expect(inputsOf(flow, 'each/flo/before')).toEqual({ x: '{{a2.output}}' });
  expect(inputsOf(flow, 'each/flo/after')).toEqual({ x: '{{a.output}}' });
});

test('an id that a broken reference waits for is kept', () => {
  const flow = flowOf(card('b', { x: '{{a.output}}' }));
  expect(idsIn(paste(flow, flowOf(card('a')), { frameKey: '', index: 0 }).flow)).toEqual(['a', 'b']);
});

test('an equal helper is shared, and another of the same name is renamed with its calls', () => {
  const same = { name: 'Same', cards: [card('a')] };
  const flow = { ...flowOf(), flows: [same, { name: 'Other', cards: [] }] };
  const pasted = { ...flowOf(call('x', 'Same'), call('y', 'Other')), flows: [same, { ...same, name: 'Other' }] };
  const { flow: after } = paste(flow, pasted, { frameKey: '' });
  expect(after.flows?.map(({ name }) => name)).toEqual(['Same', 'Other', 'Other2']);
  expect(after.cards).toEqual([call('x', 'Same'), call('y', 'Other2')]);
});

test('an equal helper that calls a different one is not shared', () => {
  const outer = { name: 'Outer', cards: [call('a', 'Inner')] };
  const flow = { ...flowOf(), flows: [outer, { name: 'Inner', cards: [] }] };
  const pasted = { ...flowOf(call('x', 'Outer')), flows: [outer, { name: 'Inner', cards: [card('b')] }] };
  const { flow: after } = paste(flow, pasted, { frameKey: '' });
  expect(after.cards).toEqual([call('x', 'Outer2')]);
  expect(after.flows).toContainEqual({ name: 'Outer2', cards: [call('a', 'Inner2')] });
});

test("a whole flow's schema is taken only by an empty flow", () => {
  const pasted = { ...flowOf(card('a')), input: { attributes: [] } };
  expect(paste(flowOf(), pasted, { frameKey: '' }).flow.input).toBe(pasted.input);
  expect(paste(flowOf(card('b')), pasted, { frameKey: '' }).flow.input).toBeUndefined();
});
