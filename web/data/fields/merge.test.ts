import { expect, test } from 'vitest';
import { FORMS, field, form } from '../forms.fixture.ts';
import { draftOf, judge } from './draft.ts';
import { merge } from './merge.ts';

const BASE = form('bin', field('a'), field('b'), field('c'));
const [A, B, C] = draftOf(BASE).fields;

function merged(mine, ...theirs) {
  const latest = form('bin', ...theirs);
  return judge(merge({ name: 'bin', fields: mine }, BASE, latest, FORMS), latest, FORMS);
}

test('keeps what each side added, changed and removed', () => {
  const mine = [{ ...A, field: field('z') }, B, { key: 3, field: field('mine') }];
  const { form, renames } = merged(mine, field('a'), field('b', 'number'), field('c'), field('theirs'));
  expect(form.fields).toEqual([field('z'), field('b', 'number'), field('mine'), field('theirs')]);
  expect(renames).toEqual({ a: 'z' });
});

test('a field that was removed elsewhere stays only if the draft changed it', () => {
  const { form } = merged([A, { ...B, field: field('b', 'date') }, C], field('a'));
  expect(form.fields).toEqual([field('a'), field('b', 'date')]);
});

test('a field that both added is there once, as the draft has it', () => {
  const { form, faults } = merged([A, B, C, { key: 3, field: field('d', 'rate') }], ...BASE.fields, field('d'));
  expect(form.fields).toEqual([...BASE.fields, field('d', 'rate')]);
  expect(faults.size).toBe(0);
});
