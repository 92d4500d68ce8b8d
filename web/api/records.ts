import type { SavedReply } from '#shared/api/flows.ts';
import type {
  ChangeQuery,
  CsvReply,
  FormSummary,
  GridFilter,
  Impact,
  OptionsReply,
  OptionsRequest,
  RecordsPage,
  RecordsQuery,
  WalkReply,
  WalkRequest,
} from '#shared/api/records.ts';
import type { Renames } from '#shared/records/change.ts';
import type { Form, FormRecord, RecordId } from '#shared/records/form.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { request, withQuery } from './request.ts';

export const DATA_PATH = '/data';

export function isDataPath(pathname: string): boolean {
  return pathname === DATA_PATH || pathname.startsWith(`${DATA_PATH}/`);
}

export type FormTokens = Pick<Form, 'pbcToken' | 'token'>;

function tokensPath({ pbcToken, token }: FormTokens): string {
  return `/${encodeURIComponent(pbcToken)}/${encodeURIComponent(token)}`;
}

/** A form's path in the app. */
export function formPath(form: FormTokens): string {
  return `${DATA_PATH}${tokensPath(form)}`;
}

function routeOf(form: FormTokens): string {
  return `/forms${tokensPath(form)}`;
}

export async function listForms(): Promise<readonly FormSummary[]> {
  return (await request<{ forms: FormSummary[] }>('GET', '/forms')).forms;
}

export function createForm(form: Form): Promise<SavedReply> {
  return request('POST', '/forms', form);
}

export function saveForm(
  change: { readonly form: Form; readonly revision: number; readonly renames: Renames },
  query: Partial<ChangeQuery>,
): Promise<SavedReply & Impact> {
  return request('PUT', withQuery(routeOf(change.form), query), change);
}

export function deleteForm(form: FormTokens, query: Partial<ChangeQuery>): Promise<Impact> {
  return request('DELETE', withQuery(routeOf(form), query));
}

export type GridQuery = Partial<Omit<RecordsQuery, 'filters'>> & { readonly filters?: readonly GridFilter[] };

export function listRecords(form: FormTokens, { filters = [], ...query }: GridQuery): Promise<RecordsPage> {
  return request('GET', withQuery(`${routeOf(form)}/records`, { ...query, filters: stringifyJson(filters) }));
}

export function getRecord(form: FormTokens, id: RecordId): Promise<RecordsPage> {
  return request('GET', `${routeOf(form)}/records/${id}`);
}

export function createRecord(form: FormTokens, data: ValueObject): Promise<FormRecord> {
  return request('POST', `${routeOf(form)}/records`, { data });
}

export function updateRecord(form: FormTokens, id: RecordId, data: ValueObject): Promise<FormRecord> {
  return request('PATCH', `${routeOf(form)}/records/${id}`, { data });
}

export function deleteRecord(form: FormTokens, id: RecordId, query: Partial<ChangeQuery>): Promise<Impact> {
  return request('DELETE', withQuery(`${routeOf(form)}/records/${id}`, query));
}

export function csvAddress(form: FormTokens): string {
  return `/api${routeOf(form)}/csv`;
}

export function importCsv(
  form: FormTokens,
  file: File,
  query: { readonly encoding?: string | undefined; readonly dryRun?: boolean; readonly skipErrors?: boolean },
): Promise<CsvReply> {
  return request('POST', withQuery(`${routeOf(form)}/csv`, query), file);
}

export function listOptions(source: FormTokens, asked: OptionsRequest): Promise<OptionsReply> {
  return request('POST', `${routeOf(source)}/options`, asked);
}

export function tryWalk(asked: WalkRequest): Promise<WalkReply> {
  return request('POST', '/walks', asked);
}
