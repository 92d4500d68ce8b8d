import { expect, test } from 'vitest';
import { readNotes } from '../notes.ts';
import { moveAll } from './move.ts';
import { addNote, changeNote, keyOfNewNote, removeNotes } from './notes.ts';
import { card, flowOf } from './sketch.fixture.ts';

const note = { text: '<b>{{a}}</b>', position: { x: 1.4, y: 2 } };

test('a note is added, changed and moved with cards, and the last one leaves no trace', () => {
  const flow = flowOf(card('a'));
  const key = keyOfNewNote(flow);
  const sized = changeNote(addNote(flow, note), key, { size: { x: 300, y: 80 } });
  expect(sized.notes).toEqual([{ text: note.text, position: [1, 2], size: [300, 80] }]);
  expect(removeNotes(sized, [key])).toEqual(flow);

  const point = { x: 7, y: 8 };
  const moved = moveAll(sized, new Map([key, 'a'].map((each) => [each, point])));
  expect(readNotes(moved).get(key)?.position).toEqual(point);
  expect(moved.layout).toEqual({ positions: { a: [7, 8] } });
});

test('what a file holds under "notes" in another form is not shown, and never lost', () => {
  const mixed = { ...flowOf(), notes: ['loose', { text: 'mine', by: 'Ana' }] };
  expect([...readNotes(mixed).keys()]).toEqual(['#note1']);
  expect(changeNote(mixed, '#note1', { text: 'ours' }).notes).toEqual(['loose', { text: 'ours', by: 'Ana' }]);
  expect(() => addNote({ ...flowOf(), notes: 'prose' }, note)).toThrow('no list');
});
