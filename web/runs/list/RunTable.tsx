import type { ReactElement } from 'react';
import { toast } from 'sonner';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import type { RunSummary } from '#shared/api/runs.ts';
import { withPlace } from '#shared/check/problem.ts';
import { flowPath } from '../../api/flows.ts';
import { runPath } from '../../api/runs.ts';
import { durationLabel } from '../../ui/duration-label.ts';
import { When } from '../../ui/When.tsx';
import { StatusLabel } from '../StatusLabel.tsx';
import { RunActions } from './RunActions.tsx';
import { RunNote } from './RunNote.tsx';

interface RunTableProps {
  readonly runs: readonly RunSummary[];
  /** Of the stored flows. `undefined` until they are known. */
  readonly flowNames: readonly string[] | undefined;
}

export function RunTable({ runs, flowNames }: RunTableProps): ReactElement {
  return (
    <table aria-label="Runs" className="w-full table-fixed text-left">
      <thead className="border-b border-line text-xs text-muted">
        <tr className="h-9 *:px-2 *:font-medium">
          <th className="w-34 pl-5!">Status</th>
          <th className="w-52">Flow</th>
          <th className="w-42">Started</th>
          <th className="w-22 text-right">Took</th>
          <th className="pl-5!">Details</th>
          <th className="w-26">
            <span className="sr-only">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody className="divide-y divide-line">
        {runs.map((run) => (
          <RunRow key={run.id} run={run} hasFlow={flowNames?.includes(run.flowName) ?? run.flowName !== ''} />
        ))}
      </tbody>
    </table>
  );
}

function RunRow({ run, hasFlow }: { readonly run: RunSummary; readonly hasFlow: boolean }): ReactElement {
  const { id, flowName, status, createdAt, finishedAt, error } = run;
  const addressOf = (runId: string): string => (hasFlow ? `${flowPath(flowName)}?run=${runId}` : runPath(runId));
  const announce = (started: string): void =>
    void toast.success('The run has started again.', {
      action: { label: 'Open it', onClick: () => navigate(addressOf(started)) },
    });
  return (
    <tr className="relative h-10 *:px-2 hover:bg-canvas">
      <td className="pl-5!">
        <span className="flex">
          <StatusLabel status={status} />
        </span>
      </td>
      <td className="truncate">
        <Link
          href={addressOf(id)}
          title={error ? withPlace(error) : undefined}
          className={`after:absolute after:inset-0 ${flowName ? 'font-medium' : 'text-muted italic'}`}
        >
          {flowName || 'A deleted flow'}
        </Link>
      </td>
      <td>
        <When at={createdAt} />
      </td>
      <td className="text-right whitespace-nowrap text-muted tabular-nums">
        {finishedAt !== null && durationLabel(finishedAt - createdAt)}
      </td>
      <td className="pl-5! text-muted">
        <div className="line-clamp-2 py-1 wrap-anywhere">
          <RunNote run={run} />
        </div>
      </td>
      <td>
        <RunActions run={run} hasFlow={hasFlow} onStarted={announce} />
      </td>
    </tr>
  );
}
