import { expect, test } from 'vitest';
import { runBefore, runEarlier, runLater } from './reorder.ts';
import { card, flowOf, idsIn, loop } from './sketch.fixture.ts';

test('swaps a card with its neighbour, also in a frame', () => {
  const flow = flowOf(card('a'), loop('each', [card('x'), card('y')]));
  expect(idsIn(runLater(flow, 'a'))).toEqual(['each', 'a']);
  expect(idsIn(runEarlier(flow, 'each/flo/y'), 'each/flo')).toEqual(['y', 'x']);
});

test('refuses at either end', () => {
  expect(() => runEarlier(flowOf(card('a')), 'a')).toThrow('"a" already runs first.');
  expect(() => runLater(flowOf(card('a')), 'a')).toThrow('"a" already runs last.');
});

test.each([
  ['a template', card('b', { x: '{{a.output}}' }), '"b" uses "a", so it must run after it.'],
  ['a script', card('b', { x: { _script: '$.a.output.size()' } }), '"b" uses "a"'],
  ['a card in a frame', loop('b', [card('inner', { x: '{{a}}' })]), '"inner", inside "b", uses "a"'],
])('keeps a card after one that it uses in %s', (_where, user, reason) => {
  expect(() => runEarlier(flowOf(card('a'), user), 'b')).toThrow(reason);
  expect(() => runLater(flowOf(card('a'), user), 'a')).toThrow(reason);
});

test('refuses to hide an outer name from a card that uses it', () => {
  const flow = flowOf(loop('each', [card('user', { x: '{{item}}' }), card('item')]));
  expect(() => runEarlier(flow, 'each/flo/item')).toThrow('would hide');
});

test('mends a reference to a later card', () => {
  expect(idsIn(runEarlier(flowOf(card('a', { x: '{{b}}' }), card('b')), 'b'))).toEqual(['b', 'a']);
});

test('does not swap two cards with one id', () => {
  expect(() => runLater(flowOf(card('a'), card('a')), 'a')).toThrow('Two cards are called "a"');
});

test('a card that moves far takes along what it needs, and nothing else', () => {
  const flow = flowOf(card('a'), card('b'), card('c'), card('d', { x: '{{c}}' }), card('e'));
  expect(idsIn(runBefore(flow, 'd', 'a'))).toEqual(['c', 'd', 'a', 'b', 'e']);
});
