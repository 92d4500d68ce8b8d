import { expect, test } from 'vitest';
import { construct } from '../../cards/object/construct.ts';
import { map } from '../../cards/object/map.ts';
import { addCard, keyOfNewCard } from './add.ts';
import { card, flowOf, idsIn, inputsOf, loop } from './sketch.fixture.ts';

const END = { frameKey: '' };

test('goes to its slot, unwired', () => {
  const flow = addCard(flowOf(card('a'), card('b')), construct, { frameKey: '', index: 1 });
  expect(idsIn(flow)).toEqual(['a', 'object', 'b']);
  expect(inputsOf(flow, 'object')).toEqual({});
});

test('stays before a closing Return', () => {
  const flow = flowOf(card('end', {}, 'control.return'));
  expect(idsIn(addCard(flow, construct, END))).toEqual(['object', 'end']);
  expect(idsIn(addCard(flow, construct, { frameKey: '', index: 1 }))).toEqual(['object', 'end']);
});

test('takes an id that no card, loop value or broken reference has', () => {
  const flow = flowOf(card('object', { x: '{{object3}}' }), { ...loop('each', []), item: 'object2' });
  const slot = { frameKey: 'each/flo' };
  expect(idsIn(addCard(flow, construct, slot), 'each/flo')).toEqual(['object4']);
  expect(keyOfNewCard(flow, construct, slot)).toBe('each/flo/object4');
});

test('does not inherit the position of a card that is gone', () => {
  const flow = { ...flowOf(), layout: { positions: { object: [900, 900] } } };
  expect(addCard(flow, construct, END).layout).toBeUndefined();
});

test('mapping an object starts by returning each key and value', () => {
  expect(inputsOf(addCard(flowOf(), map, END), 'byKey/flo/result')).toEqual({ key: '{{key}}', value: '{{value}}' });
});
