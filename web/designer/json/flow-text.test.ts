import { expect, test } from 'vitest';
import { checkFlow } from '#shared/check/check-flow.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { offsetAt } from '../../editor/text-places.ts';
import { marksOfProblems, offsetOfCard, readFlowText } from './flow-text.ts';

test.each([
  ['', 'Expected a value', ''],
  ['{"cards": [\n{"id": "a" "brick"}]}', 'Expected a comma', '"brick"'],
  ['[]', 'must be a flow', '[]'],
  ['{"cards": [\n{"id": 7, "brick": "x"}]}', '"cards[0].id" must be text', '"id": 7'],
  ['{"cards": [\n{"id": "a"}]}', '"cards[0].brick" is missing', '{"id"'],
  ['{"cards": [], "name": "Other"}', 'Click the name in the top bar', '"name"'],
])('%j is refused at its place', (text, message, marked) => {
  const { fault } = readFlowText(text, 'Flow');
  expect(fault.message).toContain(message);
  expect(offsetAt(text, fault)).toBe(text.indexOf(marked));
});

test('long whole numbers and unknown keys stay as they are', () => {
  expect(readFlowText('{"cards": [], "owner": 9007199254740993}', 'Flow').flow.owner).toBe(9007199254740993n);
});

test('cards and their problems are found in frames and in helpers', () => {
  const card = (id, inputs = {}) => ({ id, brick: 'object.construct', inputs });
  const flo = { _value: [card('first'), card('inner', { wrong: '{{nothing.output}}' })] };
  const cards = [{ id: 'lines', brick: 'list.map', inputs: { list: [], flo } }];
  const flow = { format: 1, name: 'Flow', cards, flows: [{ name: 'Help', cards: [card('helping')] }] };
  const text = stringifyJson(flow, 2);
  expect(offsetOfCard(text, flow, 'lines/flo/inner')).toBe(text.indexOf('"id": "inner"'));
  expect(offsetOfCard(text, flow, '@Help/helping')).toBe(text.indexOf('"id": "helping"'));
  const errors = checkFlow(flow).filter(({ severity }) => severity === 'error');
  expect(marksOfProblems(text, flow, errors).map((mark) => offsetAt(text, mark))).toEqual([text.indexOf('"wrong"')]);
});
