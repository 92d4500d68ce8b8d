// The open flow as JSON. Text that is a flow is an edit like any other; until it is, the flow stays as it was.

import { Maximize2, Minimize2, X } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { create } from 'zustand';
import type { Flow } from '#shared/flow/flow.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { isPressed } from '../../commands/keys.ts';
import { CodeEditor } from '../../editor/CodeEditor.tsx';
import type { Mark, Surface } from '../../editor/surface.ts';
import { offsetAt } from '../../editor/text-places.ts';
import { Banner } from '../../ui/Banner.tsx';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useAskBeforeLeaving } from '../../ui/unsaved.tsx';
import { DESIGNER_COMMANDS } from '../commands.ts';
import { toggleJson, usePanes } from '../panes.ts';
import { editFile, useDesigner } from '../state/designer-store.ts';
import { withSharedParts } from '../state/shared-parts.ts';
import { marksOfProblems, offsetOfCard, readFlowText } from './flow-text.ts';

interface Typed {
  readonly text: string;
  /** The text stands for as long as this is the flow. */
  readonly over: Flow;
  readonly fault?: Mark;
}

/** It outlives the view, so that closing that loses no half-written text. */
const useTyped = create<{ readonly typed: Typed | undefined }>(() => ({ typed: undefined }));

export function FlowJson(): ReactElement {
  const file = useDesigner((state) => state.file);
  const readOnly = useDesigner((state) => state.readOnly);
  const problems = useDesigner((state) => state.problems);
  const selected = useDesigner(({ selection }) => (selection.kind === 'card' ? selection.key : undefined));
  const typed = useTyped((state) => (state.typed?.over.name === file.name ? state.typed : undefined));
  const current = typed?.over === file ? typed : undefined;
  const text = useMemo(() => current?.text ?? stringifyJson(file, 2), [current, file]);
  const fault = current?.fault;
  const marks = useMemo(() => (fault ? [fault] : marksOfProblems(text, file, problems)), [fault, text, file, problems]);
  const editor = useRef<Surface>(null);
  useAskBeforeLeaving(fault !== undefined);

  const reveal = useEffectEvent((key: string) => {
    const offset = offsetOfCard(text, file, key);
    if (offset !== undefined) editor.current?.reveal?.(offset);
  });
  useEffect(() => {
    if (selected !== undefined) reveal(selected);
  }, [selected]);

  /** A text with a fault is in no history of the flow, so the editor undoes it by itself. */
  function shareHistory(event: KeyboardEvent): void {
    const command = DESIGNER_COMMANDS.find(({ keys }) => keys?.some((chord) => isPressed(chord, event.nativeEvent)));
    if (!command || fault) return;
    event.preventDefault();
    event.stopPropagation();
    command.run();
  }

  function goToFault(mark: Mark): void {
    const offset = offsetAt(text, mark);
    editor.current?.focus({ start: offset, end: offset });
  }

  return (
    <section aria-label="JSON view" className="flex h-full flex-col bg-surface" onKeyDownCapture={shareHistory}>
      <Header />
      <div className="min-h-0 flex-1">
        <CodeEditor
          ref={editor}
          label="The flow as JSON"
          syntax="json"
          size="page"
          value={text}
          marks={marks}
          readOnly={readOnly}
          onChange={type}
        />
      </div>
      {fault && (
        <Banner
          tone="bad"
          actions={
            <Button small onClick={forget}>
              Revert
            </Button>
          }
        >
          <button type="button" className="font-medium underline" onClick={() => goToFault(fault)}>
            Line {fault.line}
          </button>
          : {fault.message} The flow keeps its last sound state.
        </Banner>
      )}
      {typed?.fault && !current && !readOnly && (
        <Banner
          tone="warn"
          actions={
            <>
              <Button small onClick={() => type(typed.text)}>
                Bring it back
              </Button>
              <IconButton icon={X} label="Discard the unfinished text" onClick={forget} />
            </>
          }
        >
          The flow changed, so your unfinished text was set aside.
        </Banner>
      )}
    </section>
  );
}

function Header(): ReactElement {
  const isAlone = usePanes(({ json }) => json === 'alone');
  return (
    <div className="flex h-9 shrink-0 items-center border-b border-line pr-1.5 pl-3">
      <h2 className="eyebrow mr-auto">The flow as JSON</h2>
      <IconButton
        icon={isAlone ? Minimize2 : Maximize2}
        label={isAlone ? 'Show it beside the canvas' : 'Show it in place of the canvas'}
        onClick={() => usePanes.setState({ json: isAlone ? 'beside' : 'alone' })}
      />
      <IconButton icon={X} label="Close the JSON view" onClick={toggleJson} />
    </div>
  );
}

function type(text: string): void {
  const read = readFlowText(text, useDesigner.getState().file.name);
  if ('flow' in read) editFile((flow) => withSharedParts(flow, read.flow), { group: 'JSON view' });
  useTyped.setState({ typed: { text, over: useDesigner.getState().file, ...('fault' in read && read) } });
}

function forget(): void {
  useTyped.setState({ typed: undefined });
}
