// A script or a long value in a window of its own, with the available data beside it.

import { X } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { shapeOfScope } from '#shared/check/analysis.ts';
import { viewpointOf } from '#shared/flow/edits/bindings.ts';
import { chordLabel } from '../../../commands/Chord.tsx';
import type { Surface } from '../../../editor/surface.ts';
import { offsetAt } from '../../../editor/text-places.ts';
import { FieldValue } from '../../../live/FieldValue.tsx';
import { LoopSteppers } from '../../../live/LoopSteppers.tsx';
import { loopsOf } from '../../../live/stepping.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { CardIcon } from '../../../ui/CardIcon.tsx';
import { Modal, ModalDescription, ModalTitle } from '../../../ui/Dialog.tsx';
import { DataTree } from '../data/DataTree.tsx';
import { FieldEditor } from './FieldEditor.tsx';
import { FaultNotes } from './FieldNotes.tsx';
import { type FieldModel, languageOf } from './field-model.ts';
import type { Faults } from './use-faults.ts';
import { useFound } from './use-found.ts';

interface LargeEditorProps {
  readonly model: FieldModel;
  readonly faults: Faults;
  readonly onClose: () => void;
}

const TITLES = { groovy: 'Groovy', jitterbit: 'Jitterbit', value: 'A value or a template' };

export function LargeEditor({ model, faults, onClose }: LargeEditorProps): ReactElement {
  const { placed, name, analysis, draft } = model;
  const editor = useRef<Surface>(null);
  const found = useFound(model, faults);

  function focusEditor(event: Event): void {
    event.preventDefault();
    const { line, column = 1 } = faults.all.find((fault) => fault.line !== undefined) ?? {};
    const offset = line === undefined ? draft.text.length : offsetAt(draft.text, { line, column });
    editor.current?.focus({ start: offset, end: offset });
  }

  return (
    <Modal className="top-[8vh]! h-[84vh] max-h-none! w-5xl" onOpenAutoFocus={focusEditor} onClose={onClose}>
      <header className="flex items-center gap-2 border-b border-line py-2.5 pr-2.5 pl-4">
        <CardIcon brick={placed.card.brick} />
        <ModalTitle className="truncate font-semibold">
          {placed.card.id} · {name}
        </ModalTitle>
        <ModalDescription className="flex-1 truncate text-xs text-muted">
          {TITLES[languageOf(model) ?? 'value']}. Changes apply as you type, and {chordLabel('Mod+Enter')} starts a test
          run.
        </ModalDescription>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      <div className="flex min-h-0 flex-1">
        <div className="flex min-w-0 flex-1 flex-col py-1.5 pl-1">
          <div className="min-h-0 flex-1">
            <FieldEditor ref={editor} model={model} faults={faults} large />
          </div>
          <div className="space-y-1 px-3 py-1.5 empty:hidden">
            {found && <FieldValue name={name} found={found} />}
            <FaultNotes faults={faults.all} />
          </div>
        </div>
        <section aria-label="Available data" className="w-72 space-y-2 overflow-y-auto border-l border-line p-4">
          <h3 className="eyebrow">Available data</h3>
          <LoopSteppers loops={loopsOf(placed)} />
          <DataTree root={shapeOfScope(analysis, viewpointOf(placed, model.input))} />
        </section>
      </div>
    </Modal>
  );
}
