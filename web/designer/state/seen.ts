import type { Samples } from '#shared/check/analysis.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { findPlaced } from '#shared/flow/open-helper.ts';
import type { Sample } from '#shared/types/specimen.ts';
import { sameContent } from '#shared/values/compare.ts';
import type { RunView } from '../../runs/run-view.ts';

export interface Seen {
  readonly testInput: Sample | undefined;
  readonly run: RunView | null;
  readonly ranFlow: Flow | null;
}

export const NOTHING_SEEN: Seen = { testInput: undefined, run: null, ranFlow: null };

/** A card that has been edited since the run may give something else now, so its sample is left out. */
export function samplesFor(flow: Flow, { testInput, run, ranFlow }: Seen, isPast: boolean): Samples {
  const isAsItRan = (key: string): boolean =>
    ranFlow !== null && sameContent(findPlaced(ranFlow, key)?.card, findPlaced(flow, key)?.card);
  return {
    input: isPast ? run?.input : testInput,
    outputsOf: (key) => (run?.cards.has(key) && isAsItRan(key) ? run.cards.get(key)?.outputs : undefined),
    loopValuesOf: (key) => run?.frames.get(key)?.values,
  };
}
