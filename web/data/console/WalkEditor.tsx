// The console's script, with completion and marks that know the forms.
import { type ReactElement, useMemo } from 'react';
import type { RunFailure } from '#shared/engine/events.ts';
import type { Forms } from '#shared/records/form.ts';
import { groovyAssistant } from '#shared/script/editor/groovy/assistant.ts';
import type { ScriptNames } from '#shared/script/editor/groovy/inspection.ts';
import { shapeOfConstant } from '#shared/types/shape-of-value.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { CodeEditor } from '../../editor/CodeEditor.tsx';
import { FaultList } from '../../editor/FaultList.tsx';
import type { Mark } from '../../editor/surface.ts';
import { useScriptMarks } from '../../editor/use-script-marks.ts';

interface WalkEditorProps {
  readonly script: string;
  readonly data: ValueObject;
  readonly forms: Forms;
  /** What this very script failed with. */
  readonly failure: RunFailure | undefined;
  readonly onChange: (script: string) => void;
}

export function WalkEditor({ script, data, forms, failure, onChange }: WalkEditorProps): ReactElement {
  const names = useMemo(
    (): ScriptNames => ({ root: shapeOfConstant({}), variables: new Map([['data', shapeOfConstant(data)]]), forms }),
    [data, forms],
  );
  const faults = useScriptMarks(script, names, onChange);
  // The failure is told below the editor, and a fault on its line would mostly repeat it.
  const listed = faults.filter(({ line }) => line !== failure?.line);
  return (
    <>
      <div className="min-h-0 flex-1">
        <CodeEditor
          label="Walk"
          syntax="groovy"
          size="page"
          value={script}
          marks={[...faults, ...marksOf(failure)]}
          assistant={() => groovyAssistant(names)}
          onChange={onChange}
        />
      </div>
      <FaultList
        faults={listed.map(({ severity, line, message }) => ({ severity, message: `Line ${line}: ${message}` }))}
      />
    </>
  );
}

function marksOf(failure: RunFailure | undefined): readonly Mark[] {
  if (failure?.line === undefined) return [];
  const { line, column = 1, message } = failure;
  return [{ line, column, message, failure: message }];
}
