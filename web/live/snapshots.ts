// Fetches the values of an ended run at the items that its loops are stepped to.
import { toast } from 'sonner';
import { create } from 'zustand';
import type { Snapshot } from '#shared/engine/snapshot.ts';
import type { Steps } from '#shared/engine/watcher.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { getSnapshot } from '../api/runs.ts';
import { useRun } from '../runs/run-store.ts';
import { isUnderWay } from '../runs/run-view.ts';
import { useLive } from './live-store.ts';
import { hasNestedLoops } from './shown.ts';

interface Subject {
  readonly runId: string;
  readonly steps: Steps;
}

export interface SnapshotState {
  readonly taken: (Subject & { readonly snapshot: Snapshot }) | null;
  readonly isFetching: boolean;
}

export const useSnapshot = create<SnapshotState>(() => ({ taken: null, isFetching: false }));

/** Each is a replay on the server, so they are asked for one at a time, and steps made meanwhile are skipped. */
export function keepSnapshots(): () => void {
  let asked: Subject | undefined;
  let isStopped = false;

  async function catchUp(): Promise<void> {
    const subject = wanted();
    if (isStopped || useSnapshot.getState().isFetching) return;
    if (subject?.runId === asked?.runId && subject?.steps === asked?.steps) return;
    asked = subject;
    if (!subject) {
      useSnapshot.setState({ taken: null });
      return;
    }
    useSnapshot.setState({ isFetching: true });
    const snapshot = await getSnapshot(subject.runId, subject.steps).catch((error): Snapshot => {
      if (!isStopped) toast.error(`That item could not be loaded. ${messageOf(error)}`, { id: 'snapshot' });
      return { cards: [], frames: [] };
    });
    if (isStopped) return;
    useSnapshot.setState({ taken: { ...subject, snapshot }, isFetching: false });
    await catchUp();
  }

  const stops = [useRun.subscribe(catchUp), useLive.subscribe(catchUp)];
  void catchUp();
  return () => {
    isStopped = true;
    for (const stop of stops) stop();
    useSnapshot.setState({ taken: null, isFetching: false });
  };
}

function wanted(): Subject | undefined {
  const { run } = useRun.getState();
  const { steps, latest } = useLive.getState();
  if (!run || isUnderWay(run) || latest) return undefined;
  return steps.size > 0 || hasNestedLoops(run) ? { runId: run.id, steps } : undefined;
}
