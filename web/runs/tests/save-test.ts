// Keeps the run on show as a test in the flow file.
import { toast } from 'sonner';
import { create } from 'zustand';
import { addTest } from '#shared/flow/edits/tests.ts';
import { may } from '../../accounts/identity.ts';
import { recordTest } from '../../api/tests.ts';
import { editFile, useDesigner } from '../../designer/state/designer-store.ts';
import { backToDraft } from '../../designer/state/past-version.ts';
import { type RunState, useRun } from '../run-store.ts';
import { thisVisit } from '../shown-run.ts';

/** The id of the run that the user is asked to name. */
export const useNaming = create<{ readonly runId: string | undefined }>(() => ({ runId: undefined }));

export function canBeSavedAsTest({ run, ranMode }: RunState): boolean {
  return may('editor') && (run?.status === 'succeeded' || run?.status === 'failed') && !ranMode.until;
}

export function askForTestName(): void {
  // The test goes to the draft, also if the run was of an earlier version.
  backToDraft();
  useNaming.setState({ runId: useRun.getState().run?.id });
}

/** @throws Error with the reason why the run cannot be that test. */
export async function saveAsTest(runId: string, name: string): Promise<void> {
  const isOpen = thisVisit();
  const { test, secretNames } = await recordTest(runId, name);
  if (!isOpen()) return;
  // Refused here, the name stays in its dialog to be changed.
  const tested = addTest(useDesigner.getState().flow, test);
  editFile(() => tested);
  useRun.setState({ tab: 'tests' });
  if (secretNames.length > 0) toast.info(`The test has stand-ins for these secrets: ${secretNames.join(', ')}.`);
}
