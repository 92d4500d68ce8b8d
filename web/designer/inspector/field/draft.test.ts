import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Field } from '#shared/cards/definition.ts';
import { anyField, listField, scriptField, textField } from '#shared/cards/fields.ts';
import { checkFlow } from '#shared/check/check-flow.ts';
import { card, flowOf } from '#shared/flow/edits/sketch.fixture.ts';
import { writeInput } from '#shared/flow/input.ts';
import { parseJson } from '#shared/values/json.ts';
import { type Draft, draftOf, faultOf, inputOfDraft, withText } from './draft.ts';
import { switchForm } from './switch-form.ts';

const ANY = anyField('');
const TEXT = textField('');

function stored(draft: Draft, field: Field | undefined) {
  const input = inputOfDraft(draft, field);
  return input && writeInput(input);
}

const typed = (text: string, field: Field | undefined) => withText(draftOf(undefined, field), text);

describe('typed text', () => {
  test.each([
    ['0', 0],
    ['19.90', 19.9],
    ['12345678901234567890', 12345678901234567890n],
    ['true', true],
    ['null', null],
    ['{"count": 0}', { count: 0 }],
    ['{"id": {{a.b}}, "n": "{{c}}"}', { id: '{{a.b}}', n: '{{c}}' }],
    ['"10"', '10'],
    ['""', ''],
  ])('%s is read as JSON, except in a text field', (text, value) => {
    expect(stored(typed(text, ANY), ANY)).toEqual(value);
    expect(stored(typed(text, TEXT), TEXT)).toBe(text);
  });

  test.each([
    'paid',
    '007',
    '+33',
    '12e4',
    '1.',
    '0.12345678901234567890',
    'NaN',
    ' ',
    '"open',
    '{{a.b}}',
    '{{a}}, {{b}}',
  ])('%s stays text', (text) => expect(stored(typed(text, ANY), ANY)).toBe(text));

  test('the user can overrule the reading', () => {
    expect(stored({ ...typed('[urgent] 1', ANY), reading: 'text' }, ANY)).toBe('[urgent] 1');
  });

  test('emptying leaves an input out, but keeps an added field', () => {
    expect(stored(withText(draftOf(5, ANY), ''), ANY)).toBeUndefined();
    expect(stored(withText(draftOf(5, undefined), ''), undefined)).toBeNull();
  });

  test("a script card's script is stored bare", () => {
    expect(stored(typed('[1]', scriptField('')), scriptField(''))).toBe('[1]');
  });
});

test.each(['{"count": ', '[1, 2'])('half-written %s is kept, and stops the flow until it is finished', (text) => {
  const raw = stored(typed(text, undefined), undefined) ?? null;
  expect(checkFlow(flowOf(card('a', { x: raw })))).toHaveLength(1);
  const reopened = draftOf(raw, undefined);
  expect([reopened.text, faultOf(reopened, undefined)?.line]).toEqual([text, 1]);
  expect(stored(withText(reopened, '[]'), undefined)).toEqual([]);
});

test('any value is shown as a text that gives it back', () => {
  const awkward = fc.constantFrom('10', 'null', '"a"', '[', '{}', '', ' 1', 2n ** 70n, 1e21, 1e-7, { a: ',\n b' });
  const values = fc.oneof(
    awkward,
    fc.json().map((text) => parseJson(text)),
  );
  fc.assert(
    fc.property(values, fc.constantFrom(ANY, TEXT, listField(''), undefined), (value, field) => {
      const raw = writeInput({ form: 'value', value });
      expect(stored(draftOf(raw, field), field)).toEqual(raw);
    }),
  );
});

describe('switching between Value and Script', () => {
  test.each([
    ['{{lines.new list.0.id}}', "$.lines['new list'][0].id"],
    ["it's $5", "'it\\'s $5'"],
    ['$ "{{a.b}}" \\{{', '"\\$ \\"${$.a.b}\\" {{"'],
    ['10', '10'],
    ['[1, 2]', '[1, 2]'],
    ['{}', '[:]'],
    ['$.a.b * 2', '$.a.b * 2'],
    ['', ''],
  ])('%s is %s', (value, script) => {
    const switched = switchForm(typed(value, ANY), ANY);
    expect(switched).toMatchObject({ form: 'script', text: script });
    expect(switchForm(switched, ANY)).toMatchObject({ form: 'value', text: value });
  });

  test('an object becomes a map, and the declared type stays', () => {
    const draft = draftOf({ _type: 'object', _value: { n: 0, 'a b': ['{{x}}'] } }, undefined);
    expect(stored(switchForm(draft, undefined), undefined)).toEqual({
      _type: 'object',
      _script: "[n: 0, 'a b': [$.x]]",
    });
  });
});
