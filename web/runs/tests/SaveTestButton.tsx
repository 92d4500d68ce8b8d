import { FlaskConical } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { useDesigner } from '../../designer/state/designer-store.ts';
import { Button } from '../../ui/Button.tsx';
import { NameDialog } from '../../ui/NameDialog.tsx';
import { useRun } from '../run-store.ts';
import { askForTestName, canBeSavedAsTest, saveAsTest, useNaming } from './save-test.ts';

function stopNaming(): void {
  useNaming.setState({ runId: undefined });
}

export function SaveTestButton(): ReactElement {
  const canBeSaved = useRun(canBeSavedAsTest);
  const runId = useNaming((naming) => naming.runId);
  useEffect(() => stopNaming, []);
  return (
    <>
      {canBeSaved && (
        <Button variant="quiet" small icon={FlaskConical} onClick={askForTestName}>
          Save as test
        </Button>
      )}
      {runId !== undefined && (
        <NameDialog
          title="Save as test"
          description="The flow file keeps this run's input, the answers that it got from outside, and how it ended. Secrets are left out."
          action="Save"
          suggestion={nextTestName()}
          onName={(name) => saveAsTest(runId, name)}
          onClose={stopNaming}
        />
      )}
    </>
  );
}

function nextTestName(): string {
  const { tests = [] } = useDesigner.getState().flow;
  let number = tests.length + 1;
  while (tests.some(({ name }) => name === `Test ${number}`)) number++;
  return `Test ${number}`;
}
