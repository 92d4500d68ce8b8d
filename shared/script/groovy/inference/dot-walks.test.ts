import { expect, test } from 'vitest';
import { shapeOfSample } from '../../../types/sampled-shape.ts';
import { fits, spell } from '../../../types/shape.fixture.ts';
import { UNKNOWN } from '../../../types/shape.ts';
import { shapeOfConstant } from '../../../types/shape-of-value.ts';
import { preview } from '../../../values/preview.ts';
import { failure, run } from '../groovy.fixture.ts';
import { parseGroovy } from '../groovy.ts';
import { DATA, FIRM, FORMS } from './forms.fixture.ts';

const SHAPES = { input: shapeOfSample(preview(FIRM)), unknown: UNKNOWN };
const VARIABLES = {
  given: shapeOfConstant(FIRM),
  several: shapeOfConstant([FIRM, { ...FIRM, formEntityToken: 'pet' }]),
};
const RECORD = { id: 1, title: 'A', boss: 1, staff: [1], age: 3, firm: 1, pets: [1], kind: 'cat', tame: true };
const effects = { forms: () => FORMS, records: () => ({ records: [RECORD] }) };

function foresee(script, given = { forms: FORMS }) {
  const faults = [];
  const shape = parseGroovy(DATA + script).infer({
    ...given,
    variables: new Map(Object.entries(VARIABLES)),
    constants: Object.keys(VARIABLES),
    shapeOf: (name) => SHAPES[name],
    report: (fault) => faults.push(fault),
  });
  return { shape, faults };
}

test.each([
  ['_(data).title', 'string'],
  ['_(data).boss.firm.boss.age', 'number'],
  ["_(data)['boss']?.id", 'number'],
  ['_(data + [id: 2]).boss.age', 'number'],
  ["_(data + [formEntityToken: 'pet']).tame", 'boolean'],
  ["def group = 'mill'; _(pbcToken: group, formEntityToken: 'pet', id: 1).tame", 'boolean'],
  ['_(given).boss.age', 'number'],
  ['def boss = _(data).boss; boss.pets._findOne { it.tame }.tame', 'boolean'],
  ['def ageAt(start) { _(start).boss.age }; ageAt(data)', 'number'],
  ['_(data).staff._filter { it.age > 1 }[0].age', 'number'],
  ['_(data).staff._findOne { true }', 'object'],
  ['_(data).staff._exists()', 'boolean'],
  ["data.formEntityToken = 'pet'; _(data).kind", '*'],
  ["data['form' + 'EntityToken'] = 'person'; _(data).age", '*'],
  ["def all = _(data).staff._resolve(); all[0].age = 'old'; all[0].age", '*'],
  ['(true ? _(data) : 1).title', 'string'],
])('%s is known, and rightly', async (script, kind) => {
  const { shape, faults } = foresee(script);
  expect([shape.kind, faults]).toEqual([kind, []]);
  const value = await run(DATA + script, { effects, variables: { given: FIRM } });
  if (kind !== 'object') expect(fits(value, shape), spell(shape)).toBe(true);
});

test("a list of records has its form's fields", () => {
  expect([...foresee('_(data).boss.pets._resolve()').shape.item.fields.keys()]).toEqual(['id', 'kind', 'tame']);
});

// `|` marks the position.
test.each([
  ['_(data).|titel', '_(data).title'],
  ["_(data).boss[|'aeg']", "_(data).boss['age']"],
  ['_(given).|bos.age', '_(given).boss.age'],
  [
    '_(data).staff._filter { p -> p.pets._exists { it.|tmae } }',
    '_(data).staff._filter { p -> p.pets._exists { it.tame } }',
  ],
  ["_(data + [formEntityToken: |'frim']).title", "_(data + [formEntityToken: 'firm']).title"],
  [
    "def at = [pbcToken: |'mil', formEntityToken: 'pet', id: 1]; _(at).kind",
    "def at = [pbcToken: 'mill', formEntityToken: 'pet', id: 1]; _(at).kind",
  ],
  ['_(data).staff.|title'],
  ['_(data).|_resolve()'],
  ['_(data).staff._filter { it.age.|_exists() }'],
  ['_(data).staff._filter { it.|firm == 1 }'],
  ['_(data).staff._filter { !it.|pets._blank() }'],
  ['_(data).staff._filter { it.|pets }'],
  ['_(data).|boss == null'],
  ['_(data).title.|_resolve()'],
  ["_(|[pbcToken: 'mill', formEntityToken: 'firm']).title"],
])('%s is marked as a run words it', async (marked, mended) => {
  const script = marked.replace('|', '');
  const { faults } = foresee(script);
  const { message } = await failure(DATA + script, { effects, variables: { given: FIRM } });
  expect(faults).toMatchObject([
    { severity: 'error', message, position: { line: 2, column: marked.indexOf('|') + 1 } },
  ]);
  const { mend } = faults[0];
  const text = DATA + script;
  expect(mend && text.slice(0, mend.start) + mend.text + text.slice(mend.end)).toBe(mended && DATA + mended);
});

test('a function cannot follow a list of records', () => {
  expect(foresee('_(data).staff._resolve()._filter { true }').faults).toMatchObject([
    { severity: 'error', message: expect.stringContaining('On a list, write findAll') },
  ]);
});

test.each(['_($.input).titel', '_($.input).staff._resolve()[0].aeg', '_($.input).staff.age', '_(several[1]).tame'])(
  '%s rests on a sample, and is only a warning',
  (script) => {
    expect(foresee(script).faults).toMatchObject([{ severity: 'warning' }]);
  },
);

test.each([
  '_($.unknown).any.thing._filter { it.at.all == 1 }',
  '_(data + $.unknown).kind',
  '_([*: data, id: 2]).title',
  "_(data + [formEntityToken: $.unknown ? 'pet' : 'person']).kind",
  'def label(walk, isPet) { isPet ? walk.kind : walk.title }; [label(_(data), false), label(_(data).boss.pets._findOne { true }, true)]',
  'def none = _(data).staff._findOne { false }; none == null || !none',
  'def _(x) { x }; _([a: 1]).a',
])('finds no fault in %s', (script) => {
  expect(foresee(script).faults).toEqual([]);
});

test('without forms, nothing is held to them', () => {
  expect(foresee('_(data).titel', {})).toEqual({ shape: UNKNOWN, faults: [] });
});
