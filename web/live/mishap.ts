// How a card fails among the values on show.
import { useShallow } from 'zustand/react/shallow';
import type { RunFailure } from '#shared/engine/events.ts';
import type { Shown } from './shown.ts';
import { useShown } from './shown-store.ts';

export interface Mishap extends Pick<RunFailure, 'message' | 'field' | 'item' | 'line' | 'column'> {
  /** It has not happened: live values foresee it. */
  readonly isForeseen: boolean;
}

export function useMishap(key: string): Mishap | undefined {
  return useShown(useShallow((shown) => mishapOf(shown, key)));
}

function mishapOf({ source, error, cards }: Shown, key: string): Mishap | undefined {
  const isForeseen = source === 'live';
  if (error?.key === key) return { ...error, isForeseen };
  const { failure, item } = cards.get(key) ?? {};
  return isForeseen && failure ? { ...failure, item, isForeseen } : undefined;
}
