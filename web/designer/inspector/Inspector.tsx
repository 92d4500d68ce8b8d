// The form for whatever is selected: a card, a header schema, or the flow itself.

import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { HelperSettings } from '../helper-flows/HelperSettings.tsx';
import { type DesignerState, useDesigner } from '../state/designer-store.ts';
import { CardInspector } from './card/CardInspector.tsx';
import { FlowSettings } from './FlowSettings.tsx';
import { SchemaEditor } from './schema/SchemaEditor.tsx';

export function Inspector(): ReactElement {
  const kind = useDesigner(({ selection }) => selection.kind);
  const helper = useDesigner((state) => state.helper);
  const placed = useDesigner(selectedCard);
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
      className="nokey h-full w-full overflow-x-hidden overflow-y-auto bg-surface pb-6"
    >
      {placed && <CardInspector placed={placed} />}
      {(kind === 'input' || kind === 'output') && <SchemaEditor key={kind} side={kind} />}
      {kind === 'flow' && (helper === undefined ? <FlowSettings /> : <HelperSettings name={helper} />)}
    </aside>
  );
}

/** A frame is edited on the card that owns it. */
function selectedCard({ selection, outline }: DesignerState): PlacedCard | undefined {
  if (selection.kind === 'card') return outline.cards.get(selection.key);
  return selection.kind === 'frame' ? outline.frames.get(selection.key)?.owner?.card : undefined;
}
