// The flow's saved tests, replayed as it is edited.
import { FlaskConical, RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '#shared/values/text.ts';
import { Only } from '../../accounts/Only.tsx';
import { useDesigner } from '../../designer/state/designer-store.ts';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { useRun } from '../run-store.ts';
import { TestRow } from './TestRow.tsx';
import { useOutcomes } from './use-outcomes.ts';

export function TestsTab(): ReactElement {
  const tests = useDesigner(({ flow }) => flow.tests);
  const { byName, isBehind, hasErrors, error, replay } = useOutcomes();
  if (!tests?.length) {
    return (
      <Notice icon={FlaskConical} title="No tests yet">
        After a run that ends as it should, press Save as test. The test replays it without the network, and tells you
        when an edit changes the outcome.
      </Notice>
    );
  }
  const passed = tests.filter(({ name }) => byName.get(name)?.fault === null).length;
  const tally =
    byName.size > 0 ? `${passed} of ${counted(tests.length, 'test')} passed` : counted(tests.length, 'test');
  return (
    <>
      {hasErrors && (
        <Banner
          tone="warn"
          actions={
            <Button small onClick={() => useRun.setState({ tab: 'problems' })}>
              See the problems
            </Button>
          }
        >
          The tests cannot run until the flow's errors are mended.
        </Banner>
      )}
      {error && !hasErrors && <Banner tone="bad">The tests could not be run. {error.message}</Banner>}
      <div className="flex h-9 shrink-0 items-center gap-3 pr-2 pl-4">
        <output aria-label="Outcome of the tests" className="font-medium">
          {isBehind ? 'Replaying…' : tally}
        </output>
        <Only to="editor">
          <span className="mr-auto truncate text-xs text-muted">Replayed offline, at every edit</span>
          <Button variant="quiet" small icon={RotateCw} disabled={hasErrors || isBehind} onClick={replay}>
            Replay
          </Button>
        </Only>
      </div>
      <ul aria-label="Tests" aria-busy={isBehind} className="overflow-y-auto pb-2">
        {tests.map((test) => (
          <TestRow key={test.name} test={test} outcome={byName.get(test.name)} isBehind={isBehind} />
        ))}
      </ul>
    </>
  );
}
