// Records from outside, within a transaction: those of a bundle, and the rows of a CSV file.

import type { CsvReply } from '#shared/api/records.ts';
import { FormChange } from '#shared/records/change.ts';
import type { CsvRecords, CsvRow } from '#shared/records/csv.ts';
import { fitData } from '#shared/records/fit.ts';
import {
  type Form,
  type FormRecord,
  formNamed,
  keyOfForm,
  type RecordId,
  type StoredRecord,
} from '#shared/records/form.ts';
import { RunError } from '#shared/runtime/errors.ts';
import { counted } from '#shared/values/text.ts';
import { fromBigInt } from '#shared/values/value.ts';
import { Refusal } from '../refusal.ts';
import type { Definitions } from '../store/definitions.ts';
import { carryOut, faultsOfForms, lossesOf } from './form-changes.ts';

const PREVIEWED_ROWS = 20;
const TOLD_ERRORS = 200;

/** @throws Refusal */
export async function importForms(
  stored: Definitions,
  incoming: readonly Form[],
  records: readonly StoredRecord[],
  mayReplace = true,
): Promise<void> {
  if (incoming.length + records.length === 0) return;
  const before = await stored.forms.all();
  const forms = new Map([...before, ...incoming.map((form) => [keyOfForm(form), form] as const)]);
  const [fault] = faultsOfForms(forms);
  if (fault) throw new Refusal(422, fault);

  const byForm = new Map<Form, Map<RecordId, FormRecord>>();
  for (const [index, { pbcToken, formEntityToken, id, data }] of records.entries()) {
    try {
      const form = formNamed(forms, pbcToken, formEntityToken);
      const ofForm = byForm.get(form) ?? new Map<RecordId, FormRecord>();
      if (ofForm.has(id)) throw new RunError(`It is a second record of "${form.token}" with that id.`);
      byForm.set(form, ofForm.set(id, { id, ...fitData(form, data) }));
    } catch (error) {
      throw error instanceof RunError
        ? new Refusal(422, `"records[${index}]", with the id ${id}: ${error.message}`)
        : error;
    }
  }
  for (const [form, ofForm] of mayReplace ? [] : byForm) {
    const { length } = await stored.reader.texts({ kind: 'list', form: keyOfForm(form), ids: [...ofForm.keys()] });
    if (length > 0) throw new Refusal(409, `The import would replace ${counted(length, 'record')} of "${form.token}".`);
  }
  for (const form of incoming) {
    const change = new FormChange(before.get(keyOfForm(form)) ?? form, form, {});
    const losses = await lossesOf(stored, form, change, (id) => byForm.get(form)?.has(id) === true);
    if (losses.length > 0)
      throw new Refusal(409, `${losses.join(' ')} Change the form in the designer first, where it can be confirmed.`);
    await carryOut(stored, form, change);
  }
  for (const [form, ofForm] of byForm) await stored.writer.put(form, [...ofForm.values()]);
  for (const [form, ofForm] of byForm) {
    const [dangling] = await stored.writer.dangling(form, [...ofForm.values()]);
    if (dangling)
      throw new Refusal(422, `The record ${dangling.record.id} of "${form.token}": ${dangling.error.message}`);
  }
}

export async function importRows(
  stored: Definitions,
  form: Form,
  { columns, rows: read, notes }: CsvRecords,
  { dryRun, skipErrors }: { readonly dryRun: boolean; readonly skipErrors: boolean },
): Promise<CsvReply> {
  const key = keyOfForm(form);
  const rows = await withDanglingErrors(stored, form, read);
  const good = rows.filter(({ errors }) => errors.length === 0);
  const failed = rows.filter(({ errors }) => errors.length > 0);
  const ids = good.flatMap(({ id }) => id ?? []);
  const before = new Map(
    (await stored.reader.records({ kind: 'list', form: key, ids })).map((record) => [record.id, record]),
  );
  const isStored = !dryRun && (failed.length === 0 || skipErrors);
  if (isStored) {
    const fresh = good.filter(({ id }) => id === undefined);
    await stored.writer.put(
      form,
      good.flatMap(({ id, data }) => (id === undefined ? [] : [{ id, ...before.get(id), ...data }])),
    );
    const first = fresh.length > 0 ? await stored.forms.takeIds(key, fresh.length) : 0n;
    await stored.writer.put(
      form,
      fresh.map(({ data }, index) => ({ id: fromBigInt(first + BigInt(index)), ...data })),
    );
  }
  const counts = { created: good.length - before.size, updated: before.size, failed: failed.length };
  return {
    isStored,
    columns,
    ...counts,
    preview: rows.slice(0, PREVIEWED_ROWS),
    errors: failed.slice(0, TOLD_ERRORS),
    notes,
  };
}

/** A row may refer to another of the file, but not to one that fails, and so on. */
async function withDanglingErrors(
  { writer }: Definitions,
  form: Form,
  read: readonly CsvRow[],
): Promise<readonly CsvRow[]> {
  for (let rows = read; ; ) {
    const good = rows.filter(({ errors }) => errors.length === 0);
    const coming = new Set(good.flatMap(({ id }) => id ?? []));
    const dangling = await writer.dangling(
      form,
      good.map(({ line, data }) => ({ ...data, id: line })),
      coming,
    );
    const byLine = new Map(dangling.map(({ record, error }) => [record.id, error.message]));
    rows = rows.map((row) => {
      const message = byLine.get(row.line);
      return message === undefined ? row : { ...row, errors: [message] };
    });
    if (dangling.length === 0 || !form.fields.some(({ source }) => source === form.token)) return rows;
  }
}
