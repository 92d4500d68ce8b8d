// The run that the designer shows, and the input for the next.
import { create } from 'zustand';
import type { TestInput } from '#shared/api/flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { RunView } from './run-view.ts';

export type PanelTab = 'run' | 'input' | 'problems' | 'history';

export interface RunState {
  readonly run: RunView | null;
  /** The flow as it was when that run began. */
  readonly ranFlow: Flow | null;
  readonly testInput: TestInput;
  /** A run has been asked for, and the server has not answered yet. */
  readonly isStarting: boolean;
  /** The stream of the run's events is broken. */
  readonly isCutOff: boolean;
  readonly tab: PanelTab;
}

export const NO_RUN: RunState = {
  run: null,
  ranFlow: null,
  testInput: { kind: 'text', text: '' },
  isStarting: false,
  isCutOff: false,
  tab: 'run',
};

export const useRun = create<RunState>(() => NO_RUN);
