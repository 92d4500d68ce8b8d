// Groovy with completion and error marks, as a page or as a field.
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { worstOf } from '#shared/check/problem.ts';
import { toRunError } from '#shared/runtime/errors.ts';
import { groovyAssistant } from '#shared/script/editor/groovy/assistant.ts';
import type { ScriptNames } from '#shared/script/editor/groovy/inspection.ts';
import { parseScript } from '#shared/script/languages.ts';
import type { ScriptFault } from '#shared/script/script.ts';
import { Note } from '../../designer/inspector/controls/Note.tsx';
import { CodeEditor } from '../../editor/CodeEditor.tsx';
import type { Mark, SurfaceProps } from '../../editor/surface.ts';
import { FaultList } from './FaultList.tsx';

/** A script is faulty halfway through most words. */
const PAUSE_MS = 500;

interface ScriptEditorProps extends Pick<SurfaceProps, 'label' | 'value' | 'onChange' | 'readOnly'> {
  readonly names: ScriptNames;
}

/** Fills its column. */
export function ScriptPage({ names, ...editor }: ScriptEditorProps): ReactElement {
  const marks = useMarks(editor.value, names, editor.onChange);
  return (
    <>
      <div className="min-h-0 flex-1">
        <CodeEditor {...editor} syntax="groovy" size="page" marks={marks} assistant={() => groovyAssistant(names)} />
      </div>
      <FaultList
        faults={marks.map(({ severity, line, message }) => ({ severity, message: `Line ${line}: ${message}` }))}
      />
    </>
  );
}

export function ScriptField({ names, ...editor }: ScriptEditorProps): ReactElement {
  const marks = useMarks(editor.value, names, editor.onChange);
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

function useMarks(
  source: string,
  names: ScriptNames,
  onChange: (source: string) => void,
): readonly (Mark & ScriptFault)[] {
  const [judged, setJudged] = useState(source);
  useEffect(() => {
    const timer = setTimeout(() => setJudged(source), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [source]);
  const faults = useMemo(() => faultsIn(judged, names), [judged, names]);
  if (judged !== source) return [];
  return faults.map((fault) => {
    const { position, mend } = fault;
    const fix = mend && {
      title: mend.title,
      apply: () => onChange(source.slice(0, mend.start) + mend.text + source.slice(mend.end)),
    };
    return { ...fault, ...position, fix };
  });
}

function faultsIn(source: string, { variables, service }: ScriptNames): readonly ScriptFault[] {
  const faults: ScriptFault[] = [];
  try {
    parseScript({ source }).infer({
      variables,
      service,
      shapeOf: () => undefined,
      report: (fault) => faults.push(fault),
    });
    return faults;
  } catch (error) {
    const { message, position = { line: 1, column: 1 } } = toRunError(error);
    return [{ severity: 'error', message, position }];
  }
}
