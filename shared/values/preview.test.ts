import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringifyJson } from './json.ts';
import { entriesPage, jsonLines, linesPage } from './page.ts';
import { preview, sizeAt } from './preview.ts';
import type { Value } from './value.ts';
import { anyValue } from './values.fixture.ts';

const many = <T>(length: number, item: (index: number) => T) => Array.from({ length }, (_, index) => item(index));

test('a small value is its own preview', () => {
  fc.assert(
    fc.property(anyValue, (value) => {
      expect(preview(value)).toEqual({ value, sizes: {} });
    }),
  );
});

test('a cut value tells its true sizes', () => {
  const cut = preview({ rows: many(50_000, (id) => ({ id })), text: 'x'.repeat(90_000) });
  expect(cut.value).toMatchObject({ rows: many(10, (id) => ({ id })) });
  expect([sizeAt(cut), sizeAt(cut, ['rows']), sizeAt(cut, ['text'])]).toEqual([2, 50_000, 90_000]);
});

test('a preview is small, whatever makes the value large', () => {
  let bushy: Value = 'leaf';
  for (let depth = 0; depth < 30; depth++) bushy = [bushy, bushy, bushy];
  const wide = Object.fromEntries(many(50_000, (index) => [`key ${index}`, 'x'.repeat(500)]));
  const longKeys = Object.fromEntries(many(5, (index) => [`${index}`.repeat(200_000), 1]));
  for (const value of [bushy, wide, longKeys]) expect(stringifyJson(preview(value)).length).toBeLessThan(100_000);
});

test('pages cover a value from any offset', () => {
  expect(entriesPage(['a', 'b', 'c'], 2, 5)).toMatchObject({ size: 3, entries: [{ key: '2', value: 'c' }] });
  expect(entriesPage({ a: 1, b: 2 }, 0, 1)).toMatchObject({ size: 2, entries: [{ key: 'a', value: 1 }] });
  expect(entriesPage('text', 0, 5)).toMatchObject({ kind: 'string', entries: [], scalar: 'text' });
  expect(linesPage(jsonLines({ id: 2n ** 64n }), 1, 1)).toEqual({ size: 3, lines: ['  "id": 18446744073709551616'] });
});
