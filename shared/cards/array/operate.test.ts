import fc from 'fast-check';
import { expect, test } from 'vitest';
import { card, cardError, problemsOf, runCard } from '../../engine/engine.fixture.ts';
import { definitionOf, isRequired } from '../catalogue.ts';
import { OPERATION_MODELS } from '../list/models.fixture.ts';
import { inputsOf } from '../model.fixture.ts';
import { OPERATIONS } from './operations.ts';

const ONLY_A_RESULT = ['indexOf', 'length', 'lookupAt', 'sum'];
const BOTH = ['pop', 'shift', 'removeAt', 'replaceAt'];

test('there are 21 operations, each with a model', () => {
  expect(OPERATIONS.map(({ name }) => name)).toEqual(Object.keys(OPERATION_MODELS));
  expect(OPERATIONS).toHaveLength(21);
});

test.each(Object.entries(OPERATION_MODELS))('%s does what its list card does', async (operation, model) => {
  const anyWay = fc.record({
    text: fc.option(fc.string(), { freq: 2 }),
    isWritten: fc.boolean(),
    isMoved: fc.boolean(),
  });
  const property = fc.asyncProperty(inputsOf(model), anyWay, async ({ list, lists, ...own }, way) => {
    const source = way.text ?? list ?? lists;
    const outcome = await runCard(`list.${operation}`, { ...own, [lists ? 'lists' : 'list']: source });
    const [collection, result] = BOTH.includes(operation) ? [outcome.list, outcome.item] : [outcome, outcome];
    const expected = { box: { source }, other: 1 };
    if (!ONLY_A_RESULT.includes(operation)) expected.box[way.isMoved ? 'new' : 'source'] = collection;
    if ([...ONLY_A_RESULT, ...BOTH].includes(operation)) expected.result = result;

    const places = { source: 'box.source', resultPath: 'result', ...(way.isMoved && { destination: 'box.new' }) };
    const inputs = { ...own, ...places, payload: { box: { source }, other: 1 } };
    const payload = way.isWritten
      ? await runCard('array.operate', inputs, { operation })
      : await runCard('array.operate', { ...inputs, operation });
    expect(payload).toEqual(expected);
  });
  await fc.assert(property, { numRuns: 40 });
});

test.each([
  [{}, { operation: 'length', resultPath: 'n' }, { jobs: [], n: 0 }],
  [null, { operation: 'push', item: 'dry', destination: 'next' }, { jobs: [], next: ['dry'] }],
  [{ jobs: 5 }, { operation: 'unshift', item: 'dry' }, { jobs: ['dry'] }],
  [{ jobs: [1, 2] }, { operation: ' POP ' }, { jobs: [1] }],
])('on %j, %j', async (payload, fixed, expected) => {
  expect(await runCard('array.operate', { payload }, { source: 'jobs', ...fixed })).toEqual(expected);
});

test.each([
  [{ operation: 'length' }, 'Input "resultPath" must say where the length goes, but it is empty.'],
  [{ operation: 'removeAt' }, 'Input "index" must be a whole number, but it is null.'],
  [{ operation: 'shuffle' }, 'Input "operation" must be one of compact, concat,'],
])('an operation that comes by reference is held to its inputs in the run: %j', async (inputs, message) => {
  expect(await cardError('array.operate', { payload: {}, source: 'jobs', ...inputs })).toContain(message);
});

test.each([
  [{ operation: 'insertAt' }, 'index item destination?'],
  [{ operation: 'sum' }, 'path? resultPath'],
  [{ operation: { _type: 'string', _value: 'pop' } }, 'destination? resultPath?'],
  [{ operation: 'reverse', index: 'left over' }, 'destination? index?'],
  [{ operation: '{{input}}' }, 'other? path? item? index? start? end? order? locale? destination? resultPath?'],
])('a card with %j has its own inputs', (inputs, names) => {
  const fields = Object.entries(definitionOf({ brick: 'array.operate', inputs }).inputs);
  const spelt = fields.map(([name, field]) => (isRequired(field) ? name : `${name}?`));
  expect(spelt.join(' ')).toBe(`payload source operation ${names}`);
});

const PAYLOAD = { jobs: [{ hours: 2 }], owner: { id: 1 } };
const problemsWith = (inputs) =>
  problemsOf([card('it', 'array.operate', { payload: PAYLOAD, source: 'jobs', ...inputs })]);

test.each([
  [{ operation: 'length' }, 'error', 'resultPath', 'is missing'],
  [{ operation: 'revers' }, 'error', 'operation', 'must be one of'],
  [{ operation: 'pop', source: 'jbos' }, 'warning', 'source', 'Did you mean "jobs"?'],
  [{ operation: 'push', item: 1, source: 'owner' }, 'warning', 'source', 'an empty list replaces it'],
  [{ operation: 'sortBy', path: 'huors' }, 'warning', 'path', 'Did you mean "hours"?'],
])('the mistake in %j is found before the run', (inputs, severity, field, message) => {
  expect(problemsWith(inputs)).toMatchObject([{ severity, field, message: expect.stringContaining(message) }]);
});

test('to add to a source that is missing is no mistake', () => {
  expect(problemsWith({ operation: 'push', item: 1, source: 'log.lines' })).toEqual([]);
});
