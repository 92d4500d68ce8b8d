import { expect, test } from 'vitest';
import { IS_POSTGRES } from '../place.fixture.ts';
import { field, form, recordsWith, rows } from './records.fixture.ts';

const to = (token, source, multiple = false) => field(token, 'acl', { source, multiple });
const FORMS = [
  form('firm', field('title'), to('boss', 'person'), to('staff', 'person', true)),
  form('person', field('title'), field('age', 'number'), to('desk', 'desk'), to('pets', 'pet', true)),
  form('desk', to('guests', 'person', true)),
  form('pet', field('title'), field('tags', 'checkBox')),
];

function firmOf(size) {
  const ids = Array.from({ length: size }, (_, at) => at + 1);
  const records = [
    ...rows('firm', [{ id: 1, title: 'Mill', boss: 1, staff: ids }]),
    ...rows(
      'person',
      ids.map((id) => ({ id, title: `P${id}`, age: id % 3 ? 20 + id : null, desk: 1, pets: [id] })),
    ),
    ...rows('desk', [{ id: 1, guests: ids }]),
    ...rows(
      'pet',
      ids.map((id) => ({ id, title: id % 2 ? 'Cat' : 'Dog', tags: ['tame'] })),
    ),
  ];
  return recordsWith({ forms: FORMS, records });
}

test.each([
  ['in SQL', "it.pets._exists { it.title == 'Dog' } && it.desk._exists { it.guests._exists() }", 1],
  ['in memory', "it.pets._exists { it.title.toLowerCase() == 'dog' } && it.desk._exists { it.guests._exists() }", 4],
])(
  'three hops with a nested _exists %s take as many queries for 10 records as for 1,000',
  async (_where, condition, count) => {
    for (const size of [10, 1000]) {
      const { value, queries } = await (await firmOf(size)).walk(
        `start.boss.desk.guests._filter { ${condition} }.size()`,
      );
      expect([value, queries.length]).toEqual([size / 2, count]);
    }
  },
);

// PostgreSQL plans by its statistics, and would scan tables as small as these.
test.skipIf(IS_POSTGRES)(
  "every step of a walk is a look-up by a primary key, and users' text is a parameter",
  async () => {
    const { store, walk } = await firmOf(10);
    const [{ sql, parameters }] = (
      await walk(`start.boss.desk.guests._filter { it.pets._exists { it.title == "'; --" } }`)
    ).queries;
    expect([sql.includes('--'), parameters.includes("'; --")]).toEqual([false, true]);
    const { rows: plan } = await store.reader.db.executeQuery({
      sql: `explain query plan ${sql}`,
      parameters,
      query: { kind: 'RawNode' },
    });
    const steps = plan.map(({ detail }) => detail).filter((detail) => /^(?:SEARCH|SCAN)/.test(detail));
    expect(steps).toEqual(
      Array(6).fill(
        expect.stringMatching(/^SEARCH .*sqlite_autoindex.*\(form=\? AND (?:id=\?|record_id=\? AND field=\?)\)/),
      ),
    );
  },
);

test.each([
  ["start.staff._findOne { it.title == 'P2' }.pets._findOne { true }.title", 'Dog'],
  ['start.staff._filter { p -> def age = p.age; age < 23 }*.id', [1, 2]],
  ['start.staff._filter { it.age == start.boss.age + 1 }*.id', [2]],
  ['def limit = null; start.staff._filter { limit != null && it.age > limit.least }', []],
  ['def n = 0; start.staff._filter { n++ < 2 && it.age > 21 }*.id', [2]],
  ['start.staff._filter { p -> p.desk.guests._exists { it.age == p.id + 21 } }*.id', [1, 3]],
  ["start.boss.pets._filter { it.tags._contains('tame') }*.id", [1]],
  [
    'def none = start.staff._findOne { it.age > 99 }; [none == null, none ? 1 : 0, none, none.desk.id]',
    [true, 0, null, null],
  ],
  ['start.staff._findOne { it.id == 3 }', { id: 3, title: 'P3', age: null, desk: 1, pets: [3] }],
  ['try { start.staff._filter { it.age.intdiv(0) } } catch (e) { null < 1 }', true],
  ["def all = start.boss._resolve(); all[0].title = 'Mine'; [all[0].title, start.boss.title]", ['Mine', 'P1']],
])('%s', async (script, expected) => {
  const { value, error } = await (await firmOf(4)).walk(script);
  expect([error, value]).toEqual([undefined, expected]);
});

test.each([
  ['start.staff.title', 'staff._findOne { … }.title'],
  ['start.staff._filter { it.pets.title == 1 }', 'pets._findOne'],
  ['start._resolve()', 'Only a field can follow _(…)'],
  ['start.boss', 'End it with a field such as .title'],
  ['if (start.boss) 1', '._exists()'],
  ['start.staff._resolve()._filter { true }', 'On a list, write findAll'],
  ['start.title._resolve()', 'must follow a reference field'],
  ['start.staff._filter { it.desk == 1 }', 'desk._exists { it.id == … }'],
  ['start.staff._filter { it.age._exists() }', 'age._notBlank()'],
  ['start.staff._filter { it.aeg > 1 }', 'Did you mean "age"?'],
  ['start.staff._findOne { it.age > 0 }', 'several records in "staff", such as 1 and 2'],
  ['_(data + [id: 7]).boss.title', 'The form "firm" has no record with the id 7'],
  ["_(data + [formEntityToken: 'frim'])", 'Did you mean "firm"?'],
  ['_(5)', '_() takes a map'],
])('%s says what to write instead', async (script, message) => {
  const { error } = await (await firmOf(4)).walk(script);
  expect(error).toContain(message);
  expect(error).toContain('line 1');
});
