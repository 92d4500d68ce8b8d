import { expect, test } from 'vitest';
import { single } from '../../types/field-type.ts';
import { freeFieldName, renameField } from './fields.ts';
import { addOutput, declareOutput, renameOutput } from './outputs.ts';
import { card, flowOf, inputsOf } from './sketch.fixture.ts';
import { cardAt } from './update.ts';

const user = card('user', { text: 'Net: {{a.net}} {{a.network}}', sum: { _script: '$.a.net * 2' } });

test('references follow an added output to its new name', () => {
  const flow = addOutput(flowOf(card('a', {}, 'object.getMultiple'), user), 'a', 'net');
  const renamed = renameOutput(flow, 'a', 'net', 'price.net');
  expect(renamed.cards[0]?.outputs).toEqual({ 'price.net': {} });
  expect(inputsOf(renamed, 'user')).toEqual({
    text: 'Net: {{a.[price.net]}} {{a.network}}',
    sum: { _script: "$.a['price.net'] * 2" },
  });
  expect(() => addOutput(flow, 'a', 'net')).toThrow('already has an output');
});

test('references and the declared type follow a field of a Let card', () => {
  const flow = declareOutput(flowOf(card('a', { net: 1 }, 'control.let'), user), 'a', 'net', single('number'));
  const renamed = renameField(flow, 'a', 'net', 'gross');
  expect(renamed.cards[0]).toMatchObject({ inputs: { gross: 1 }, outputs: { gross: { _type: 'number' } } });
  expect(inputsOf(renamed, 'user').text).toBe('Net: {{a.gross}} {{a.network}}');
});

test('a type that is taken back leaves no trace', () => {
  const declared = declareOutput(flowOf(card('a')), 'a', 'output', single('object'));
  expect(declareOutput(declared, 'a', 'output', undefined)).toStrictEqual(flowOf(card('a')));
});

test('the fields of Merge are numbered on', () => {
  expect(freeFieldName(cardAt(flowOf(card('a', {}, 'object.merge')), 'a'))).toBe('object 3');
});
