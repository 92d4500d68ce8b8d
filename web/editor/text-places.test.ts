import fc from 'fast-check';
import { expect, test } from 'vitest';
import { difference, offsetAt } from './text-places.ts';

test('a difference leaves the common start and end alone', () => {
  expect(difference('{{a.list}} x', '{{paid.list}} x')).toEqual({ start: 2, end: 3, text: 'paid' });
});

test('a difference makes the one text of the other, and splits no character', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁', '🈀') });
  fc.assert(
    fc.property(texts, texts, (before, after) => {
      const { start, end, text } = difference(before, after);
      expect(before.slice(0, start) + text + before.slice(end)).toBe(after);
      expect(text).not.toMatch(/\p{Cs}/u);
    }),
  );
});

test('a position past the end is the end', () => {
  expect([2, 9].map((line) => offsetAt('ab\ncde', { line, column: 2 }))).toEqual([4, 6]);
});
