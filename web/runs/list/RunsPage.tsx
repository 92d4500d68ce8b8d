// The runs of all flows, newest first. The address holds the filters and the page.

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight, History, SearchX } from 'lucide-react';
import type { ReactElement } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { listRuns, RUNS_PATH } from '../../api/runs.ts';
import { FLOWS_QUERY } from '../../flows/queries.ts';
import { Button } from '../../ui/Button.tsx';
import { ListPage } from '../../ui/ListPage.tsx';
import { Notice, Pending } from '../../ui/Notice.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import { askedFor, type ListPlace, placeIn, searchOf } from './filters.ts';
import { RunFilters } from './RunFilters.tsx';
import { RunTable } from './RunTable.tsx';

const RUNS_PER_PAGE = 25;
const REFRESH_MS = 2000;

function go(place: ListPlace, replace = false): void {
  navigate(RUNS_PATH + searchOf(place), { replace });
}

export function RunsPage({ address }: { readonly address: URL }): ReactElement {
  const { filters, before } = placeIn(address.searchParams);
  const settled = { ...filters, error: useSettled(filters.error) };
  const { data: flows } = useQuery(FLOWS_QUERY);
  const flowNames = flows?.map(({ name }) => name);
  const { data, error, refetch, isPlaceholderData } = useQuery({
    queryKey: ['runs', settled, before.at(-1)],
    // One more than a page tells whether there is another.
    queryFn: () => listRuns(askedFor(settled, Date.now()), RUNS_PER_PAGE + 1, before.at(-1)),
    placeholderData: keepPreviousData,
    refetchInterval: REFRESH_MS,
  });
  const runs = data?.slice(0, RUNS_PER_PAGE);
  const last = data && data.length > RUNS_PER_PAGE && !isPlaceholderData ? runs?.at(-1) : undefined;

  function content(): ReactElement {
    if (error || !runs) return <Pending what="the runs" error={error} onRetry={refetch} />;
    if (runs.length > 0) return <RunTable runs={runs} flowNames={flowNames} />;
    if (searchOf({ filters, before }) !== '') {
      const clear = <Button onClick={() => navigate(RUNS_PATH)}>Show all runs</Button>;
      return <Notice icon={SearchX} title="No run matches" action={clear} />;
    }
    return (
      <Notice icon={History} title="No runs yet">
        Open a flow and press Test run. Every run is kept here, with its values.
      </Notice>
    );
  }

  return (
    <ListPage area="Runs" lead="Open one to see the flow as it then was, with every value." tools={null}>
      <RunFilters
        filters={filters}
        flowNames={flowNames ?? []}
        onChange={(change) => go({ filters: { ...filters, ...change }, before: [] }, true)}
      />
      <div className="box overflow-hidden">{content()}</div>
      {(last || before.length > 0) && (
        <nav aria-label="Pages" className="flex items-center justify-end gap-2">
          <span className="mr-1 text-muted">Page {before.length + 1}</span>
          <Button
            icon={ChevronLeft}
            disabled={before.length === 0}
            onClick={() => go({ filters, before: before.slice(0, -1) })}
          >
            Newer
          </Button>
          <Button disabled={!last} onClick={() => last && go({ filters, before: [...before, last.id] })}>
            Older
            <ChevronRight size={14} aria-hidden />
          </Button>
        </nav>
      )}
    </ListPage>
  );
}
