// Makes the input of a past run the test input of its flow.
import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import type { TestInput } from '#shared/api/flows.ts';
import type { RunSummary } from '#shared/api/runs.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { flowNameIn, flowPath, getFlow, saveTestInput } from '../../api/flows.ts';
import { inputOfRun } from '../../api/runs.ts';
import { useRun } from '../run-store.ts';

const UNDO_MS = 12_000;

/** Opens the flow, if it is not open. The test input that it had can be put back. */
export async function takeAsTestInput({ id, flowName }: Pick<RunSummary, 'id' | 'flowName'>): Promise<void> {
  const before = await swap(flowName, await inputOfRun(id));
  if (!isOpen(flowName)) navigate(flowPath(flowName));
  const undo = (): void => void swap(flowName, before).catch((error) => toast.error(messageOf(error)));
  toast.success("The run's input is now the test input.", {
    duration: UNDO_MS,
    action: { label: 'Undo', onClick: undo },
  });
}

/** Gives the test input that was there. An open flow saves its own. */
async function swap(flowName: string, testInput: TestInput): Promise<TestInput> {
  if (isOpen(flowName)) {
    const before = useRun.getState().testInput;
    useRun.setState({ testInput, tab: 'input' });
    return before;
  }
  const { testInput: before } = await getFlow(flowName);
  await saveTestInput(flowName, testInput);
  return before;
}

function isOpen(flowName: string): boolean {
  return flowNameIn(location.pathname) === flowName;
}
