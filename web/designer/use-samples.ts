// Gives the checker the values that it can take shapes from: the test input, and those of the run on show.
import { useEffect } from 'react';
import type { TestInput } from '#shared/api/flows.ts';
import { type Sample, sampleOf } from '#shared/types/specimen.ts';
import { JsonError } from '#shared/values/json-error.ts';
import { type RunState, useRun } from '../runs/run-store.ts';
import { readTypedInput } from '../runs/typed-input.ts';
import { setSeen } from './state/designer-store.ts';

export function useSamples(): void {
  useEffect(() => {
    let testInput = sampleOfInput(useRun.getState().testInput);
    const tell = ({ run, ranFlow }: RunState): void => setSeen({ testInput, run, ranFlow });
    tell(useRun.getState());
    return useRun.subscribe((state, before) => {
      const hasNewInput = state.testInput !== before.testInput;
      if (hasNewInput) testInput = sampleOfInput(state.testInput);
      if (hasNewInput || hasNewValues(state, before)) tell(state);
    });
  }, []);
}

/** Most events of a run only count items. */
function hasNewValues({ run }: RunState, { run: before }: RunState): boolean {
  if (!run || !before || run.id !== before.id || run.input !== before.input) return run !== before;
  return (
    [...run.cards].some(([key, { outputs }]) => outputs !== before.cards.get(key)?.outputs) ||
    [...run.frames].some(([key, { values }]) => values !== before.frames.get(key)?.values)
  );
}

function sampleOfInput(input: TestInput): Sample | undefined {
  if (input.kind === 'file') return input.file.preview;
  const value = readTypedInput(input.text);
  return value === null || value instanceof JsonError ? undefined : sampleOf(value);
}
