// The values on show for a node that is no card.
import type { Preview } from '#shared/values/preview.ts';
import type { Shown } from '../../live/shown.ts';
import { useShown } from '../../live/shown.ts';
import type { Sampled } from './scene/scene.ts';

export function useSample(sampled: Sampled | undefined): Preview | undefined {
  return useShown((shown) => sampled && sampleIn(shown, sampled));
}

function sampleIn({ input, result, frames }: Shown, sampled: Sampled): Preview | undefined {
  switch (sampled.of) {
    case 'input':
      // A run without input has null for it.
      return input?.value === null ? undefined : input;
    case 'result':
      return result;
    case 'loop':
      return frames.get(sampled.key)?.values;
  }
}
