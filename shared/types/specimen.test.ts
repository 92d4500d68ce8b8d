import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyList } from '../values/values.fixture.ts';
import { shapeOfValue } from './shape-of-value.ts';
import { sampleOf } from './specimen.ts';

const TOO_LONG = 'x'.repeat(20_000);

/** A specimen has `null` for what is unknown. */
function outline({ kind, item, fields }) {
  if (kind === 'list') return [outline(item)];
  if (kind === 'object') return [...fields].map(([key, field]) => [key, outline(field)]).sort();
  return kind === '*' ? 'null' : kind;
}

test('a specimen of a short list has the shape that all its items have together', () => {
  const dates = fc.array(fc.record({ at: fc.constantFrom('2025-01-31', '2025-01-31T09:30Z', 'soon', null) }));
  fc.assert(
    fc.property(fc.oneof(anyList, dates), (list) => {
      const { specimen } = sampleOf({ list, TOO_LONG });
      expect(outline(shapeOfValue(specimen.list))).toEqual(outline(shapeOfValue(list)));
    }),
    { numRuns: 2000 },
  );
});

test('a field that only the last of many rows has is in the specimen', () => {
  const rows = [...Array.from({ length: 5000 }, (_, id) => ({ id })), { id: 5000, note: 'late' }];
  expect(sampleOf(rows).specimen).toEqual([{ id: 0, note: '' }]);
});
