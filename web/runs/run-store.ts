// The run that the designer shows, and the input for the next.

import { create } from 'zustand';
import type { TestInput } from '#shared/api/flows.ts';
import type { RunMode } from '#shared/engine/mode.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { RunView } from './run-view.ts';

export const TABS = [
  { tab: 'run', title: 'Run' },
  { tab: 'input', title: 'Test input' },
  { tab: 'problems', title: 'Problems' },
  { tab: 'tests', title: 'Tests' },
  { tab: 'history', title: 'History' },
] as const;

export type PanelTab = (typeof TABS)[number]['tab'];

export interface RunState {
  readonly run: RunView | null;
  /** The flow as it was when that run began. */
  readonly ranFlow: Flow | null;
  readonly ranMode: RunMode;
  /** The test input that it had. `null` if it had another input. */
  readonly ranInput: TestInput | null;
  /** The test input whose live values give way to it, whatever input it had. */
  readonly preferredTo: TestInput | null;
  /** The ids of the latest runs that have ended, the oldest first. Live values borrow their answers. */
  readonly lenders: readonly string[];
  readonly testInput: TestInput;
  /** The flow has just been opened, and the run to show with it is being fetched. */
  readonly isOpening: boolean;
  /** A run has been asked for, and the server has not answered yet. */
  readonly isStarting: boolean;
  /** The stream of the run's events is broken. */
  readonly isCutOff: boolean;
  readonly tab: PanelTab;
}

export const NO_RUN: RunState = {
  run: null,
  ranFlow: null,
  ranMode: {},
  ranInput: null,
  preferredTo: null,
  lenders: [],
  testInput: { kind: 'text', text: '' },
  isOpening: false,
  isStarting: false,
  isCutOff: false,
  tab: 'run',
};

export const useRun = create<RunState>(() => NO_RUN);
