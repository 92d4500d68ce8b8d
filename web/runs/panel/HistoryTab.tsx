import { useInfiniteQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RunSummary } from '#shared/api/runs.ts';
import { listRuns } from '../../api/runs.ts';
import { useDesigner } from '../../designer/state/designer-store.ts';
import { Button } from '../../ui/Button.tsx';
import { durationLabel } from '../../ui/duration-label.ts';
import { Notice, Pending } from '../../ui/Notice.tsx';
import { When } from '../../ui/When.tsx';
import { RunActions } from '../list/RunActions.tsx';
import { RunNote } from '../list/RunNote.tsx';
import { useRun } from '../run-store.ts';
import { StatusLabel } from '../StatusLabel.tsx';
import { openPastRun } from '../shown-run.ts';

const RUNS_PER_PAGE = 50;
const REFRESH_MS = 2000;

export function HistoryTab(): ReactElement {
  const name = useDesigner(({ flow }) => flow.name);
  const { data, error, refetch, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['runs', name],
    queryFn: ({ pageParam }) => listRuns({ flow: name }, RUNS_PER_PAGE, pageParam || undefined),
    initialPageParam: '',
    getNextPageParam: (page) => page[RUNS_PER_PAGE - 1]?.id,
    refetchInterval: REFRESH_MS,
    gcTime: 0,
  });
  if (error || !data) return <Pending what="the runs" error={error} onRetry={refetch} />;
  const runs = data.pages.flat();
  if (runs.length === 0) {
    return (
      <Notice icon={History} title="No runs yet">
        Every run of this flow is kept here, with its values.
      </Notice>
    );
  }
  return (
    <div className="overflow-y-auto p-1.5">
      <ul aria-label="Past runs">
        {runs.map((run) => (
          <RunRow key={run.id} run={run} />
        ))}
      </ul>
      {hasNextPage && (
        <Button variant="link" small onClick={() => fetchNextPage()}>
          Show earlier runs
        </Button>
      )}
    </div>
  );
}

function RunRow({ run }: { readonly run: RunSummary }): ReactElement {
  const { id, status, createdAt, finishedAt } = run;
  const isShown = useRun((state) => state.run?.id === id);
  return (
    <li className="flex items-center gap-1">
      <button
        type="button"
        aria-current={isShown}
        className="flex h-8 min-w-0 flex-1 items-center gap-4 rounded-md px-2.5 text-left hover:bg-sunken aria-[current=true]:bg-accent-soft"
        onClick={() => openPastRun(id)}
      >
        <span className="flex w-26 shrink-0">
          <StatusLabel status={status} />
        </span>
        <span className="w-40 shrink-0">
          <When at={createdAt} />
        </span>
        <span className="w-16 shrink-0 whitespace-nowrap text-right text-muted tabular-nums">
          {finishedAt !== null && durationLabel(finishedAt - createdAt)}
        </span>
        <span className="truncate text-muted" title={run.error?.message}>
          <RunNote run={run} />
        </span>
      </button>
      <RunActions run={run} hasFlow onStarted={openPastRun} />
    </li>
  );
}
