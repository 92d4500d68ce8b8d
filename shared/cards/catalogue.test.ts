import { expect, test } from 'vitest';
import { card, jsonReply, problemsOf, resultOf } from '../engine/engine.fixture.ts';
import { CARDS } from './catalogue.ts';

test.each(CARDS)('the example of $brick is sound, and gives what it says', async ({ brick, example }) => {
  const flow = [card('example', brick, example.inputs)];
  expect(problemsOf(flow)).toEqual([]);
  expect(await resultOf(flow, { host: { http: () => jsonReply({ open: true }) } })).toEqual(example.gives);
});

test('no two cards share a brick or a title', () => {
  expect(new Set(CARDS.map(({ brick }) => brick)).size).toBe(CARDS.length);
  expect(new Set(CARDS.map(({ title }) => title)).size).toBe(CARDS.length);
});
