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
import { withQuery } from './address.ts';
import type { Upload } from './flows.ts';
import { request } from './request.ts';

export const DATA_PATH = '/data';

export type FormTokens = Pick<Form, 'pbcToken' | 'token'>;

function tokensPath({ pbcToken, token }: FormTokens): string {
  return `/${encodeURIComponent(pbcToken)}/${encodeURIComponent(token)}`;
}

/** A form's path in the app. */
export function formPath(form: FormTokens): string {
  return `${DATA_PATH}${tokensPath(form)}`;
}

function below(form: FormTokens, rest = ''): string {
  return `/forms${tokensPath(form)}${rest}`;
}

export async function listForms(): Promise<readonly FormSummary[]> {
  return (await request<{ forms: FormSummary[] }>('GET', '/forms')).forms;
}

export function createForm(form: Form): Promise<SavedReply> {
  return request('POST', '/forms', form);
}

export interface FormUpdate {
  readonly form: Form;
  readonly revision: number;
  readonly renames: Renames;
}

export function saveForm(update: FormUpdate, query: Partial<ChangeQuery>): Promise<SavedReply & Impact> {
  return request('PUT', withQuery(below(update.form), query), update);
}

export function deleteForm(form: FormTokens, query: Partial<ChangeQuery>): Promise<Impact> {
  return request('DELETE', withQuery(below(form), query));
}

export type GridQuery = Omit<RecordsQuery, 'filters'> & { readonly filters: readonly GridFilter[] };

export function listRecords(form: FormTokens, query: GridQuery, signal: AbortSignal): Promise<RecordsPage> {
  const address = withQuery(below(form, '/records'), { ...query, filters: stringifyJson(query.filters) });
  return request('GET', address, undefined, signal);
}

/** @param id As it stands in an address. */
export function getRecord(form: FormTokens, id: string): Promise<RecordsPage> {
  return request('GET', below(form, `/records/${encodeURIComponent(id)}`));
}

export function createRecord(form: FormTokens, data: ValueObject): Promise<FormRecord> {
  return request('POST', below(form, '/records'), { data });
}

export function updateRecord(form: FormTokens, id: RecordId, data: ValueObject): Promise<FormRecord> {
  return request('PATCH', below(form, `/records/${id}`), { data });
}

export function deleteRecord(form: FormTokens, id: RecordId, query: Partial<ChangeQuery>): Promise<Impact> {
  return request('DELETE', withQuery(below(form, `/records/${id}`), query));
}

export function csvAddress(form: FormTokens): string {
  return `/api${below(form, '/csv')}`;
}

export function importCsv(
  form: FormTokens,
  { file, encoding }: Upload,
  options: { readonly dryRun?: boolean; readonly skipErrors?: boolean },
): Promise<CsvReply> {
  return request('POST', withQuery(below(form, '/csv'), { encoding, ...options }), file);
}

export function listOptions(source: FormTokens, asked: OptionsRequest, signal: AbortSignal): Promise<OptionsReply> {
  return request('POST', below(source, '/options'), asked, signal);
}

export function tryWalk(walk: WalkRequest): Promise<WalkReply> {
  return request('POST', '/walks', walk);
}
