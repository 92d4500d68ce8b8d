import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { packed, unpacked } from './packing.ts';

const rows = JSON.stringify(Array.from({ length: 20_000 }, (_, id) => ({ id, name: `Zoë ${id}` })));

test.each([
  ['a small value', Buffer.from('1')],
  ['rows', Buffer.from(rows)],
  ['rows in UTF-16', Buffer.from(`\ufeff${rows}`, 'utf16le')],
  ['one character, many times', Buffer.from(`"${'a'.repeat(64_000)}"`)],
  ['noise', Buffer.from(`"${randomBytes(200_000).toString('base64')}"`)],
])('%s comes back whole, and so does what was stored unpacked', async (_what, json) => {
  expect(json.equals(await unpacked(await packed(json)))).toBe(true);
  expect(await unpacked(json)).toBe(json);
});

test('rows take a fraction of their size', async () => {
  expect((await packed(Buffer.from(rows))).length).toBeLessThan(rows.length / 3);
});

test('an input that was stored packed opens', async () => {
  const stored = Buffer.from('015b8038815f9ae566ab4b29f25918f006262031', 'hex');
  expect(JSON.parse(String(await unpacked(stored)))).toEqual(new Array(40_000).fill(7));
});
