import { expect, test } from 'vitest';
import { readPasted, writeCopied } from '../pasted.ts';
import { copy } from './copy.ts';
import { paste } from './paste.ts';
import { card, flowOf, loop } from './sketch.fixture.ts';

const call = (id: string, flo: string) => card(id, { flo }, 'control.call');

test('the helpers that the cards call come along, through frames and each other, and no others', () => {
  const flows = [
    { name: 'Unused', cards: [] },
    { name: 'First', cards: [call('a', 'Second'), call('b', 'Stored')] },
    { name: 'Second', cards: [call('a', 'First')] },
  ];
  const flow = { ...flowOf(loop('each', [call('x', 'First')]), call('y', 'Unused')), flows };
  expect(copy(flow, { keys: ['each'] }).flows).toEqual(flows.slice(1));
  expect(copy(flow, { keys: ['@Second/a'], within: 'Second' }).flows).toEqual(flows.slice(1));
});

test('references, positions, folds and notes survive the clipboard, also into a frame that has those ids', () => {
  const flow = {
    ...flowOf(card('a'), card('left'), loop('b', [card('c', { x: '{{a.output}}' })])),
    layout: { positions: { b: [300, 50], 'b/flo/c': [40, 60], left: [9, 9] }, folded: ['b/flo'] },
    notes: [{ text: 'Why', position: [0, -90] }],
  };
  const corners = new Map(Object.entries({ a: { x: 0, y: 0 }, b: { x: 300, y: 50 } }));
  const text = writeCopied(copy(flow, { keys: ['b/flo/c', 'b', 'a', '#note0'], corners }));
  const pasted = paste(flowOf(card('a'), loop('host', [])), readPasted(text), { frameKey: 'host/flo' });
  expect(pasted.keys).toEqual(['host/flo/a2', 'host/flo/b', '#note0']);
  expect(pasted.flow).toEqual({
    ...flowOf(card('a'), loop('host', [card('a2'), loop('b', [card('c', { x: '{{a2.output}}' })])])),
    layout: {
      positions: { 'host/flo/a2': [0, 0], 'host/flo/b': [300, 50], 'host/flo/b/flo/c': [40, 60] },
      folded: ['host/flo/b/flo'],
    },
    notes: flow.notes,
  });
});

test('cards of the automatic row are copied as a plain list', () => {
  const cards = [card('a'), card('b')];
  expect(JSON.parse(writeCopied(copy(flowOf(...cards), { keys: ['b', 'a'] })))).toEqual(cards);
});

test('namesakes from two frames are told apart, and each keeps its users', () => {
  const pair = (user: string) => [card('a'), card(user, { x: '{{a.output}}' })];
  const flow = flowOf(loop('one', pair('b')), loop('two', pair('c')));
  const { cards } = copy(flow, { keys: ['one/flo/a', 'one/flo/b', 'two/flo/a', 'two/flo/c'] });
  expect(cards).toEqual([...pair('b'), card('a2'), card('c', { x: '{{a2.output}}' })]);
});
