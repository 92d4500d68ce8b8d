// A forecast, told as what differs from the one before. What is the same then stays the same object, and is not rendered.
import type { FrameShot } from '#shared/engine/snapshot.ts';
import type { Forecast, ForecastCard } from '#shared/live/forecast.ts';
import { sameContent } from '#shared/values/compare.ts';

/** A text is the key of a shot that has not changed. */
export interface ForecastChanges extends Omit<Forecast, 'cards' | 'frames'> {
  readonly cards: readonly (ForecastCard | string)[];
  readonly frames: readonly (FrameShot | string)[];
}

type Shot = ForecastCard | FrameShot;

export function byKey<T extends Shot>(shots: readonly T[] = []): ReadonlyMap<string, T> {
  return new Map(shots.map((shot) => [shot.key, shot]));
}

export function changesOf(forecast: Forecast, before: Forecast | undefined): ForecastChanges {
  return {
    ...forecast,
    cards: changed(forecast.cards, before?.cards),
    frames: changed(forecast.frames, before?.frames),
  };
}

export function withChanges(before: Forecast | undefined, changes: ForecastChanges): Forecast {
  return { ...changes, cards: filled(changes.cards, before?.cards), frames: filled(changes.frames, before?.frames) };
}

function changed<T extends Shot>(shots: readonly T[], before: readonly T[] | undefined): readonly (T | string)[] {
  const known = byKey(before);
  return shots.map((shot) => (sameContent(shot, known.get(shot.key)) ? shot.key : shot));
}

function filled<T extends Shot>(changes: readonly (T | string)[], before: readonly T[] | undefined): readonly T[] {
  const known = byKey(before);
  return changes.flatMap((change) => (typeof change === 'string' ? (known.get(change) ?? []) : change));
}
