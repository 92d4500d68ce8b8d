// The values that the run on show has for a node that is no card.
import type { Preview } from '#shared/values/preview.ts';
import { useRun } from '../../runs/run-store.ts';
import type { RunView } from '../../runs/run-view.ts';
import type { Sampled } from './scene/scene.ts';

export function useSample(sampled: Sampled | undefined): Preview | undefined {
  return useRun(({ run }) => (run && sampled ? sampleIn(run, sampled) : undefined));
}

function sampleIn(run: RunView, sampled: Sampled): Preview | undefined {
  switch (sampled.of) {
    case 'input':
      // A run without input has null for it.
      return run.input?.value === null ? undefined : run.input;
    case 'result':
      return run.result;
    case 'loop':
      return run.frames.get(sampled.key)?.values;
  }
}
