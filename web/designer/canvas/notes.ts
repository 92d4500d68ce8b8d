// What the user can do with a sticky note.
import { addNote, changeNote, keyOfNewNote } from '#shared/flow/edits/notes.ts';
import type { Point } from '#shared/flow/layout.ts';
import { readNotes } from '#shared/flow/notes.ts';
import { edit, useDesigner } from '../state/designer-store.ts';
import { reveal } from './actions.ts';
import { currentScene, useCanvas } from './canvas-store.ts';
import { FRAME_GAP, NOTE } from './geometry/measures.ts';
import { clearOf } from './geometry/rect.ts';
import { selectedKeys } from './selection.ts';

const ROOM_TO_GROW = 60;

/** On free ground: above what is selected, or else from the middle of the view downwards. */
export function addNewNote(middle: Point): void {
  const { rects } = currentScene();
  const subject = rects.get(selectedKeys()[0] ?? '');
  const wanted = subject
    ? { x: subject.x, y: subject.y - NOTE.height - ROOM_TO_GROW }
    : { x: middle.x - NOTE.width / 2, y: middle.y - NOTE.height / 2 };
  const position = clearOf([...rects.values()], { ...wanted, ...NOTE }, 'y', FRAME_GAP);
  const key = keyOfNewNote(useDesigner.getState().sheet);
  if (!edit((flow) => addNote(flow, { text: '', position }), { select: { kind: 'note', key } })) return;
  reveal(key);
  startWriting(key);
}

export function startWriting(key: string): void {
  if (!useDesigner.getState().readOnly) useCanvas.setState({ writing: key });
}

export function writeNote(key: string, text: string): void {
  edit((flow) => changeNote(flow, key, { text }), { group: `write ${key}` });
}

export function useNoteText(key: string): string {
  return useDesigner(({ sheet }) => readNotes(sheet).get(key)?.text ?? '');
}
