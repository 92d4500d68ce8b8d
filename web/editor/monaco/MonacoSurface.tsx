// One Monaco editor, kept in step with its props.
import { difference } from '../text-places.ts';
import './setup.ts';
import { Editor } from '@monaco-editor/react';
import { editor } from 'monaco-editor/editor';
import { type ReactElement, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { leastHeight, METRICS, type Surface, type SurfaceProps } from '../surface.ts';
import { chipsIn, failedLinesIn, showMarks } from './decorations.ts';
import { registerField } from './fields.ts';
import { bindKeys } from './keys.ts';
import { optionsFor } from './options.ts';
import { rangeOf } from './range.ts';
import { THEME } from './theme.ts';

export interface LiveSurface extends Surface {
  /** Opens the list of suggestions, if there are any. */
  suggest(): void;
}

interface MonacoSurfaceProps extends SurfaceProps {
  readonly onReady: (surface: LiveSurface) => void;
}

export function MonacoSurface(props: MonacoSurfaceProps): ReactElement {
  const { label, value, syntax, size, readOnly = false } = props;
  const options = useMemo(() => optionsFor(size, label, readOnly), [size, label, readOnly]);
  const [contentHeight, setContentHeight] = useState(0);
  const latest = useRef(props);
  const follow = useRef<() => void>(null);

  useLayoutEffect(() => {
    latest.current = props;
    follow.current?.();
  });

  function mount(view: editor.IStandaloneCodeEditor): void {
    const model = view.getModel();
    if (!model) return;
    const current = (): SurfaceProps => latest.current;
    model.setEOL(editor.EndOfLineSequence.LF);
    registerField(model, current);
    bindKeys(view, current);
    follow.current = connect(view, model, current);
    view.layout();
    view.setPosition(model.getPositionAt(size === 'page' ? 0 : model.getValueLength()));
    view.onDidContentSizeChange((event) => setContentHeight(event.contentHeight));
    setContentHeight(view.getContentHeight());
    follow.current();
    latest.current.onReady(surfaceOf(view, model));
  }

  return (
    <Editor
      defaultValue={value}
      language={syntax}
      theme={THEME}
      options={options}
      height={size === 'page' ? '100%' : Math.min(Math.max(contentHeight, leastHeight(size)), METRICS.tallest)}
      loading={null}
      saveViewState={false}
      onMount={mount}
    />
  );
}

/**
 * Reports the user's changes, and gives the function that takes in changes from outside. The wrapper's own `value`
 * would replace the whole text, after the next paint: that moves the cursor, and can undo a newer keystroke.
 */
function connect(
  view: editor.IStandaloneCodeEditor,
  model: editor.ITextModel,
  current: () => SurfaceProps,
): () => void {
  const decorations = view.createDecorationsCollection();
  let known = model.getValue();
  let isFollowing = false;
  let drawn: string | undefined;

  view.onDidChangeModelContent(() => {
    if (isFollowing) return;
    known = model.getValue();
    current().onChange(known);
  });

  return () => {
    const { value, syntax, marks = [] } = current();
    if (value !== known) {
      const change = difference(model.getValue(), value.replace(/\r\n?/g, '\n'));
      isFollowing = true;
      model.pushStackElement();
      model.pushEditOperations(null, [{ range: rangeOf(model, change), text: change.text }], () => null);
      model.pushStackElement();
      isFollowing = false;
      known = value;
    }
    // Drawing them anew would close a hover, and most renders change none of them.
    const wanted = JSON.stringify([model.getVersionId(), syntax, marks]);
    if (wanted === drawn) return;
    drawn = wanted;
    const failedLines = failedLinesIn(model, current());
    decorations.set([...chipsIn(model, syntax), ...failedLines]);
    showMarks(model, marks);
    if (failedLines[0]) view.revealLineInCenterIfOutsideViewport(failedLines[0].range.startLineNumber);
  };
}

function surfaceOf(view: editor.IStandaloneCodeEditor, model: editor.ITextModel): LiveSurface {
  return {
    focus(selection): void {
      view.focus();
      if (!selection) return;
      const range = rangeOf(model, selection);
      view.setSelection(range);
      view.revealRange(range);
    },
    insert(text): void {
      view.pushUndoStop();
      view.trigger('insert', 'type', { text });
      view.pushUndoStop();
    },
    reveal: (offset) => view.revealLineNearTop(model.getPositionAt(offset).lineNumber),
    suggest: () => view.trigger('handover', 'editor.action.triggerSuggest', { auto: true }),
  };
}
