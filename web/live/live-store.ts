// Live values, and the item that each loop is stepped to.

import { create } from 'zustand';
import type { Steps } from '#shared/engine/watcher.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Forecast } from '#shared/live/forecast.ts';
import { recall, remember } from '../ui/preferences.ts';

export interface LiveState {
  /** With the flow that it is of. */
  readonly latest: { readonly forecast: Forecast; readonly flow: Flow } | null;
  /** Why there is no forecast. */
  readonly hindrance: string | null;
  readonly steps: Steps;
}

export const NOT_LIVE: LiveState = { latest: null, hindrance: null, steps: new Map() };

export const useLive = create<LiveState>(() => NOT_LIVE);

export const useLiveSwitch = create<{ readonly isOn: boolean }>(() => ({ isOn: recall('live') !== false }));

export function toggleLive(): void {
  const isOn = !useLiveSwitch.getState().isOn;
  useLiveSwitch.setState({ isOn });
  remember('live', isOn);
}

/** Takes an index for each of some loops, by the keys of their frames. The others stay where they are. */
export function stepTo(indexes: Iterable<readonly [string, number]>): void {
  const steps = [...new Map([...useLive.getState().steps, ...indexes])];
  useLive.setState({ steps: new Map(steps.filter(([, index]) => index > 0)) });
}
