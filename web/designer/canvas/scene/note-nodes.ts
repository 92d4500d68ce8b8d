// The nodes of the sticky notes. Like all nodes they are not measured, so the height of their text is estimated.
import type { Flow } from '#shared/flow/flow.ts';
import { type Note, readNotes } from '#shared/flow/notes.ts';
import { shorten } from '#shared/values/text.ts';
import { LEAST_NOTE, NOTE } from '../geometry/measures.ts';
import type { Size } from '../geometry/rect.ts';
import { LAYERS, type NoteNode } from './scene.ts';

const PADDING = 24;
const LINE_HEIGHT = 20;
/** On the wide side, since lines break between words. */
const LETTER_WIDTH = 7.4;
/** A longer text scrolls, unless the user makes room for it. */
const TALLEST = 480;
const LONGEST_LABEL = 60;

export function noteNodes(flow: Flow): readonly NoteNode[] {
  return [...readNotes(flow)].map(([id, note]) => {
    const size = sizeOf(note);
    return {
      id,
      type: 'note',
      ariaLabel: `Note ${shorten(note.text, LONGEST_LABEL)}`.trim(),
      ariaRole: 'group',
      position: note.position,
      ...size,
      measured: size,
      zIndex: LAYERS.note,
      handles: [],
      data: { text: note.text },
    };
  });
}

function sizeOf({ text, size }: Note): Size {
  const width = Math.max(size?.x ?? NOTE.width, LEAST_NOTE.width);
  const perLine = (width - PADDING) / LETTER_WIDTH;
  const lines = text.split('\n').reduce((count, line) => count + Math.max(1, Math.ceil(line.length / perLine)), 0);
  const needed = Math.min(PADDING + lines * LINE_HEIGHT, TALLEST);
  return { width, height: Math.max(size?.y ?? NOTE.height, needed) };
}
