// A filter means the same in SQL as in memory.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IS_POSTGRES } from '../place.fixture.ts';
import { field, form, recordsWith, rows } from './records.fixture.ts';

const NODE = form(
  'node',
  ...[field('text'), field('n', 'number'), field('day', 'date'), field('on', 'switch'), field('pick', 'radio')],
  field('one', 'acl', { source: 'node' }),
  field('many', 'editable', { source: 'node' }),
);
const IDS = [2, 3, 4, 5, 6, 7, 8, 9];

const text = fc.string({
  unit: fc.constantFrom('a', 'A', '%', '_', "'", '"', '\\', ' ', '\t', 'é', '😀', '5', '$'),
  maxLength: 3,
});
const number = fc.constantFrom(0, 5, -1, 0.1, 0.3, 5.5, 1e-7, 53, 2 ** 53 - 1);
const day = fc.constantFrom('2024-12-31', '2025-01-01', '2025-01-01T09:30:00Z');
const pick = fc.constantFrom('a', 'A', '1', 1, 'true', true);
const VALUES = { text, n: fc.oneof(number, fc.constant(2n ** 70n)), day, on: fc.boolean(), pick };

const record = fc.record(
  Object.fromEntries(
    Object.entries({ ...VALUES, one: fc.constantFrom(...IDS), many: fc.shuffledSubarray(IDS, { maxLength: 3 }) }).map(
      ([token, value]) => [token, fc.option(value)],
    ),
  ),
  { requiredKeys: [], noNullPrototype: true },
);

const literal = (value) => (typeof value === 'string' ? `'${value.replace(/[\\']/g, '\\$&')}'` : String(value));
const tests = fc.constantFrom(...Object.keys(VALUES), 'id').chain((token) => {
  const operand = fc.option(VALUES[token] ?? fc.constantFrom(...IDS), { freq: 12 }).map(literal);
  const loose = fc.oneof({ arbitrary: operand, weight: 6 }, fc.oneof(text, number).map(literal));
  const place = fc.constantFrom('it', 'it', 'it.one', 'it.one.one').map((start) => `${start}.${token}`);
  const order = fc.constantFrom(...(token === 'pick' ? ['=='] : ['<', '<=', '>', '>=']));
  return fc.oneof(
    fc.tuple(place, fc.constantFrom('==', '!='), loose).map((parts) => parts.join(' ')),
    fc.tuple(place, order, operand).map((parts) => parts.join(' ')),
    fc.tuple(operand, order, place).map((parts) => parts.join(' ')),
    fc
      .tuple(place, fc.constantFrom('contains', 'notContains', 'startsWith', 'endsWith'), loose)
      .map(([at, name, part]) => `${at}._${name}(${part})`),
    fc
      .tuple(place, fc.array(loose, { maxLength: 3 }), fc.boolean())
      .map(([at, all, isList]) => `${at}._in(${isList ? `[${all}]` : all})`),
    fc.tuple(place, loose, loose).map(([at, low, high]) => `${at}._between(${low}, ${high})`),
    fc.tuple(place, fc.constantFrom('._blank()', '._notBlank()', '')).map((parts) => parts.join('')),
  );
});
const reference = fc
  .tuple(fc.constantFrom('it.one', 'it.many', 'it.one.many'), fc.constantFrom('._exists', '._notExists'))
  .map((parts) => parts.join(''));
const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: tests, weight: 3 },
    fc.tuple(tie('filter'), fc.constantFrom('&&', '||'), tie('filter')).map((parts) => `(${parts.join(' ')})`),
    tie('filter').map((part) => `!(${part})`),
    fc
      .tuple(reference, fc.option(tie('filter')))
      .map(([call, inner]) => (inner ? `${call} { ${inner} }` : `${call}()`)),
  ),
}));

test('generated filters give the same records through SQL as in memory', async () => {
  const { load, walk } = await recordsWith({ forms: [NODE] });
  const counts = { all: 0, inSql: 0 };
  const property = fc.asyncProperty(
    fc.tuple(...IDS.map(() => record)),
    fc.array(filter, { minLength: 15, maxLength: 15 }),
    async (data, filters) => {
      await load({
        records: rows('node', [
          { id: 1, many: IDS.toReversed() },
          ...data.map((each, at) => ({ ...each, id: IDS[at] })),
        ]),
      });
      for (const condition of filters) {
        const direct = await walk(`start.many._filter { ${condition} }*.id`);
        // A closure in a variable is not read, and so runs on every record.
        const inMemory = await walk(`def test = { ${condition} }; start.many._filter(test)*.id`);
        expect([inMemory.error, direct.error, direct.value], condition).toEqual([undefined, undefined, inMemory.value]);
        counts.all++;
        if (direct.queries[0].sql !== inMemory.queries[0].sql) counts.inSql++;
      }
    },
  );
  await fc.assert(property, { numRuns: IS_POSTGRES ? 25 : 80 });
  expect(counts.inSql / counts.all).toBeGreaterThan(0.3);
});
