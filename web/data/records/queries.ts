import { keepPreviousData, type UseQueryResult, useQuery, useQueryClient } from '@tanstack/react-query';
import type { OptionsReply, RecordsPage } from '#shared/api/records.ts';
import { type Form, keyOfForm, type Mapping, type RecordId } from '#shared/records/form.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { toText } from '#shared/values/text.ts';
import { type GridQuery, getRecord, listOptions, listRecords } from '../../api/records.ts';
import { DATA_KEY } from '../../api/use-forms.ts';

/** A record, with what people call it. */
export interface Named {
  readonly id: RecordId;
  readonly label: string;
}

export function named(id: RecordId, label: string | undefined): Named {
  return { id, label: label?.trim() ? label : `Record ${id}` };
}

export function namedOption({ id, option }: OptionsReply['options'][number]): Named {
  return named(id, toText(option.label ?? ''));
}

export function useRecordsPage(form: Form, query: GridQuery): UseQueryResult<RecordsPage> {
  return useQuery({
    // As a text, since the usual hash of a key cannot take a long id.
    queryKey: [DATA_KEY, 'records', keyOfForm(form), stringifyJson(query)],
    queryFn: () => listRecords(form, query),
    placeholderData: keepPreviousData,
  });
}

export function useRecord(form: Form, id: string): UseQueryResult<RecordsPage> {
  return useQuery({
    queryKey: [DATA_KEY, 'record', keyOfForm(form), id],
    queryFn: () => getRecord(form, id),
    gcTime: 0,
  });
}

export function useOptions(source: Form, mapping: Mapping | undefined, search: string): UseQueryResult<OptionsReply> {
  return useQuery({
    queryKey: [DATA_KEY, 'picker', keyOfForm(source), mapping, search],
    queryFn: () => listOptions(source, { mapping, search }),
    placeholderData: keepPreviousData,
  });
}

/** For after a write. The record form closes then, and a record that it has deleted must not be asked for again. */
export function useRefresh(): () => Promise<void> {
  const client = useQueryClient();
  return () =>
    client.invalidateQueries({ queryKey: [DATA_KEY], predicate: ({ queryKey }) => queryKey[1] !== 'record' });
}
