import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Flow } from '../flow.ts';
import { outlineOf } from '../outline.ts';
import { bindingsOf } from './bindings.ts';
import { nearestSafeSlot, relocate } from './relocate.ts';
import { anyFlowAndKeys, card, flowOf, idsIn, loop } from './sketch.fixture.ts';
import { cardAt, EditRefused } from './update.ts';

const using = (id: string, used: string) => card(id, { x: `{{${used}}}` });

test('a card goes into a frame and out again, with the layout inside it and its saved answers', () => {
  const flow: Flow = {
    ...flowOf(loop('a', [card('x')]), loop('each', [card('b')])),
    layout: { positions: { a: [1, 1], 'a/flo/x': [2, 2] }, folded: ['a/flo'] },
    tests: [{ name: 'One', pins: { 'a/flo/x': {} }, answers: [{ kind: 'now', call: 'a/flo/x[0]#0', time: 1 }] }],
  };
  const { flow: inside, keys } = relocate(flow, ['a'], { frameKey: 'each/flo', index: 0 });
  expect([...keys]).toEqual([['a', 'each/flo/a']]);
  expect(idsIn(inside, 'each/flo')).toEqual(['a', 'b']);
  expect(inside.layout).toEqual({ positions: { 'each/flo/a/flo/x': [2, 2] }, folded: ['each/flo/a/flo'] });
  expect(inside.tests).toMatchObject([
    { pins: { 'each/flo/a/flo/x': {} }, answers: [{ call: 'each/flo/a/flo/x[0]#0' }] },
  ]);
  expect(relocate(inside, ['each/flo/a'], { frameKey: '', index: 0 }).flow).toEqual({
    ...flow,
    layout: { positions: { 'a/flo/x': [2, 2] }, folded: ['a/flo'] },
  });
});

test('a slot counts the cards as they stand before the move', () => {
  const flow = flowOf(card('a'), card('b'), card('c'));
  expect(idsIn(relocate(flow, ['a'], { frameKey: '', index: 2 }).flow)).toEqual(['b', 'a', 'c']);
});

const tangled = flowOf(
  card('a'),
  loop('each', [using('inner', 'item'), card('free'), using('outer', 'a'), card('last')]),
  using('user', 'a'),
  using('late', 'user'),
  card('last'),
  loop('other', [using('index2', 'input'), card('input')]),
);

test.each([
  [
    'each/flo/inner',
    '',
    '"inner" uses "item" in its field "x", and could not see it from outside the frame of "each".',
  ],
  ['a', 'other/flo', '"outer" uses "a" in its field "x", and could not see it from outside the frame of "other".'],
  ['late', 'each/flo', '"late" uses "user" in its field "x", so it must run after it.'],
  ['each', 'each/flo', '"each" cannot go into its own frame.'],
  ['last', 'each/flo', 'Two cards are called "last".'],
  ['other/flo/index2', 'other/flo', 'would then mean another "input"'],
])('moving %s to the end of "%s" is refused', (key, frameKey, reason) => {
  expect(() => relocate(tangled, [key], { frameKey })).toThrow(reason);
});

test('the nearest safe slot is after what the card uses, and before what uses it', () => {
  const flow = flowOf(card('a'), loop('each', [using('b', 'a'), using('c', 'b')]), card('d'));
  const indexFor = (index: number) => nearestSafeSlot(flow, ['each/flo/b'], { frameKey: '', index }).index;
  expect([0, 1, 3].map(indexFor)).toEqual([1, 1, 1]);
});

test('a move keeps every card, and breaks no reference', () => {
  const meanings = (flow: Flow) =>
    [...outlineOf(flow).cards.values()].flatMap(bindingsOf).filter(({ source }) => source !== undefined).length;
  const ids = (flow: Flow) => [...outlineOf(flow).cards.values()].map((placed) => placed.card.id).sort();
  fc.assert(
    fc.property(anyFlowAndKeys, ([flow, key, beside]) => {
      const { frame, index } = cardAt(flow, beside);
      try {
        const moved = relocate(flow, [key], nearestSafeSlot(flow, [key], { frameKey: frame.key, index }));
        expect(ids(moved.flow)).toEqual(ids(flow));
        expect(meanings(moved.flow)).toBeGreaterThanOrEqual(meanings(flow));
      } catch (error) {
        if (!(error instanceof EditRefused)) throw error;
      }
    }),
  );
});
