// Starts and cancels the designer's runs.
import { toast } from 'sonner';
import { errorsIn } from '#shared/check/problem.ts';
import { partToRun, type RunMode } from '#shared/engine/mode.ts';
import { unpinCard } from '#shared/flow/edits/pin.ts';
import { withoutTests } from '#shared/flow/edits/tests.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { findPlaced, helperOfKey, inHelper } from '#shared/flow/open-helper.ts';
import { pinsOf } from '#shared/flow/pins.ts';
import { JsonError } from '#shared/values/json-error.ts';
import { cancelRun, type RunInput, startRun } from '../api/runs.ts';
import { goTo, useDesigner } from '../designer/state/designer-store.ts';
import { backToDraft } from '../designer/state/past-version.ts';
import { useShown } from '../live/shown.ts';
import { type RunState, useRun } from './run-store.ts';
import { isUnderWay } from './run-view.ts';
import { complain, RUN_TOAST, showRun, thisVisit } from './shown-run.ts';
import { readTypedInput } from './typed-input.ts';

export function canStart({ run, isStarting }: RunState): boolean {
  return !isStarting && !isUnderWay(run);
}

export function testRun(): Promise<void> {
  return start({});
}

/** In a loop, up to the item that is on show. */
export function runUpTo(key: string): Promise<void> {
  return start({ until: untilShown(key) });
}

/** The cards before it send nothing: they get the answers of earlier runs. */
export function runCard(key: string): Promise<void> {
  return start({ until: untilShown(key), answersFrom: useRun.getState().lenders });
}

export async function cancel(): Promise<void> {
  const { run } = useRun.getState();
  if (run) await cancelRun(run.id).catch(complain);
}

function untilShown(key: string): RunMode['until'] {
  return { key, item: useShown.getState().cards.get(key)?.item ?? [] };
}

async function start(asked: RunMode): Promise<void> {
  if (!canStart(useRun.getState())) return;
  backToDraft();
  const flow = flowToSend(asked);
  const mode = Object.keys(pinsOf(flow)).length > 0 ? { ...asked, usePins: true } : asked;
  const { testInput } = useRun.getState();
  const input = isFitToRun(partToRun(flow, mode)) ? inputToSend() : undefined;
  if (!input) return;
  const isOpen = thisVisit();
  toast.dismiss(RUN_TOAST.id);
  useRun.setState({ isStarting: true });
  try {
    const id = await startRun(flow, input, mode);
    if (!isOpen()) return;
    showRun(id, { flow, mode }, testInput);
    useRun.setState({ tab: 'run' });
  } catch (error) {
    complain(error);
  } finally {
    useRun.setState({ isStarting: false });
  }
}

/** A card that is asked to run does so even if it is pinned. */
function flowToSend({ until }: RunMode): Flow {
  const flow = withoutTests(useDesigner.getState().flow);
  if (!until || !findPlaced(flow, until.key)?.card.pin) return flow;
  return inHelper(flow, helperOfKey(flow, until.key), (sheet) => unpinCard(sheet, until.key));
}

function isFitToRun(part: Flow): boolean {
  const { flow, problems } = useDesigner.getState();
  const first = errorsIn(problems).find(({ key }) => findPlaced(part, key) || !findPlaced(flow, key));
  if (!first) return true;
  useRun.setState({ tab: 'problems' });
  toast.error('The flow cannot run until its problems are mended.', RUN_TOAST);
  goTo(first);
  return false;
}

function inputToSend(): RunInput | undefined {
  const { testInput } = useRun.getState();
  if (testInput.kind === 'file') return { inputId: testInput.file.id };
  const input = readTypedInput(testInput.text);
  if (!(input instanceof JsonError)) return { input };
  useRun.setState({ tab: 'input' });
  toast.error('The test input is not valid JSON.', RUN_TOAST);
  return undefined;
}
