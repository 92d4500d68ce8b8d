// The values that the checker takes shapes from.
import type { Samples } from '#shared/check/analysis.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { findPlaced } from '#shared/flow/open-helper.ts';
import { sampleTriggerOf } from '#shared/triggers/sample.ts';
import { type Sample, sampleOf } from '#shared/types/specimen.ts';
import { sameContent } from '#shared/values/compare.ts';
import { isObject, type ValueObject } from '#shared/values/value.ts';
import { NOTHING_SHOWN, type Shown } from '../../live/shown.ts';
import type { RunView } from '../../runs/run-view.ts';

export interface Seen {
  readonly testInput: Sample | undefined;
  readonly run: RunView | null;
  readonly ranFlow: Flow | null;
  /** The shown values come from the run's input, and not from the test input. */
  readonly isOfRunInput: boolean;
  readonly shown: Shown;
  /** The flow that the shown values are of. */
  readonly shownFlow: Flow | null;
}

export const NOTHING_SEEN: Seen = {
  testInput: undefined,
  run: null,
  ranFlow: null,
  isOfRunInput: false,
  shown: NOTHING_SHOWN,
  shownFlow: null,
};

const partSamples = new WeakMap<ValueObject, Sample>();

/** Of a pin, or of the trigger's sample. */
function sampleOfPart(part: ValueObject): Sample {
  const sample = partSamples.get(part) ?? sampleOf(part);
  partSamples.set(part, sample);
  return sample;
}

/** A card that has been edited may give something else now, so its sample from before is left out. */
export function samplesFor(flow: Flow, seen: Seen, isPast: boolean): Samples {
  const { testInput, run, ranFlow, isOfRunInput, shown, shownFlow } = seen;
  function outputsOf(key: string): Sample | undefined {
    const card = findPlaced(flow, key)?.card;
    if (card?.pin && !isPast) return sampleOfPart(card.pin);
    const isAsIn = (other: Flow | null): boolean => other !== null && sameContent(findPlaced(other, key)?.card, card);
    const now = shown.cards.get(key);
    if (now?.outputs && now.answer !== 'other' && isAsIn(shownFlow)) return now.outputs;
    const ran = run?.cards.get(key)?.outputs;
    return ran && isAsIn(ranFlow) ? ran : undefined;
  }
  const trigger = sampleTriggerOf(flow);
  return {
    input: isPast || isOfRunInput ? run?.input : testInput,
    trigger: isObject(trigger) && !isPast ? sampleOfPart(trigger) : undefined,
    outputsOf,
    loopValuesOf: (key) => shown.frames.get(key)?.values ?? run?.frames.get(key)?.values,
  };
}

/** Most events of a run only count items, which tells the checker nothing. */
export function seesTheSame(one: Seen, other: Seen): boolean {
  const sameValues = (a: Valued | null, b: Valued | null): boolean =>
    a === b ||
    (a !== null &&
      b !== null &&
      agree(a.cards, b.cards, (card) => card?.outputs) &&
      agree(a.frames, b.frames, (frame) => frame?.values));
  return (
    one.testInput === other.testInput &&
    one.isOfRunInput === other.isOfRunInput &&
    one.ranFlow === other.ranFlow &&
    one.shownFlow === other.shownFlow &&
    one.run?.input === other.run?.input &&
    sameValues(one.run, other.run) &&
    sameValues(one.shown, other.shown)
  );
}

interface Valued {
  readonly cards: ReadonlyMap<string, { readonly outputs?: Sample }>;
  readonly frames: ReadonlyMap<string, { readonly values?: Sample }>;
}

function agree<T>(one: ReadonlyMap<string, T>, other: ReadonlyMap<string, T>, on: (entry?: T) => unknown): boolean {
  return [...one.keys(), ...other.keys()].every((key) => on(one.get(key)) === on(other.get(key)));
}
