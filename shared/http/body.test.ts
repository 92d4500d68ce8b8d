import { expect, test } from 'vitest';
import { writeBody } from './body.ts';

const FILE = { id: 'x'.repeat(43), name: 'a.png', contentType: 'image/png', size: 1 };
const FORM = 'application/x-www-form-urlencoded';

test.each([
  [{ a: 1 }, '', '{"a":1}', 'application/json'],
  [{ a: 1 }, 'application/vnd.api+json', '{"a":1}', 'application/vnd.api+json'],
  ['<a/>', 'xml', '<a/>', 'application/xml'],
  ['a=1', 'form', 'a=1', FORM],
  [{ a: 'x&y z', n: [0, 1], none: null }, 'x-www-form-urlencoded', 'a=x%26y+z&n=0&n=1', FORM],
  [{ a: { b: 1 }, c: [{ d: 2 }] }, FORM, 'a%5Bb%5D=1&c%5B0%5D%5Bd%5D=2', FORM],
  [[{ a: 1 }, 2], 'application/x-ndjson', '{"a":1}\n2\n', 'application/x-ndjson'],
  [{ ...FILE, id: 7 }, '', JSON.stringify({ ...FILE, id: 7 }), 'application/json'],
  [FILE, '', { file: FILE }, 'image/png'],
  [
    { f: FILE, meta: { a: 1 } },
    'form-data',
    {
      parts: [
        ['f', FILE],
        ['meta', '{"a":1}'],
      ],
    },
    'multipart/form-data',
  ],
])('%j as "%s"', (value, stated, body, type) => {
  expect(writeBody(value, stated)).toEqual({ body, type });
});

test.each([
  [[1], 'form', 'an object of fields'],
  [{ f: FILE }, 'form', 'sent as form-data'],
  [{ a: 1 }, 'text/xml', 'must be text'],
])('%j cannot go as "%s"', (value, stated, message) => {
  expect(() => writeBody(value, stated)).toThrow(message);
});
