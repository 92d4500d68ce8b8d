// What is known of the flow's data: from its schema, the test input and the run on show.
import { useMemo } from 'react';
import type { TestInput } from '#shared/api/flows.ts';
import { Scope } from '#shared/script/completion/scope.ts';
import { parseJson } from '#shared/values/json.ts';
import { JsonError } from '#shared/values/json-error.ts';
import { type Preview, preview } from '#shared/values/preview.ts';
import { useRun } from '../../../runs/run-store.ts';
import { useDesigner } from '../../state/designer-store.ts';

export function useScope(): Scope {
  const flow = useDesigner((state) => state.flow);
  const isPast = useDesigner((state) => state.readOnly);
  const run = useRun((state) => state.run);
  const testInput = useRun((state) => state.testInput);
  const nextInput = useMemo(() => previewOf(testInput), [testInput]);
  return useMemo(
    () =>
      new Scope(flow, {
        input: (isPast ? undefined : nextInput) ?? run?.input,
        outputsOf: (key) => run?.cards.get(key)?.outputs,
        loopValuesOf: (key) => run?.frames.get(key)?.values,
      }),
    [flow, isPast, run, nextInput],
  );
}

function previewOf(input: TestInput): Preview | undefined {
  if (input.kind === 'file') return input.file.preview;
  try {
    return preview(parseJson(input.text));
  } catch (error) {
    if (error instanceof JsonError) return undefined;
    throw error;
  }
}
