// Which loops decide what a card shows, and the ways to step them.

import type { RunFailure } from '#shared/engine/events.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { namedCall } from '#shared/flow/named-call.ts';
import { callsOf, findPlaced } from '#shared/flow/open-helper.ts';
import { type Frame, fieldOfFrame, loopsAround, type PlacedCard } from '#shared/flow/outline.ts';
import { goTo, useDesigner } from '../designer/state/designer-store.ts';
import { inspectedCard } from '../designer/state/selected-card.ts';
import { stepTo, useLive } from './live-store.ts';
import { useShown } from './shown.ts';

/** Outermost first. A card that calls a flow by name for each item is inside its own loop. */
export function loopsOf(placed: PlacedCard): readonly Frame[] {
  return loopsAround(namedCall(placed)?.viewpoint ?? placed);
}

/** Those around the first call of a helper, which is the call that its cards show. */
export function loopsOfHelper(flow: Flow, name: string): readonly Frame[] {
  const [call] = callsOf(flow, name);
  const caller = call && findPlaced(flow, call.key);
  return caller ? loopsAround(namedCall(caller, call.input)?.viewpoint ?? caller) : [];
}

/** The key of the innermost loop that the selection runs or stands in, if it has items. */
export function selectedLoop(): string | undefined {
  const { flow, helper } = useDesigner.getState();
  const placed = inspectedCard();
  const loops = [
    ...(helper === undefined ? [] : loopsOfHelper(flow, helper)),
    ...(placed ? [...loopsOf(placed), ...placed.frames.filter((own) => fieldOfFrame(own)?.isLoop)] : []),
  ];
  return loops.findLast(({ key }) => countOf(key) > 0)?.key;
}

export function stepBy(loop: string | undefined, by: number): void {
  if (loop !== undefined) stepWithin(loop, (useLive.getState().steps.get(loop) ?? 0) + by);
}

export function stepWithin(loop: string, index: number): void {
  stepTo([[loop, Math.max(0, Math.min(index, countOf(loop) - 1))]]);
}

/** Steps every loop around the card that failed, and goes to its field. */
export function goToFailure(failure: RunFailure | undefined): void {
  if (failure?.key === undefined) return;
  const { key, field, line, column, loops = [], item = [] } = failure;
  stepTo(loops.map((loop, depth) => [loop, item[depth] ?? 0]));
  goTo({ key, field, line, column });
}

function countOf(loop: string): number {
  return useShown.getState().frames.get(loop)?.count ?? 0;
}
