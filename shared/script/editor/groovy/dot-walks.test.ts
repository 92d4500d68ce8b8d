import { expect, test } from 'vitest';
import { shapeOfSample } from '../../../types/sampled-shape.ts';
import { objectShape, UNKNOWN } from '../../../types/shape.ts';
import { preview } from '../../../values/preview.ts';
import { DATA, FORMS } from '../../groovy/inference/forms.fixture.ts';
import { accept, hoverAt, labels, offered } from '../assistant.fixture.ts';
import { groovyAssistant } from './assistant.ts';

const root = objectShape(Object.entries({ unknown: UNKNOWN, seen: shapeOfSample(preview({ error: 'Gone' })) }));
const assistant = groovyAssistant({ root, variables: new Map(), forms: FORMS });
const after = (marked) => [...new Set(labels(assistant, DATA + marked))];

const PERSON = ['title', 'age', 'born', 'firm', 'pets', 'id'];
const FUNCTIONS = ['_resolve', '_filter', '_findOne', '_exists', '_notExists'];

test.each([
  ['_(data).|', ['title', 'boss', 'staff', 'id']],
  ['_(data).boss.|', [...PERSON, ...FUNCTIONS]],
  ['_(data).staff.|', FUNCTIONS],
  ['_(data).staff._filter { it.|', PERSON],
  ['_(data).staff._findOne { it.age > 1 }.|', PERSON],
  ['_(data).staff._filter { p -> p.pets._exists { it.| } }', ['kind', 'tame', 'id']],
  ['_($.unknown).|', []],
  ['_($.unknown).staff._|', FUNCTIONS],
  ['_($.unknown).staff._findOne { true }.pets._|', FUNCTIONS],
  ["_([pbcToken: '|", ['mill', 'zoo']],
  ["_([pbcToken: 'mill', formEntityToken: '|', id: 1])", ['firm', 'person', 'pet']],
  ['_(["formEntityToken": "|", "pbcToken": "zoo"])', ['cage']],
  ["// pbcToken: '|", []],
])('%s offers what can follow', (marked, expected) => {
  expect(after(marked)).toEqual(expected);
});

test.each([
  ['it.title.|', ['_contains', '_notContains', '_startsWith', '_endsWith', '_in'], 'toLowerCase'],
  ['it.age.|', ['_between', '_in'], 'intdiv'],
  ['it.born.|', ['_between', '_in'], 'startsWith'],
  ['it.pets._exists { it.tame.|', [], 'toString'],
])('in a filter, %s leads with the operators that fit', (marked, operators, method) => {
  const all = after(`_(data).staff._filter { ${marked}`);
  expect(all.slice(0, operators.length + 2)).toEqual([...operators, '_blank', '_notBlank']);
  expect(all.slice(operators.length + 2).filter((label) => label.startsWith('_'))).toEqual([]);
  expect(all).toContain(method);
});

test.each(['_(data).title.|', "'a'.|", '$.unknown.|', '_(data).staff._resolve().findAll { it.title.|'])(
  'outside a filter, %s has no operators',
  (marked) => {
    expect(after(marked).filter((label) => label.startsWith('_'))).toEqual([]);
  },
);

test('a token brings its closing quote, once', () => {
  expect(accept(assistant, "_([pbcToken: 'm|", 'mill')).toBe("_([pbcToken: 'mill'|");
  expect(accept(assistant, "_([pbcToken: 'z|il', id: 1])", 'zoo')).toBe("_([pbcToken: 'zoo'|, id: 1])");
});

test('a field shows its name and its type', () => {
  expect(offered(assistant, `${DATA}_(data).|`)[2]).toMatchObject({ parameters: '  STAFF', type: 'person records' });
  expect(hoverAt(assistant, `${DATA}_(data).boss.a|ge`)).toBe('_(data).boss.age: number');
  expect(assistant.hover(`${DATA}_(data).boss`, DATA.length + 9).help).toBe('"BOSS", a field of the form Firm.');
});

test.each([
  '$.unknown.data.id|',
  '$.unknown.each { it.id| }',
  '$.unknown.size|',
  '$.seen.id|',
  'def row = [:]; row.id|',
  '$.unknown.collect { it }.id|',
])('in %s, Enter leaves the key as it is', (marked) => {
  const [first, ...others] = offered(assistant, marked);
  expect(first).toMatchObject({ kind: 'data', insert: /(\w+)\|/.exec(marked)[1] });
  expect(others.at(-1).kind).toBe('method');
});

test.each(['[a: 1].coll|', '[1].coll|', '$.unknown.coll|(1)'])('in %s, no key stands before the methods', (marked) => {
  expect(offered(assistant, marked).find(({ label }) => label.startsWith('coll')).kind).toBe('method');
});
