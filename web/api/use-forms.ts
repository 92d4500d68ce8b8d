// The forms, as every screen shares them.
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { FormSummary } from '#shared/api/records.ts';
import { listForms } from './records.ts';

/** Every query of the Data area starts with it, so one invalidation follows any change. */
export const DATA_KEY = 'data';

export function useFormSummaries(): UseQueryResult<readonly FormSummary[]> {
  return useQuery({ queryKey: [DATA_KEY, 'forms'], queryFn: listForms });
}
