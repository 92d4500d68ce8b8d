// Changing and deleting forms, within a transaction: what it would break is found first, and nothing is lost unasked.
import type { ChangeQuery, Impact } from '#shared/api/records.ts';
import { usesRecords } from '#shared/flow/dependencies.ts';
import { FormChange, type Renames } from '#shared/records/change.ts';
import { type Form, type Forms, keyOfForm, type RecordId, tokensOf } from '#shared/records/form.ts';
import { faultsOfForm } from '#shared/records/options.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { counted } from '#shared/values/text.ts';
import { Refusal } from '../refusal.ts';
import { type Definitions, flowsWhere } from '../store/definitions.ts';

/** @throws Refusal, unless it is a dry run. */
export function heed(impact: Impact, { dryRun, force }: ChangeQuery): void {
  const reasons = [...impact.blockers, ...(force ? [] : impact.losses)];
  if (!dryRun && reasons.length > 0) throw new Refusal(409, reasons.join(' '));
}

export function faultsOfForms(forms: Forms): readonly string[] {
  return [...forms.values()].flatMap((form) => faultsOfForm(forms, form));
}

export async function changeForm(
  stored: Definitions,
  form: Form,
  renames: Renames,
  query: ChangeQuery,
): Promise<Impact> {
  const forms = await stored.forms.all();
  const before = forms.get(keyOfForm(form)) ?? { ...form, fields: [] };
  const change = new FormChange(before, form, renames);
  const impact: Impact = {
    blockers: faultsOfForms(new Map([...forms, [keyOfForm(form), form]])),
    losses: await lossesOf(stored, form, change),
    flows: await flowsSpelling(stored, tokensOf(change.touched)),
  };
  heed(impact, query);
  if (!query.dryRun) await carryOut(stored, form, change);
  return impact;
}

/** @param isReplaced The values of such a record are not missed. */
export async function lossesOf(
  { reader }: Definitions,
  form: Form,
  change: FormChange,
  isReplaced?: (id: RecordId) => boolean,
): Promise<readonly string[]> {
  if (change.touched.length === 0) return [];
  const counts = new Map<string, number>();
  for await (const records of reader.batches(keyOfForm(form))) {
    for (const record of records)
      if (!isReplaced?.(record.id)) change.apply(record, (token) => counts.set(token, (counts.get(token) ?? 0) + 1));
  }
  return [...counts].map(
    ([token, count]) => `${counted(count, 'record')} of "${form.token}" would lose the value of "${token}".`,
  );
}

export async function carryOut({ forms, reader, writer }: Definitions, form: Form, change: FormChange): Promise<void> {
  await forms.put(form);
  if (change.touched.length === 0) return;
  for await (const records of reader.batches(keyOfForm(form))) {
    await writer.put(
      form,
      records.map((record) => change.apply(record, () => undefined)),
    );
  }
}

export async function deleteForm(stored: Definitions, form: Form, query: ChangeQuery): Promise<Impact> {
  const key = keyOfForm(form);
  const summaries = await stored.forms.summaries();
  const count = summaries.find((each) => keyOfForm(each.form) === key)?.recordCount ?? 0;
  const others = summaries
    .map((each) => each.form)
    .filter((each) => each.pbcToken === form.pbcToken && each.token !== form.token);
  const impact: Impact = {
    blockers: others.flatMap(({ token, fields }) =>
      fields
        .filter(({ source }) => source === form.token)
        .map((field) => `The field "${field.token}" of "${token}" refers to it.`),
    ),
    losses: count > 0 ? [`Its ${counted(count, 'record')} would be lost.`] : [],
    flows: await flowsSpelling(stored, [form.token]),
  };
  heed(impact, query);
  if (!query.dryRun) await stored.forms.delete(key);
  return impact;
}

/** A script may get its form from its data, so a flow is suspected wherever it spells the token. */
async function flowsSpelling(stored: Definitions, tokens: readonly string[]): Promise<readonly string[]> {
  if (tokens.length === 0) return [];
  const anyToken = tokens.join('|').replaceAll('.', '\\.');
  const spelt = new RegExp(`(?<![\\p{L}\\p{N}_])(?:${anyToken})(?![\\p{L}\\p{N}_])`, 'u');
  return flowsWhere(stored, (flow) => usesRecords(flow) && spelt.test(stringifyJson([flow.cards, flow.flows ?? []])));
}
