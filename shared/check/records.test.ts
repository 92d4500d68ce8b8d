import { expect, test } from 'vitest';
import { FIRM, FORMS } from '../script/groovy/inference/forms.fixture.ts';
import { checkFlow } from './check-flow.ts';

const problemsOf = (...cards) => checkFlow({ format: 1, name: 'Test', cards }, { forms: FORMS });
const card = (id, brick, inputs) => ({ id, brick, inputs });

test.each([
  ['record.get', { pbcToken: 'mil' }, 'pbcToken', 'mill'],
  ['record.get', { formEntityToken: 'frim' }, 'formEntityToken', 'firm'],
  ['record.update', { data: { titel: '{{input}}', boss: 1 } }, 'data', { title: '{{input}}', boss: 1 }],
])('a misspelt token on %s has a fix', (brick, inputs, field, value) => {
  expect(problemsOf(card('a', brick, { ...FIRM, ...inputs }))).toMatchObject([{ field, fix: { value } }]);
});

test('a fix never writes one key over another', () => {
  const [problem] = problemsOf(card('a', 'record.update', { ...FIRM, data: { titel: 'a', title: 'b' } }));
  expect([problem.field, problem.fix]).toEqual(['data', undefined]);
});

test("a card's own constant makes a walk's form sure, and another card's output does not", () => {
  const walk = (start) => card('walk', 'script.run', { start, script: '_(start).titel' });
  expect(problemsOf(walk(FIRM))).toMatchObject([{ severity: 'error', fix: { value: '_(start).title' } }]);
  expect(problemsOf(card('at', 'object.construct', { firm: FIRM }), walk('{{at.output.firm}}'))).toMatchObject([
    { severity: 'warning' },
  ]);
});

test('later cards know the records of a walk', () => {
  const walk = card('walk', 'script.run', { start: FIRM, script: '_(start).staff._resolve()' });
  const problems = problemsOf(walk, card('b', 'object.construct', { age: '{{walk.output[0].aeg}}' }));
  expect(problems).toMatchObject([{ card: 'b', message: expect.stringContaining('Did you mean "age"?') }]);
});
