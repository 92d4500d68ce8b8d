// Edits of the sticky notes. What else a file holds among them, or on them, is kept.
import { isList, isObject, type Value, type ValueObject } from '../../values/value.ts';
import type { Flow } from '../flow.ts';
import { writePoint } from '../layout.ts';
import { type Note, noteKey, readNotes } from '../notes.ts';
import { EditRefused } from './update.ts';

export function addNote(flow: Flow, note: Note): Flow {
  return { ...flow, notes: [...entriesOf(flow), written(note)] };
}

/** The key that `addNote` gives the note. */
export function keyOfNewNote({ notes }: Flow): string {
  return noteKey(isList(notes) ? notes.length : 0);
}

export function changeNote(flow: Flow, key: string, change: Partial<Note>): Flow {
  if (!readNotes(flow).has(key)) throw new EditRefused('That note is no longer in the flow.');
  const notes = entriesOf(flow).map((entry, index) =>
    noteKey(index) === key && isObject(entry) ? { ...entry, ...written(change) } : entry,
  );
  return { ...flow, notes };
}

/** All at once, since the notes after a removed one get other keys. */
export function removeNotes(flow: Flow, keys: readonly string[]): Flow {
  const known = readNotes(flow);
  if (!keys.some((key) => known.has(key))) return flow;
  const { notes: _notes, ...rest } = flow;
  const notes = entriesOf(flow).filter((_entry, index) => !keys.includes(noteKey(index)));
  return notes.length > 0 ? { ...rest, notes } : rest;
}

function entriesOf({ notes = [] }: Flow): readonly Value[] {
  if (isList(notes)) return notes;
  throw new EditRefused('The key "notes" of this flow holds something that is no list. Rename it in the JSON first.');
}

function written({ text, position, size }: Partial<Note>): ValueObject {
  return {
    ...(text !== undefined && { text }),
    ...(position && { position: writePoint(position) }),
    ...(size && { size: writePoint(size) }),
  };
}
