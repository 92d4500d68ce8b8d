// Keeps the shown values up to date, and hands them to the checker, which takes shapes from them.

import type { TestInput } from '#shared/api/flows.ts';
import type { Sample } from '#shared/types/specimen.ts';
import { setSeen, useDesigner } from '../designer/state/designer-store.ts';
import { type Seen, seesTheSame } from '../designer/state/seen.ts';
import { useRun } from '../runs/run-store.ts';
import { sampleOfInput } from '../runs/typed-input.ts';
import { wantsLiveValues } from './currency.ts';
import { NOT_LIVE, stepTo, useLive } from './live-store.ts';
import { NOTHING_SHOWN, type Shown, shownOfForecast, shownOfRun, useShown } from './shown.ts';
import { useSnapshot } from './snapshots.ts';

/** Until the returned function is called. */
export function keepShowing(): () => void {
  let input: { readonly of: TestInput; readonly sample: Sample | undefined } | undefined;

  function update(): void {
    const { testInput, run, ranFlow, preferredTo } = useRun.getState();
    if (input?.of !== testInput) input = { of: testInput, sample: sampleOfInput(testInput) };
    const shown = currentlyShown(input.sample);
    useShown.setState(shown);

    const shownFlow = shown.source === 'live' ? (useLive.getState().latest?.flow ?? null) : ranFlow;
    const isOfRunInput = shown.source === 'run' && preferredTo === testInput;
    const next: Seen = { testInput: input.sample, run, ranFlow, isOfRunInput, shown, shownFlow };
    if (!seesTheSame(next, useDesigner.getState().seen)) setSeen(next);
  }

  function updateAndFit(): void {
    update();
    fitSteps();
  }

  const stops = [
    useRun.subscribe(update),
    useDesigner.subscribe(({ readOnly }, before) => readOnly !== before.readOnly && update()),
    useSnapshot.subscribe(({ taken }, before) => {
      if (taken !== before.taken) (taken?.steps === useLive.getState().steps ? updateAndFit : update)();
    }),
    useLive.subscribe(({ latest }, before) => latest !== before.latest && updateAndFit()),
  ];
  update();
  return () => {
    for (const stop of stops) stop();
    useLive.setState(NOT_LIVE);
    useShown.setState(NOTHING_SHOWN);
  };
}

function currentlyShown(testInput: Sample | undefined): Shown {
  const { run } = useRun.getState();
  const { latest } = useLive.getState();
  const { taken } = useSnapshot.getState();
  if (latest && wantsLiveValues()) return shownOfForecast(latest.forecast, testInput, run);
  if (!run) return NOTHING_SHOWN;
  return shownOfRun(run, taken?.runId === run.id ? taken.snapshot : undefined);
}

/** A loop may have fewer items than it had: in another item of the loop around it, or after an edit. */
function fitSteps(): void {
  const { frames } = useShown.getState();
  const past = [...useLive.getState().steps].flatMap(([key, index]) => {
    const count = frames.get(key)?.count ?? 0;
    return count > 0 && index >= count ? [[key, count - 1] as const] : [];
  });
  if (past.length > 0) stepTo(past);
}
