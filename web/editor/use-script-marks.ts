// The faults of a script that stands outside a flow, as marks for its editor.

import { useMemo } from 'react';
import { toRunError } from '#shared/runtime/errors.ts';
import type { ScriptNames } from '#shared/script/editor/groovy/inspection.ts';
import { parseScript } from '#shared/script/languages.ts';
import type { ScriptFault } from '#shared/script/script.ts';
import { useSettled } from '../ui/use-settled.ts';
import type { Mark } from './surface.ts';

/** A script is faulty halfway through most words. */
const PAUSE_MS = 500;

export function useScriptMarks(
  source: string,
  names: ScriptNames,
  onChange: (source: string) => void,
): readonly (Mark & ScriptFault)[] {
  const judged = useSettled(source, PAUSE_MS);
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

function faultsIn(source: string, { variables, service, forms }: ScriptNames): readonly ScriptFault[] {
  const faults: ScriptFault[] = [];
  try {
    parseScript({ source }).infer({
      variables,
      service,
      forms,
      shapeOf: () => undefined,
      report: (fault) => faults.push(fault),
    });
    return faults;
  } catch (error) {
    const { message, position = { line: 1, column: 1 } } = toRunError(error);
    return [{ severity: 'error', message, position }];
  }
}
