// Sticky notes, which the canvas keeps in `flow.notes`. Nothing that checks or runs a flow reads them.
//
//   [{ "text": "Ask Ana about refunds", "position": [240, -160], "size": [220, 90] }]
import { isList, isObject } from '../values/value.ts';
import type { Flow } from './flow.ts';
import { type Point, readPoint } from './layout.ts';

export interface Note {
  readonly text: string;
  /** On the canvas itself, also where it lies on a frame. */
  readonly position: Point;
  /** Its width and height, if the user has set them. */
  readonly size?: Point;
}

const NOTE = '#note';

/** No card has such a key, since the outline escapes `#`. */
export function noteKey(index: number): string {
  return NOTE + index;
}

export function isNoteKey(key: string): boolean {
  return key.startsWith(NOTE);
}

/** By key. Never fails: what is not in the format is passed over. */
export function readNotes({ notes }: Pick<Flow, 'notes'>): ReadonlyMap<string, Note> {
  const read = new Map<string, Note>();
  for (const [index, note] of (isList(notes) ? notes : []).entries()) {
    if (!isObject(note) || typeof note.text !== 'string') continue;
    const position = readPoint(note.position) ?? { x: 0, y: 0 };
    read.set(noteKey(index), { text: note.text, position, size: readPoint(note.size) });
  }
  return read;
}
