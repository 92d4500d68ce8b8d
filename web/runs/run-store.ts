// The run that the designer shows, and the input for the next.
import { create } from 'zustand';
import type { TestInput } from '#shared/api/flows.ts';
import type { RunView } from './run-view.ts';

export interface RunState {
  readonly run: RunView | null;
  readonly testInput: TestInput;
}

export const useRun = create<RunState>(() => ({ run: null, testInput: { kind: 'text', text: '' } }));
