// How a card fails among the values on show.
import { useShallow } from 'zustand/react/shallow';
import type { RunFailure } from '#shared/engine/events.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { useDesigner } from '../designer/state/designer-store.ts';
import { useRun } from '../runs/run-store.ts';
import type { CardRunView } from '../runs/run-view.ts';
import type { Shown } from './shown.ts';
import { useShown } from './shown.ts';

export interface Mishap extends Pick<RunFailure, 'message' | 'field' | 'item' | 'line' | 'column'> {
  /** It has not happened: live values foresee it. */
  readonly isForeseen: boolean;
  /** By a Try card. */
  readonly isCaught: boolean;
}

export function useMishap(key: string): Mishap | undefined {
  const isTried = useDesigner(({ outline }) => isInTry(outline.cards.get(key)));
  return useShown(useShallow((shown) => mishapOf(shown, key, isTried)));
}

/** How a card fared in the run. Its events tell of the first item, and a Try card may have caught it at any other. */
export function useRanAtItem(key: string): CardRunView | undefined {
  const ran = useRun(({ run }) => run?.cards.get(key));
  const shown = useShown(({ source, cards }) => (source === 'run' ? cards.get(key) : undefined));
  if (!shown || (ran?.status !== 'succeeded' && ran?.status !== 'caught')) return ran;
  if (shown.failure) return { ...ran, status: 'caught', failure: shown.failure.message };
  return shown.outputs ? { ...ran, status: 'succeeded', failure: undefined } : ran;
}

function mishapOf({ source, error, cards }: Shown, key: string, isTried: boolean): Mishap | undefined {
  const isForeseen = source === 'live';
  if (error?.key === key) return { ...error, isForeseen, isCaught: false };
  const { failure, item } = cards.get(key) ?? {};
  // Live values go on past any failure, and a run only past one that was caught.
  return failure && { ...failure, item, isForeseen, isCaught: isTried || !isForeseen };
}

function isInTry(placed: PlacedCard | undefined): boolean {
  const owner = placed?.frame.owner;
  if (!owner) return false;
  return (owner.card.card.brick === 'control.try' && owner.field === 'try') || isInTry(owner.card);
}
