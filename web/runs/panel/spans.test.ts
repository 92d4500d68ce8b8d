import { expect, test } from 'vitest';
import { spansOf, ticksOf } from './spans.ts';

const card = (atMs: number, more = {}) => ({ id: '', status: 'succeeded', item: [], count: 1, atMs, ...more });

test('a bar ends with its card, its loop, the next card after a caught failure, or the run', () => {
  const cards = new Map(
    Object.entries({
      loop: card(1, { ms: 9 }),
      inner: card(2, { ms: 1, item: [0], count: 5 }),
      caught: card(10, { status: 'caught' }),
      failed: card(14, { status: 'failed' }),
    }),
  );
  expect(Object.fromEntries(spansOf({ cards, ms: 20 }).cards)).toEqual({
    loop: { start: 1, end: 10 },
    inner: { start: 2, end: 3, repeatsUntil: 10 },
    caught: { start: 10, end: 14 },
    failed: { start: 14, end: 20 },
  });
});

test.each([
  [0.7, '0, 0.2 ms, 0.4 ms, 0.6 ms'],
  [130, '0, 50 ms, 100 ms'],
  [1700, '0, 0.5 s, 1 s, 1.5 s'],
])('a run of %d ms has the ticks %s', (ms, labels) => {
  expect(
    ticksOf(ms, 4)
      .map(({ label }) => label)
      .join(', '),
  ).toBe(labels);
});
