import { expect, test } from 'vitest';
import { draftOf, settle, withJsonUsed, withText } from './action-draft.ts';

const scripted = draftOf({ name: 'list', script: '1', inputParameters: [{ name: 'q' }] });
const CARDS = '[{ "id": "a", "brick": "control.return", "inputs": {} }]';

test('an action that nobody has touched is saved as it came', () => {
  const action = { name: 'both', script: '', inputParameters: [{ name: 'q' }], input: { attributes: [] } };
  expect(settle(draftOf(action)).action).toBe(action);
});

test('only the chosen form is saved, and the other comes back with the switch', () => {
  const carded = withText(scripted, 'cards', CARDS);
  expect(settle(carded).action).toMatchObject({ script: undefined, cards: [{ id: 'a' }] });
  expect(settle(withJsonUsed(carded, 'cards', false)).action).toEqual(scripted.action);
});

test('half-written JSON is a fault at its place, until its part is put aside', () => {
  const broken = withText(scripted, 'input', '{\n  "attributes": [}');
  expect(settle(broken).faults.input).toMatchObject({ line: 2 });
  expect(settle(withJsonUsed(broken, 'input', false))).toEqual({ action: scripted.action, faults: {} });
});

test('a schema may name a metadata action, and must have attributes', () => {
  const dynamic = settle(withText(scripted, 'output', '{ "attributes": [{ "metadata": "fields" }] }'));
  expect(dynamic.action.output).toEqual({ attributes: [{ metadata: 'fields' }] });
  expect(settle(withText(scripted, 'output', '{}')).faults.output?.message).toBe('"attributes" is missing.');
});
