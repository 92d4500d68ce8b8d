// Starts, follows and cancels the designer's runs.
import { toast } from 'sonner';
import type { FlowRecord } from '#shared/api/flows.ts';
import { errorsIn } from '#shared/check/problem.ts';
import type { RunEvent } from '#shared/engine/events.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { JsonError } from '#shared/values/json-error.ts';
import { cancelRun, followRun, getRunFlow, listRuns, type RunInput, startRun } from '../api/runs.ts';
import { loadDependencies } from '../designer/state/dependencies.ts';
import { goTo, useDesigner } from '../designer/state/designer-store.ts';
import { backToDraft, showVersion } from '../designer/state/past-version.ts';
import { NO_RUN, useRun } from './run-store.ts';
import { isUnderWay, queuedRun, withEvents } from './run-view.ts';
import { readTypedInput } from './typed-input.ts';

/** Events are folded in this often at most, however fast they come. */
const BATCH_MS = 30;
const TOAST = { id: 'run' };

let stopFollowing: (() => void) | undefined;
/** Replaced when a flow is opened or closed, so that an answer for the one before is known to be late. */
let visit = {};

/** Shows a flow's test input and its latest run, until the returned function is called. */
export function openRuns({ flow, testInput }: FlowRecord): () => void {
  const current = {};
  visit = current;
  useRun.setState({ ...NO_RUN, testInput });
  showLatestRun(flow.name).catch((error) => visit === current && complain(error));
  return () => {
    visit = {};
    stopFollowing?.();
  };
}

export async function testRun(): Promise<void> {
  const { run, isStarting } = useRun.getState();
  if (isStarting || isUnderWay(run)) return;
  backToDraft();
  const input = isFitToRun() ? inputToSend() : undefined;
  if (!input) return;
  const current = visit;
  toast.dismiss(TOAST.id);
  useRun.setState({ isStarting: true });
  try {
    const { flow } = useDesigner.getState();
    const id = await startRun(flow, input);
    if (visit !== current) return;
    show(id, flow);
    useRun.setState({ tab: 'run' });
  } catch (error) {
    complain(error);
  } finally {
    useRun.setState({ isStarting: false });
  }
}

export async function cancel(): Promise<void> {
  const { run } = useRun.getState();
  if (run) await cancelRun(run.id).catch(complain);
}

export async function openPastRun(id: string): Promise<void> {
  const current = visit;
  try {
    const { flow } = await getRunFlow(id);
    const stored = await loadDependencies(flow);
    if (visit !== current) return;
    showVersion(flow, stored);
    show(id, flow);
    useRun.setState({ tab: 'run' });
  } catch (error) {
    complain(error);
  }
}

async function showLatestRun(name: string): Promise<void> {
  const current = visit;
  const [latest] = await listRuns(name, 1);
  if (!latest) return;
  const { flow } = await getRunFlow(latest.id);
  if (visit === current && !useRun.getState().run) show(latest.id, flow);
}

function isFitToRun(): boolean {
  const { problems } = useDesigner.getState();
  const [first] = errorsIn(problems);
  if (!first) return true;
  useRun.setState({ tab: 'problems' });
  toast.error('The flow cannot run until its problems are mended.', TOAST);
  goTo(first);
  return false;
}

function inputToSend(): RunInput | undefined {
  const { testInput } = useRun.getState();
  if (testInput.kind === 'file') return { inputId: testInput.file.id };
  const input = readTypedInput(testInput.text);
  if (!(input instanceof JsonError)) return { input };
  useRun.setState({ tab: 'input' });
  toast.error('The test input is not valid JSON.', TOAST);
  return undefined;
}

function show(id: string, ranFlow: Flow): void {
  stopFollowing?.();
  useRun.setState({ run: queuedRun(id), ranFlow, isCutOff: false });
  let batch: RunEvent[] = [];
  const foldBatch = (): void => {
    const events = batch;
    batch = [];
    useRun.setState(({ run }) => (run?.id === id ? { run: withEvents(run, events) } : {}));
  };
  const take = (event: RunEvent): void => {
    if (batch.push(event) === 1) setTimeout(foldBatch, BATCH_MS);
  };
  stopFollowing = followRun(id, take, (isUp) => useRun.setState({ isCutOff: !isUp }));
}

function complain(error: unknown): void {
  toast.error(messageOf(error), TOAST);
}
