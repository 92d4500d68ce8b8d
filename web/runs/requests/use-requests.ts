import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { RequestsPage } from '#shared/api/runs.ts';
import { request } from '#shared/cards/http/request.ts';
import { ACTION_BRICK } from '#shared/connectors/link.ts';
import { findPlaced } from '#shared/flow/open-helper.ts';
import { listRequests } from '../../api/runs.ts';
import { useRun } from '../run-store.ts';
import { isUnderWay, type RunView } from '../run-view.ts';

export const REQUESTS_PER_PAGE = 20;
const POLL_MS = 1000;

/** The events of a run do not tell of requests, so they are asked for while it goes on, and once more at its end. */
export function useRequests(run: RunView, key: string, page: number, enabled = true): UseQueryResult<RequestsPage> {
  const isGrowing = isUnderWay(run);
  return useQuery({
    queryKey: ['requests', run.id, key, page, isGrowing],
    queryFn: () => listRequests(run.id, key, page * REQUESTS_PER_PAGE, REQUESTS_PER_PAGE),
    enabled,
    refetchInterval: isGrowing && POLL_MS,
    staleTime: isGrowing ? 0 : Number.POSITIVE_INFINITY,
    placeholderData: keepPreviousData,
  });
}

/** A card of a stored flow is not in the flow that ran, so only the server can tell. */
export function useSendsRequests(run: RunView, key: string): boolean {
  const brick = useRun(({ ranFlow }) => (ranFlow ? findPlaced(ranFlow, key)?.card.brick : undefined));
  const { data } = useRequests(run, key, 0, brick === undefined);
  return brick === request.brick || brick === ACTION_BRICK || Boolean(data?.total);
}
