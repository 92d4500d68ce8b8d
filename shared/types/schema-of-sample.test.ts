import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applySchema } from './header-schema.ts';
import { schemaOfSample } from './schema-of-sample.ts';
import { shapeOfValue } from './shape-of-value.ts';

test('objects at the top are headers, and the items of a list are taken together', () => {
  const sample = { Buyer: { since: '2024-02-29' }, lines: [{ sku: 'A' }, { n: 2 }], note: null };
  expect(schemaOfSample(shapeOfValue(sample)).attributes).toEqual([
    { name: 'Buyer', attributes: [{ name: 'since', type: 'date' }] },
    {
      name: 'lines',
      type: 'object',
      collection: true,
      attributes: [
        { name: 'sku', type: 'string' },
        { name: 'n', type: 'number' },
      ],
    },
    { name: 'note', type: '*' },
  ]);
});

test('a sample passes its own schema, and loses nothing', () => {
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 })), (generated) => {
      const sample = JSON.parse(JSON.stringify(generated));
      expect(applySchema(sample, schemaOfSample(shapeOfValue(sample)), 'input')).toMatchObject(sample);
    }),
  );
});
