import { keepPreviousData, queryOptions, type UseQueryOptions, useQueryClient } from '@tanstack/react-query';
import type { OptionsReply, OptionsRequest, RecordsPage } from '#shared/api/records.ts';
import { keyOfForm } from '#shared/records/form.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { type FormTokens, type GridQuery, listForms, listOptions, listRecords } from '../api/records.ts';

const DATA = 'data';

export const FORMS_QUERY = queryOptions({ queryKey: [DATA, 'forms'], queryFn: listForms });

export function recordsQuery(form: FormTokens, query: GridQuery): UseQueryOptions<RecordsPage> {
  return {
    // As text, since the cache cannot hash a long id.
    queryKey: [DATA, 'records', keyOfForm(form), stringifyJson(query)],
    queryFn: ({ signal }) => listRecords(form, query, signal),
    placeholderData: keepPreviousData,
    gcTime: 0,
  };
}

export function optionsQuery(source: FormTokens, asked: OptionsRequest): UseQueryOptions<OptionsReply> {
  return {
    queryKey: [DATA, 'options', keyOfForm(source), stringifyJson(asked)],
    queryFn: ({ signal }) => listOptions(source, asked, signal),
    placeholderData: keepPreviousData,
    gcTime: 0,
  };
}

/** Any change may show elsewhere, as a count, a label or an option, so all of the area's data is asked for again. */
export function useRefresh(): () => Promise<void> {
  const queryClient = useQueryClient();
  return () => queryClient.invalidateQueries({ queryKey: [DATA] });
}
