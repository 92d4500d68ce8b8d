import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ConnectorSummary } from '#shared/api/connectors.ts';
import { CONNECTORS_QUERY } from '../../connectors/queries.ts';

/** The list may hold thousands of actions, so selecting a card does not fetch it again. `useDependencies` does. */
export function useConnectors(): UseQueryResult<readonly ConnectorSummary[]> {
  return useQuery({ ...CONNECTORS_QUERY, refetchOnMount: false, refetchOnWindowFocus: false });
}
