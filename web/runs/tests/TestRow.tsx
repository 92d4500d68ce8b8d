// One saved test, and what differs if it fails.
import { Check, CircleDashed, FileInput, Trash2, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { expectEnding, removeTest, renameTest } from '#shared/flow/edits/tests.ts';
import type { Difference } from '#shared/testing/differences.ts';
import type { TestOutcome } from '#shared/testing/replay-test.ts';
import type { SavedTest } from '#shared/testing/saved-test.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { counted } from '#shared/values/text.ts';
import { useMay } from '../../accounts/identity.ts';
import { Only } from '../../accounts/Only.tsx';
import { editFile, goTo } from '../../designer/state/designer-store.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { CommitBox, IN_PLACE } from '../../ui/CommitBox.tsx';
import { useRun } from '../run-store.ts';

interface TestRowProps {
  readonly test: SavedTest;
  readonly outcome: TestOutcome | undefined;
  readonly isBehind: boolean;
}

const MARKS = {
  passed: { icon: Check, label: 'Passed', colour: 'text-good' },
  failed: { icon: X, label: 'Failed', colour: 'text-bad' },
  unknown: { icon: CircleDashed, label: 'Not replayed', colour: 'text-muted' },
};

export function TestRow({ test, outcome, isBehind }: TestRowProps): ReactElement {
  const { name, input = null, answers = [], error } = test;
  const { fault, key, ending, differences = [] } = outcome ?? {};
  const { icon: Icon, label, colour } = MARKS[outcome ? (fault ? 'failed' : 'passed') : 'unknown'];
  const isEditor = useMay('editor');
  const outside = answers.filter(({ kind }) => kind !== 'now').length;
  const facts = [outside > 0 && counted(outside, 'outside answer'), error && 'expects a failure'].filter(Boolean);

  function takeInput(): void {
    useRun.setState({ testInput: { kind: 'text', text: input === null ? '' : stringifyJson(input, 2) }, tab: 'input' });
  }

  return (
    <li aria-label={name} className="border-t border-line py-1 pr-2 pl-4">
      <div className="flex h-7 items-center gap-2">
        <Icon size={14} role="img" aria-label={label} className={`shrink-0 ${isBehind ? 'text-muted' : colour}`} />
        <CommitBox
          label="Name of the test"
          value={name}
          disabled={!isEditor}
          onCommit={(to) => editFile((flow) => renameTest(flow, name, to))}
          className={`${IN_PLACE} font-medium`}
        />
        <span className="mr-auto truncate text-xs text-muted">{facts.join(' · ')}</span>
        {key !== undefined && (
          <Button small onClick={() => goTo({ key })}>
            Go to card
          </Button>
        )}
        {ending && (
          <Button small disabled={isBehind} onClick={() => editFile((flow) => expectEnding(flow, name, ending))}>
            Accept the new outcome
          </Button>
        )}
        <Only to="editor">
          <IconButton icon={FileInput} label="Use as test input" onClick={takeInput} />
          <IconButton icon={Trash2} label="Delete test" onClick={() => editFile((flow) => removeTest(flow, name))} />
        </Only>
      </div>
      {fault && <p className="mb-1 ml-6.75 text-bad wrap-anywhere">{fault}</p>}
      {differences.length > 0 && <Differences differences={differences} />}
    </li>
  );
}

function Differences({ differences }: { readonly differences: readonly Difference[] }): ReactElement {
  const nothing = <span className="font-sans text-muted italic">nothing</span>;
  return (
    <table aria-label="Differences" className="mb-1 ml-6.75 w-[calc(100%-2.25rem)] table-fixed text-left text-xs">
      <thead>
        <tr className="text-muted *:px-2 *:py-0.5 *:font-medium *:first:pl-0">
          <th>Place</th>
          <th>Expected</th>
          <th>Got</th>
        </tr>
      </thead>
      <tbody className="align-top font-mono wrap-anywhere">
        {differences.map(({ place, expected, actual }) => (
          <tr key={[place, expected, actual].join()} className="border-t border-line *:px-2 *:py-0.5 *:first:pl-0">
            <td>{place}</td>
            <td className="bg-good-soft">{expected ?? nothing}</td>
            <td className="bg-bad-soft">{actual ?? nothing}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
