import { expect, test } from 'vitest';
import { removeCard } from './remove.ts';
import { card, flowOf, loop } from './sketch.fixture.ts';

test('takes the frames and the layout of a card along, and leaves references to it', () => {
  const user = card('ab', { x: '{{a.new list}}' });
  const layout = { positions: { a: [1, 1], 'a/flo/x': [2, 2], ab: [3, 3] }, folded: ['a/flo'] };
  const flow = { ...flowOf(loop('a', [card('x')]), user), layout };
  expect(removeCard(flow, 'a')).toEqual({ ...flowOf(user), layout: { positions: { ab: [3, 3] } } });
});
