import { expect, test } from 'vitest';
import { readSchemaText } from './schema-text.ts';

test('keys that a schema does not need are kept', () => {
  const schema = { title: 'Order', attributes: [{ name: 'id', type: 'number', note: 'from the shop' }] };
  expect(readSchemaText(JSON.stringify(schema))).toEqual({ schema });
});

test.each([
  ['{"attributes": [\n {"name": "a", "type": "txt"}]}', '"attributes[0].type" must be one of', 2, 16],
  ['{"attributes": [\n {"type": "string"}]}', '"attributes[0].name" is missing', 2, 2],
  ['{"attributes": [\n', 'Expected a closing ]', 2, 1],
])('a fault in %j has its place', (text, message, line, column) => {
  expect(readSchemaText(text)).toEqual({ fault: { message: expect.stringContaining(message), line, column } });
});
