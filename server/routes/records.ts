import type { FastifyInstance, FastifyRequest } from 'fastify';
import {
  changeQuery,
  csvQuery,
  dataRequest,
  gridFilters,
  type Impact,
  type OptionsReply,
  optionsRequest,
  type RecordsPage,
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
import { messageOf } from '#shared/runtime/errors.ts';
import { toText } from '#shared/values/text.ts';
import { getKey } from '#shared/values/value.ts';
import { heed } from '../records/form-changes.ts';
import { importRows } from '../records/imports.ts';
import { Refusal } from '../refusal.ts';
import type { Definitions } from '../store/definitions.ts';
import { describeReferrers } from '../store/records/writer.ts';
import { bytesOf, jsonOf, sendDownload } from './body.ts';
import { FORM, formAt, type OfForm } from './forms.ts';
import type { Services } from './services.ts';

type OfRecord = { Params: OfForm['Params'] & { id: string } };

const nameOf = ({ pbcToken, token }: Form): FormName => ({ pbcToken, formEntityToken: token });

export function recordRoutes(app: FastifyInstance, { store, settings: { limits } }: Services): void {
  async function formsAt(
    { params }: FastifyRequest<OfForm>,
    stored: Definitions = store,
  ): Promise<{ forms: Forms; form: Form }> {
    const forms = await stored.forms.all();
    return { forms, form: formAt(forms, params) };
  }

  function recordAt(
    { params }: FastifyRequest<OfRecord>,
    form: Form,
    { reader }: Definitions = store,
  ): Promise<FormRecord> {
    return reader
      .one(keyOfForm(form), fitId(params.id, 'The id'))
      .catch((error) => Promise.reject(new Refusal(404, messageOf(error))));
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

  app.get<OfForm>(`${FORM}/records`, async (request): Promise<RecordsPage> => {
    const { forms, form } = await formsAt(request);
    const query = parseWith(recordsQuery, request.query);
    const filters = parseWith(gridFilters, readJsonText(query.filters, limits), 'filters');
    const page = await store.grid(form, { ...query, filters });
    return { ...page, labels: await labelsOf(forms, form, page.records) };
  });

  app.post<OfForm>(`${FORM}/records`, async (request, reply) => {
    const { form } = await formsAt(request);
    const { data } = parseWith(dataRequest, jsonOf(request, limits));
    return reply
      .code(201)
      .send(await store.change(({ writer }) => writer.write({ kind: 'create', ...nameOf(form), data })));
  });

  app.get<OfRecord>(`${FORM}/records/:id`, async (request): Promise<RecordsPage> => {
    const { forms, form } = await formsAt(request);
    const records = [await recordAt(request, form)];
    return { total: 1, records, labels: await labelsOf(forms, form, records) };
  });

  app.patch<OfRecord>(`${FORM}/records/:id`, async (request) => {
    const { form } = await formsAt(request);
    const { id } = await recordAt(request, form);
    const { data } = parseWith(dataRequest, jsonOf(request, limits));
    return store.change(({ writer }) => writer.write({ kind: 'update', ...nameOf(form), id, data }));
  });

  app.delete<OfRecord>(`${FORM}/records/:id`, (request): Promise<Impact> => {
    const query = parseWith(changeQuery, request.query);
    return store.change(async (stored) => {
      const { forms, form } = await formsAt(request, stored);
      const { id } = await recordAt(request, form, stored);
      const impact = {
        blockers: [],
        losses: (await stored.writer.referrers(forms, form, id)).map(describeReferrers),
        flows: [],
      };
      heed(impact, query);
      if (!query.dryRun) await stored.writer.write({ kind: 'delete', ...nameOf(form), id, force: true });
      return impact;
    });
  });

  app.get<OfForm>(`${FORM}/csv`, async (request, reply) => {
    const { form } = await formsAt(request);
    const records = await store.reader.records({ kind: 'list', form: keyOfForm(form) });
    return sendDownload(reply, `${form.token}.csv`, Buffer.from(recordsAsCsv(form, records)));
  });

  app.post<OfForm>(`${FORM}/csv`, (request) => {
    const { encoding, ...options } = parseWith(csvQuery, request.query);
    return store.change(async (stored) => {
      const { form } = await formsAt(request, stored);
      return importRows(stored, form, readRecordsCsv(form, bytesOf(request), encoding), options);
    });
  });

  app.post<OfForm>(`${FORM}/options`, async (request): Promise<OptionsReply> => {
    const { forms, form } = await formsAt(request);
    const { mapping, search, limit } = parseWith(optionsRequest, jsonOf(request, limits));
    const { total, records } = await store.grid(form, {
      search,
      limit,
      offset: 0,
      sort: 'id',
      order: 'asc',
      filters: [],
    });
    const options = await optionsOf(
      forms,
      mappingOf({ mapping }, form),
      new Batch(store.reader.sourceOf(forms), form, records),
    );
    return { total, options: records.map(({ id }, index) => ({ id, option: options[index] ?? {} })) };
  });
}
