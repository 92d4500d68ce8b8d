// The values that the canvas and the inspector show: a run's, or live ones, at the items that the loops are stepped to.
import { create } from 'zustand';
import type { RunFailure } from '#shared/engine/events.ts';
import type { FrameShot, Snapshot } from '#shared/engine/snapshot.ts';
import type { Forecast, ForecastCard } from '#shared/live/forecast.ts';
import type { Sample } from '#shared/types/specimen.ts';
import type { Preview } from '#shared/values/preview.ts';
import { type CardRunView, isUnderWay, type RunView } from '../runs/run-view.ts';
import { byKey } from './changes.ts';

export type ShownCard = ForecastCard & {
  /** Live values ran out of time before this card, so it has those of the last run. */
  readonly isOld?: boolean;
};

export interface Shown {
  readonly source: 'run' | 'live';
  readonly cards: ReadonlyMap<string, ShownCard>;
  readonly frames: ReadonlyMap<string, FrameShot>;
  readonly input: Sample | undefined;
  readonly result: Preview | undefined;
  readonly error: RunFailure | undefined;
}

export const NOTHING_SHOWN: Shown = {
  source: 'run',
  cards: new Map(),
  frames: new Map(),
  input: undefined,
  result: undefined,
  error: undefined,
};

export const useShown = create<Shown>(() => NOTHING_SHOWN);

export const ANSWER_NOTES = {
  missing: 'Live values send no request and read no record. Run this card once, or pin its outputs.',
  other: 'These outputs answered another request. Run this card to see what it gets now.',
};

const shots = new WeakMap<CardRunView, ShownCard>();

/** @param snapshot Of the loops at their steps. Without it they are at their first items, which the events tell of. */
export function shownOfRun(run: RunView, snapshot: Snapshot | undefined): Shown {
  const isTold = (item: readonly number[]): boolean =>
    isUnderWay(run) || item.length === 0 || (!snapshot && item.every((index) => index === 0));
  const cards = [...run.cards].flatMap(([key, card]) => (isTold(card.item) ? [shotOf(key, card)] : []));
  const frames = [...run.frames].flatMap(([key, { item = [], total, values }]) =>
    isTold(item) ? [{ key, count: total, values }] : [],
  );
  // A replay stops at its last loop, so it does not know how the cards around that loop ended.
  const replayed = snapshot?.cards.filter(({ item }) => item.length > 0) ?? [];
  const { input, result, error } = run;
  return {
    source: 'run',
    cards: byKey([...cards, ...replayed]),
    frames: byKey<FrameShot>([...frames, ...(snapshot?.frames ?? [])]),
    input,
    result,
    error,
  };
}

export function shownOfForecast(forecast: Forecast, input: Sample | undefined, run: RunView | null): Shown {
  const { cards, frames, result, error, isCut } = forecast;
  const old = isCut && run ? [...run.cards].filter(([, { item }]) => item.length === 0) : [];
  const shown = new Map<string, ShownCard>(byKey(cards));
  for (const [key, card] of old)
    if (!shown.get(key)?.outputs) shown.set(key, { ...shotOf(key, card), failure: undefined, isOld: true });
  return { source: 'live', cards: shown, frames: byKey(frames), input, result, error };
}

/** Whether the events of a run say too little: they know no loop's size within one item of another. */
export function hasNestedLoops({ frames }: RunView): boolean {
  return [...frames.values()].some(({ item = [] }) => item.length > 1);
}

/** The same object for the same card, which so is not rendered again. */
function shotOf(key: string, card: CardRunView): ShownCard {
  const { item, inputs, outputs, status, failure: message = '' } = card;
  const shot = shots.get(card) ?? { key, item, inputs, outputs, ...(status === 'caught' && { failure: { message } }) };
  shots.set(card, shot);
  return shot;
}
