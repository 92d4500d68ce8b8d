// Groovy with completion and error marks, as a page or as a field.

import type { ReactElement } from 'react';
import { worstOf } from '#shared/check/problem.ts';
import type { RunFailure } from '#shared/engine/events.ts';
import { groovyAssistant } from '#shared/script/editor/groovy/assistant.ts';
import type { ScriptNames } from '#shared/script/editor/groovy/inspection.ts';
import { Note } from '../ui/Note.tsx';
import { CodeEditor } from './CodeEditor.tsx';
import { FaultList } from './FaultList.tsx';
import type { Mark, SurfaceProps } from './surface.ts';
import { useScriptMarks } from './use-script-marks.ts';

interface ScriptEditorProps extends Pick<SurfaceProps, 'label' | 'value' | 'onChange' | 'readOnly'> {
  readonly names: ScriptNames;
}

interface ScriptPageProps extends ScriptEditorProps {
  /** What this very script failed with. It is marked here, and told elsewhere. */
  readonly failure?: RunFailure;
}

/** Fills its column. */
export function ScriptPage({ names, failure, ...editor }: ScriptPageProps): ReactElement {
  const faults = useScriptMarks(editor.value, names, editor.onChange);
  const marks = [...faults, ...marksOf(failure)];
  // A fault on the line of the failure would mostly repeat it.
  const listed = faults.filter(({ line }) => line !== failure?.line);
  return (
    <>
      <div className="min-h-0 flex-1">
        <CodeEditor {...editor} syntax="groovy" size="page" marks={marks} assistant={() => groovyAssistant(names)} />
      </div>
      <FaultList
        faults={listed.map(({ severity, line, message }) => ({ severity, message: `Line ${line}: ${message}` }))}
      />
    </>
  );
}

export function ScriptField({ names, ...editor }: ScriptEditorProps): ReactElement {
  const marks = useScriptMarks(editor.value, names, editor.onChange);
  const worst = worstOf(marks);
  return (
    <>
      <CodeEditor
        {...editor}
        syntax="groovy"
        size="line"
        breaksLines
        marks={marks}
        severity={worst?.severity}
        assistant={() => groovyAssistant(names)}
      />
      {worst && <Note tone={worst.severity}>{worst.message}</Note>}
    </>
  );
}

function marksOf(failure: RunFailure | undefined): readonly Mark[] {
  if (failure?.line === undefined) return [];
  const { line, column = 1, message } = failure;
  return [{ line, column, message, failure: message }];
}
