// A sticky note: plain text, written in place.
import { type KeyboardEvent, type ReactElement, useCallback } from 'react';
import { type NodeProps, NodeResizeControl, type OnResize } from 'reactflow';
import { changeNote } from '#shared/flow/edits/notes.ts';
import { edit, useDesigner } from '../../state/designer-store.ts';
import { useCanvas } from '../canvas-store.ts';
import { focusCanvas } from '../focus.ts';
import { LEAST_NOTE } from '../geometry/measures.ts';
import { useNoteText, writeNote } from '../notes.ts';
import type { NoteNode } from '../scene/scene.ts';
import { useIsSelected } from '../selection.ts';

export function NoteView({ id: key, data }: NodeProps<NoteNode>): ReactElement {
  const isSelected = useIsSelected(key);
  const isWriting = useCanvas(({ writing }) => writing === key);
  const readOnly = useDesigner((state) => state.readOnly);
  const resize = useCallback<OnResize>(
    (_event, { width: x, height: y }) =>
      void edit((flow) => changeNote(flow, key, { size: { x, y } }), { group: `resize ${key}` }),
    [key],
  );
  return (
    <div className="note" aria-current={isSelected}>
      {isWriting ? (
        <Writing noteKey={key} />
      ) : (
        <p className="note-text overflow-hidden">
          {data.text || <span className="text-muted">Double-click to write</span>}
        </p>
      )}
      {isSelected && !readOnly && (
        <NodeResizeControl
          className="note-corner"
          minWidth={LEAST_NOTE.width}
          minHeight={LEAST_NOTE.height}
          onResize={resize}
        />
      )}
    </div>
  );
}

function Writing({ noteKey }: { readonly noteKey: string }): ReactElement {
  return (
    <textarea
      ref={focusEnd}
      aria-label="Note"
      placeholder="Write a note"
      className="note-text nodrag nopan nowheel resize-none outline-none! placeholder:text-muted"
      value={useNoteText(noteKey)}
      onChange={({ target }) => writeNote(noteKey, target.value)}
      onBlur={() => useCanvas.setState({ writing: null })}
      onKeyDown={keepKeys}
    />
  );
}

function focusEnd(box: HTMLTextAreaElement | null): void {
  box?.focus({ preventScroll: true });
  box?.setSelectionRange(box.value.length, box.value.length);
}

function keepKeys(event: KeyboardEvent): void {
  event.stopPropagation();
  if (event.key === 'Escape') focusCanvas();
}
