import { expect, test } from 'vitest';
import { analyseFlow } from '#shared/check/check-flow.ts';
import { card, flowOf, inputsOf, loop } from '#shared/flow/edits/sketch.fixture.ts';
import { sampleOf } from '#shared/types/specimen.ts';
import { buildScene } from '../scene/build-scene.ts';
import { planWire } from './plan.ts';

const schema = { attributes: [{ name: 'User', attributes: [{ name: 'age', type: 'number' }] }] };
const sheet = {
  ...flowOf(
    card('items', { 0: 1 }, 'list.construct'),
    card('rows', { 0: { a: 1 } }, 'list.construct'),
    card('groups', {}, 'list.groupBy'),
    card('pause', {}, 'control.wait'),
    card('note', { text: { _type: 'string', _value: 'Hello {{input}}' } }),
    card('ask', { flo: 'Greet' }, 'control.call'),
    loop('each', [card('inner')], { list: '{{note.output.text}}' }),
  ),
  output: schema,
  flows: [{ name: 'Greet', input: schema, cards: [] }],
};
const samples = { input: sampleOf({ id: 1 }), outputsOf: () => undefined, loopValuesOf: () => undefined };
const knowledge = {
  analysis: analyseFlow(sheet, { samples }),
  calledSchemaOf: ({ key }) => (key === 'ask' ? schema : undefined),
};
const board = { ...knowledge, sheet, nodes: buildScene(sheet, knowledge).nodes };
const plan = (from: string, output: string, to: string, input: string) =>
  planWire(board, { node: from, port: `output:${output}` }, { node: to, port: `input:${input}` });

test.each([
  ['items', 'items.list', 'each', 'list', 'fits', undefined],
  ['items', 'items.list', 'groups', 'path', 'fits', undefined],
  ['rows', 'rows.list', 'groups', 'path', 'refused', 'must be a path such as a.b'],
  ['items', 'items.list', 'note', 'text', 'fits', undefined],
  ['items', 'items.list', 'pause', 'seconds', 'refused', '"seconds" must be a number, but this is a list of number.'],
  ['items', 'items.list', 'ask', 'User.age', 'refused', '"age" must be a number'],
  ['items', 'items.list', 'ask', 'new', 'refused', 'Drop the wire on one of the inputs'],
  ['items', 'items.list', '#result', 'User.age', 'refused', '"age" must be a number'],
  ['#start', 'input', 'pause', 'seconds', 'doubtful', 'was an object in the test data'],
  ['each', 'each.new list', 'note', 'text', 'refused', 'That would make a circle'],
  ['each/flo/#start', 'index', '#result', 'User.age', 'refused', 'exists only inside the frame'],
])('%s %s to %s %s: %s', (from, output, to, input, fit, reason) => {
  const planned = plan(from, output, to, input);
  expect([planned.fit, planned.reason]).toEqual([fit, reason && expect.stringContaining(reason)]);
});

test('a wire to a field under a header is written there, and drawn to its port', () => {
  const wired = plan('ask', 'ask.output', '#result', 'User.age').apply(
    plan('#start', 'input', 'ask', 'User.age').apply(sheet),
  );
  expect(inputsOf(wired, 'ask')).toEqual({ flo: 'Greet', User: { age: '{{input}}' } });
  const labels = [...buildScene(wired, knowledge).edges.values()].map(({ ariaLabel }) => ariaLabel);
  expect(labels).toContain('Wire from input to ask.User.age');
});
