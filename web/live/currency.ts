// Whether the run on show says what the flow does now, in which case nothing needs working out.

import type { Flow } from '#shared/flow/flow.ts';
import { sameContent } from '#shared/values/compare.ts';
import { RUN_PARTS, useDesigner } from '../designer/state/designer-store.ts';
import { useRun } from '../runs/run-store.ts';
import { isUnderWay } from '../runs/run-view.ts';
import { useLiveSwitch } from './live-store.ts';

export function runsTheSame(one: Flow, other: Flow): boolean {
  return RUN_PARTS.every((part) => sameContent(one[part], other[part]));
}

export function wantsLiveValues(): boolean {
  const { flow, readOnly } = useDesigner.getState();
  const { run, ranFlow, ranInput, preferredTo, ranMode, testInput } = useRun.getState();
  if (!useLiveSwitch.getState().isOn || readOnly || isUnderWay(run)) return false;
  const standsForInput = ranInput === testInput || preferredTo === testInput;
  return !ranFlow || !standsForInput || ranMode.until !== undefined || !runsTheSame(flow, ranFlow);
}
