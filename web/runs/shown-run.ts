// Which run the designer shows: the latest when a flow opens, and then each that is started or picked.

import { toast } from 'sonner';
import type { FlowRecord, TestInput } from '#shared/api/flows.ts';
import type { RunFlow, RunSummary } from '#shared/api/runs.ts';
import type { RunEvent } from '#shared/engine/events.ts';
import { MOST_LENDING_RUNS } from '#shared/engine/mode.ts';
import type { StoredFlows } from '#shared/flow/called-flows.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { sameContent } from '#shared/values/compare.ts';
import { followRun, getRunFlow, listRuns } from '../api/runs.ts';
import { loadDependencies } from '../designer/state/dependencies.ts';
import { showVersion } from '../designer/state/past-version.ts';
import { NO_RUN, type RunState, useRun } from './run-store.ts';
import { isUnderWay, queuedRun, type RunView, withEvents } from './run-view.ts';
import { sampleOfInput } from './typed-input.ts';

/** Events are folded in this often at most, however fast they come. */
const BATCH_MS = 30;
export const RUN_TOAST = { id: 'run' };

let stopFollowing: (() => void) | undefined;
let visit = {};
/** The id of the past run that is on its way. Any run that is shown or asked for meanwhile overtakes it. */
let awaited: string | undefined;

/** Gives what tells whether the same flow is still open, and so whether an answer has come too late. */
export function thisVisit(): () => boolean {
  const current = visit;
  return () => visit === current;
}

/** Shows a flow's test input, and the run that the address names or else its latest, until the returned function is called. */
export function openRuns({ flow, testInput }: FlowRecord): () => void {
  visit = {};
  const isOpen = thisVisit();
  useRun.setState({ ...NO_RUN, testInput, isOpening: true });
  const named = new URLSearchParams(location.search).get('run');
  const latest = findLatestRuns(flow.name, !named).catch((error) => isOpen() && complain(error));
  void Promise.all([latest, named && openPastRun(named)]).then(() => isOpen() && useRun.setState({ isOpening: false }));
  return endVisit;
}

function endVisit(): void {
  visit = {};
  awaited = undefined;
  stopFollowing?.();
}

/** `openRuns`, for a run that is shown without a stored flow. */
export function openLoneRun(ran: PastRun): () => void {
  useRun.setState(NO_RUN);
  showRun(ran.run.id, ran, NO_RUN.testInput, ran.events);
  return endVisit;
}

export interface PastRun extends RunFlow {
  readonly stored: StoredFlows;
  /** All of them, if it has ended. */
  readonly events: readonly RunEvent[] | undefined;
}

export async function loadPastRun(id: string): Promise<PastRun> {
  const ran = await getRunFlow(id);
  const [stored, events] = await Promise.all([loadDependencies(ran.flow), eventsIfEnded(ran.run)]);
  return { ...ran, stored, events };
}

export async function openPastRun(id: string): Promise<void> {
  awaited = id;
  try {
    const ran = await loadPastRun(id);
    if (awaited !== id) return;
    showVersion(ran.flow, ran.stored);
    showRun(id, ran, null, ran.events);
    useRun.setState(({ testInput }) => ({ tab: 'run', preferredTo: testInput }));
  } catch (error) {
    complain(error);
  }
}

async function findLatestRuns(name: string, showsLatest: boolean): Promise<void> {
  const isOpen = thisVisit();
  const runs = await listRuns({ flow: name }, MOST_LENDING_RUNS);
  const [latest] = runs;
  const [ran, events] = latest && showsLatest ? await Promise.all([getRunFlow(latest.id), eventsIfEnded(latest)]) : [];
  if (!isOpen()) return;
  const ended = runs.filter((run) => !isUnderWay(run)).map(({ id }) => id);
  useRun.setState(({ lenders }) => ({ lenders: newestOf([...ended.reverse(), ...lenders]) }));
  const { run, testInput } = useRun.getState();
  if (!ran || run || awaited !== undefined) return;
  showRun(ran.run.id, ran, null, events);
  // Live values of no input say less than any run.
  if (testInput.kind === 'text' && testInput.text.trim() === '') useRun.setState({ preferredTo: testInput });
}

/** Shown before its events, a run that has ended would seem to be under way, and Cancel would stand in for Test run. */
async function eventsIfEnded(run: RunSummary): Promise<readonly RunEvent[] | undefined> {
  if (isUnderWay(run)) return undefined;
  const events: RunEvent[] = [];
  return new Promise((resolve) => {
    const take = (event: RunEvent): void => {
      events.push(event);
      if (event.type === 'run.finished') resolve(events);
    };
    const stop = followRun(run.id, take, (isUp) => {
      if (isUp) return;
      stop();
      resolve(undefined);
    });
  });
}

/**
 * @param ranInput `null` if the run's own input is to tell.
 * @param events All of them, if they are known.
 */
export function showRun(
  id: string,
  { flow, mode }: Omit<RunFlow, 'run'>,
  ranInput: TestInput | null,
  events?: readonly RunEvent[],
): void {
  awaited = undefined;
  stopFollowing?.();
  const run = withEvents(queuedRun(id), events ?? []);
  const shown = { ranFlow: flow, ranMode: mode, ranInput, preferredTo: null, isCutOff: false };
  useRun.setState((state) => ({ ...shown, ...withRun({ ...state, ranInput }, run) }));
  if (events) return;
  let batch: RunEvent[] = [];
  const foldBatch = (): void => {
    const due = batch;
    batch = [];
    useRun.setState((state) => (state.run?.id === id ? withRun(state, withEvents(state.run, due)) : {}));
  };
  const take = (event: RunEvent): void => {
    if (batch.push(event) === 1) setTimeout(foldBatch, BATCH_MS);
  };
  stopFollowing = followRun(id, take, (isUp) => useRun.setState({ isCutOff: !isUp }));
}

function withRun({ lenders, ranInput, testInput }: RunState, run: RunView): Partial<RunState> {
  if (isUnderWay(run)) return { run };
  const hadTestInput = sameContent(run.input?.value ?? null, sampleOfInput(testInput)?.value ?? null);
  return { run, lenders: newestOf([...lenders, run.id]), ranInput: ranInput ?? (hadTestInput ? testInput : null) };
}

/** An id that comes twice stands at its later place. */
function newestOf(ids: readonly string[]): readonly string[] {
  return ids.filter((id, at) => ids.lastIndexOf(id) === at).slice(-MOST_LENDING_RUNS);
}

export function complain(error: unknown): void {
  toast.error(messageOf(error), RUN_TOAST);
}
