// The form for whatever is selected: a card or several, a note, a header schema, or the flow itself.

import { type KeyboardEvent, type ReactElement, useLayoutEffect, useRef } from 'react';
import { focusCanvas } from '../canvas/focus.ts';
import { HelperSettings } from '../helper-flows/HelperSettings.tsx';
import { useDesigner } from '../state/designer-store.ts';
import { inspectedCard } from '../state/selected-card.ts';
import { CardInspector } from './card/CardInspector.tsx';
import { FlowSettings } from './FlowSettings.tsx';
import { NoteInspector } from './NoteInspector.tsx';
import { SeveralInspector } from './SeveralInspector.tsx';
import { SchemaEditor } from './schema/SchemaEditor.tsx';

export function Inspector(): ReactElement {
  const selection = useDesigner((state) => state.selection);
  const { kind } = selection;
  const helper = useDesigner((state) => state.helper);
  const placed = useDesigner(inspectedCard);
  const panel = useRef<HTMLElement>(null);
  const subject = placed?.key ?? kind;

  useLayoutEffect(() => {
    if (subject) panel.current?.scrollTo(0, 0);
  }, [subject]);

  return (
    // `nokey` keeps React Flow from taking keys that are pressed here, such as Delete, for the canvas.
    <aside
      ref={panel}
      aria-label="Inspector"
      onKeyDown={leaveOnEscape}
      className="nokey h-full w-full overflow-x-hidden overflow-y-auto bg-surface pb-6"
    >
      {placed && <CardInspector placed={placed} />}
      {(kind === 'input' || kind === 'output') && <SchemaEditor key={kind} side={kind} />}
      {selection.kind === 'several' && <SeveralInspector keys={selection.keys} />}
      {selection.kind === 'note' && <NoteInspector noteKey={selection.key} />}
      {kind === 'flow' && (helper === undefined ? <FlowSettings /> : <HelperSettings name={helper} />)}
    </aside>
  );
}

/**
 * Not from a code editor, where Escape is pressed out of habit and the next keys would edit the canvas. It waits for a
 * box to take back what was typed.
 */
function leaveOnEscape({ key, target, currentTarget, defaultPrevented }: KeyboardEvent): void {
  const isOwn = target instanceof Element && currentTarget.contains(target) && !target.closest('[data-editor]');
  if (key === 'Escape' && isOwn && !defaultPrevented) queueMicrotask(focusCanvas);
}
