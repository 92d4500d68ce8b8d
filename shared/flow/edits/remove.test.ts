import { expect, test } from 'vitest';
import { brokenByRemoving, removeAll } from './remove.ts';
import { card, flowOf, loop } from './sketch.fixture.ts';

test('takes the frames and the layout of a card along, and leaves references to it', () => {
  const user = card('ab', { x: '{{a.new list}}' });
  const layout = { positions: { a: [1, 1], 'a/flo/x': [2, 2], ab: [3, 3] }, folded: ['a/flo'] };
  const flow = { ...flowOf(loop('a', [card('x')]), user), layout };
  expect(removeAll(flow, ['a'])).toEqual({ ...flowOf(user), layout: { positions: { ab: [3, 3] } } });
});

test('removes several cards and notes, also a card inside another and one with a repeated id', () => {
  const notes = [{ text: 'one' }, { text: 'two' }];
  const flow = { ...flowOf(loop('a', [card('x')]), card('b'), card('b', { n: 2 }), card('c')), notes };
  expect(removeAll(flow, ['a/flo/x', 'a', '#note0', 'b~2', '#start'])).toEqual({
    ...flowOf(card('b'), card('c')),
    notes: [{ text: 'two' }],
  });
});

test('what would break is what the remaining cards refer to, in scripts and frames too', () => {
  const inner = card('inner', { y: { _script: '$.a.output + $.item' } });
  const flow = flowOf(card('a'), card('b', { x: '{{a.output}}' }), loop('each', [inner]));
  const broken = (...keys: string[]) =>
    brokenByRemoving(flow, keys).map(({ holder, field }) => `${holder.key} ${field}`);
  expect(broken('a')).toEqual(['b x', 'each/flo/inner y']);
  expect(broken('a', 'each')).toEqual(['b x']);
  expect(broken('each')).toEqual([]);
});
