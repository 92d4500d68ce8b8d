import {
  changeQuery,
  csvQuery,
  csvReply,
  dataRequest,
  formRecord,
  gridFilters,
  impact,
  type OptionsReply,
  optionsRequest,
  type RecordsPage,
  recordsPage,
  recordsQuery,
} from '#shared/api/records.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { readJsonText } from '#shared/formats/read-file.ts';
import { readRecordsCsv, recordsAsCsv } from '#shared/records/csv.ts';
import { fitId, idsIn } from '#shared/records/fit.ts';
import { type Form, type FormRecord, type Forms, isReference, keyOfForm, sourceOf } from '#shared/records/form.ts';
import { mappingOf, optionsOf } from '#shared/records/options.ts';
import type { FormName } from '#shared/records/request.ts';
import { Batch } from '#shared/records/rows.ts';
import { toText } from '#shared/values/text.ts';
import { getKey } from '#shared/values/value.ts';
import { heed } from '../records/form-changes.ts';
import { importRows } from '../records/imports.ts';
import { asNotFound } from '../refusal.ts';
import type { Definitions } from '../store/definitions.ts';
import { describeReferrers } from '../store/records/writer.ts';
import { bytesOf, DOWNLOAD, sendDownload } from './body.ts';
import { FORM, type FormTokens, formAt } from './forms.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

const nameOf = ({ pbcToken, token }: Form): FormName => ({ pbcToken, formEntityToken: token });

export function recordRoutes(route: Route, { store, settings: { limits } }: Services): void {
  async function formsAt(params: FormTokens, stored: Definitions = store): Promise<{ forms: Forms; form: Form }> {
    const forms = await stored.forms.all();
    return { forms, form: formAt(forms, params) };
  }

  function recordAt(params: { readonly id: string }, form: Form, { reader }: Definitions = store): Promise<FormRecord> {
    return reader.one(keyOfForm(form), fitId(params.id, 'The id')).catch((error) => Promise.reject(asNotFound(error)));
  }

  async function labelsOf(forms: Forms, form: Form, records: readonly FormRecord[]): Promise<RecordsPage['labels']> {
    const source = store.reader.sourceOf(forms);
    const labels = form.fields.filter(isReference).map(async (field) => {
      const target = sourceOf(forms, form, field);
      const ids = [...new Set(records.flatMap((record) => idsIn(getKey(record, field.token))))];
      const batch = new Batch(source, target, await source.read({ kind: 'list', form: keyOfForm(target), ids }));
      const options = await optionsOf(forms, { id: 'id', label: mappingOf(field, target).label ?? 'id' }, batch);
      return [
        field.token,
        Object.fromEntries(options.map(({ id = null, label = null }) => [toText(id), toText(label)])),
      ];
    });
    return Object.fromEntries(await Promise.all(labels));
  }

  route(
    `GET ${FORM}/records`,
    { who: 'viewer', summary: 'Find records', query: recordsQuery, gives: recordsPage },
    async ({ params, query }) => {
      const { forms, form } = await formsAt(params);
      const filters = parseWith(gridFilters, readJsonText(query.filters, limits), 'filters');
      const page = await store.grid(form, { ...query, filters });
      return { ...page, labels: await labelsOf(forms, form, page.records) };
    },
  );

  route(
    `POST ${FORM}/records`,
    { who: 'editor', summary: 'Make a record', body: dataRequest, status: 201, gives: formRecord },
    async ({ params, body: { data } }) => {
      const { form } = await formsAt(params);
      return store.change(({ writer }) => writer.write({ kind: 'create', ...nameOf(form), data }));
    },
  );

  route(
    `GET ${FORM}/records/:id`,
    { who: 'viewer', summary: 'Read a record, as a page of one', gives: recordsPage },
    async ({ params }) => {
      const { forms, form } = await formsAt(params);
      const records = [await recordAt(params, form)];
      return { total: 1, records, labels: await labelsOf(forms, form, records) };
    },
  );

  route(
    `PATCH ${FORM}/records/:id`,
    { who: 'editor', summary: 'Change some fields of a record', body: dataRequest, gives: formRecord },
    async ({ params, body: { data } }) => {
      const { form } = await formsAt(params);
      const { id } = await recordAt(params, form);
      return store.change(({ writer }) => writer.write({ kind: 'update', ...nameOf(form), id, data }));
    },
  );

  route(
    `DELETE ${FORM}/records/:id`,
    { who: 'editor', summary: 'Delete a record', query: changeQuery, gives: impact },
    ({ params, query }) =>
      store.change(async (stored) => {
        const { forms, form } = await formsAt(params, stored);
        const { id } = await recordAt(params, form, stored);
        const losses = (await stored.writer.referrers(forms, form, id)).map(describeReferrers);
        const found = { blockers: [], losses, flows: [] };
        heed(found, query);
        if (!query.dryRun) await stored.writer.write({ kind: 'delete', ...nameOf(form), id, force: true });
        return found;
      }),
  );

  route(
    `GET ${FORM}/csv`,
    { who: 'viewer', summary: 'Download all records as CSV', ...DOWNLOAD },
    async ({ params, reply }) => {
      const { form } = await formsAt(params);
      const records = await store.reader.records({ kind: 'list', form: keyOfForm(form) });
      return sendDownload(reply, `${form.token}.csv`, Buffer.from(recordsAsCsv(form, records)));
    },
  );

  route(
    `POST ${FORM}/csv`,
    {
      who: 'editor',
      summary: 'Import records from CSV',
      query: csvQuery,
      takes: 'A CSV file.',
      gives: csvReply,
    },
    ({ params, query: { encoding, ...options }, request }) =>
      store.change(async (stored) => {
        const { form } = await formsAt(params, stored);
        return importRows(stored, form, readRecordsCsv(form, bytesOf(request), encoding), options);
      }),
  );

  route(
    `POST ${FORM}/options`,
    {
      who: 'viewer',
      summary: 'Read records through a mapping',
      body: optionsRequest,
      gives: '`{total, options}`, each `{id, option}`.',
    },
    async ({ params, body: { mapping, search, limit } }): Promise<OptionsReply> => {
      const { forms, form } = await formsAt(params);
      const page = { search, limit, offset: 0, sort: 'id', order: 'asc', filters: [] } as const;
      const { total, records } = await store.grid(form, page);
      const batch = new Batch(store.reader.sourceOf(forms), form, records);
      const options = await optionsOf(forms, mappingOf({ mapping }, form), batch);
      return { total, options: records.map(({ id }, index) => ({ id, option: options[index] ?? {} })) };
    },
  );
}
