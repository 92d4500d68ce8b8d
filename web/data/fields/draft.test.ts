import { expect, test } from 'vitest';
import { FORMS, PART } from '../forms.fixture.ts';
import { draftOf, judge, withName, withNewField } from './draft.ts';

function judged(...changes) {
  const draft = draftOf(PART);
  const fields = draft.fields.map((entry, index) => ({ ...entry, field: { ...entry.field, ...changes[index] } }));
  return judge({ ...draft, fields }, PART, FORMS);
}

test('the token of a new field follows its name until it is typed over, and a saved one never does', () => {
  const { fields } = withNewField(draftOf(PART));
  const named = withName(fields.at(-1), 'Größe in cm');
  const typedOver = { ...named, field: { ...named.field, token: 'size' } };
  const entries = [named, withName(typedOver, 'Height'), withName(fields[0], 'Caption')];
  expect(entries.map(({ field }) => field.token)).toEqual(['größeInCm', 'size', 'title']);
});

test('two fields may swap their tokens, but not share one', () => {
  const swapped = judged({ token: 'maker' }, { token: 'title' });
  expect([swapped.renames, swapped.faults.size]).toEqual([{ title: 'maker', maker: 'title' }, 0]);
  expect(judged({}, { token: 'title' }).faults.get(1).part).toBe('token');
});

test('a field is saved without the settings of the control that it had', () => {
  expect(judged({}, { control: 'number' }).form.fields[1]).toEqual({
    token: 'maker',
    name: 'maker',
    control: 'number',
  });
});

test('a mapping into its own form is held to the fields as they will be', () => {
  expect(judged({ token: 'name' }, {}, { mapping: { label: 'title' } }).faults.get(2).part).toBe('mapping');
  expect(judged({ token: 'name' }, {}, { mapping: { label: 'name' } }).faults.size).toBe(0);
});
