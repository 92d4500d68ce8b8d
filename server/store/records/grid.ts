// A page of a form's records, filtered and sorted, for the grid and the pickers.

import { type Kysely, sql } from 'kysely';
import type { GridFilter, RecordsQuery } from '#shared/api/records.ts';
import { fitField, fitId } from '#shared/records/fit.ts';
import {
  type Form,
  type FormField,
  type FormRecord,
  fieldNamed,
  isNumeric,
  isReference,
  keyOfForm,
  keyOfSource,
} from '#shared/records/form.ts';
import type { Condition, Test } from '#shared/records/request.ts';
import { RunError } from '#shared/runtime/errors.ts';
import { toText } from '#shared/values/text.ts';
import { isContainer, isNumber, type Scalar, type Value } from '#shared/values/value.ts';
import { parseStored } from '../stored-json.ts';
import type { Tables } from '../tables.ts';
import { Aliases, conditionSql, numberIn, type Sql, textIn } from './sql.ts';

export type GridQuery = Omit<RecordsQuery, 'filters'> & { readonly filters: readonly GridFilter[] };

const RECORD = 'record';
const SEARCHED = ['input', 'textArea', 'radio'];
const OTHER_LETTER = /(?![a-zA-Z])\p{LC}/gu;
/** More than an alphabet has. Each nests the SQL one level deeper. */
const MOST_OTHER_LETTERS = 40;

/** @throws RunError */
export async function gridPage(
  db: Kysely<Tables>,
  form: Form,
  query: GridQuery,
): Promise<{ total: number; records: readonly FormRecord[] }> {
  const aliases = new Aliases();
  const search = query.search.trim();
  const searched = form.fields
    .filter(({ control }) => SEARCHED.includes(control))
    .map(({ token }) => holds(token, search));
  const tests = [
    sql`record.form = ${keyOfForm(form)}`,
    ...(search === '' ? [] : [sql`(${sql.join([sql`${textIn(RECORD, 'id')} = ${search}`, ...searched], sql` or `)})`]),
    ...query.filters.map((filter) => filterSql(form, filter, aliases)),
  ];
  const passing = sql`from records record where ${sql.join(tests, sql` and `)}`;
  const sorted = fieldNamed(form, query.sort);
  const direction = sql.raw(query.order);
  const value = isNumeric(sorted) ? numberIn(RECORD, sorted.token) : sql`lower(${textIn(RECORD, sorted.token)})`;
  const order = sorted.token === 'id' ? sql`record.id ${direction}` : sql`${value} ${direction} nulls last, record.id`;
  const counted = await sql<{ total: number }>`select count(*) as total ${passing}`.execute(db);
  const page = sql`${passing} order by ${order} limit ${query.limit} offset ${query.offset}`;
  const { rows } = await sql<{ data: string }>`select cast(data as text) as data ${page}`.execute(db);
  return { total: Number(counted.rows[0]?.total), records: rows.map(({ data }) => parseStored<FormRecord>(data)) };
}

function holds(token: string, part: string): Sql {
  if (part === '') return sql`true`;
  // SQLite lowers only A to Z, so the other letters that are looked for are lowered by name.
  const sought = part.replace(OTHER_LETTER, (letter) => letter.toLowerCase());
  const letters = [...new Set(part.match(OTHER_LETTER)?.flatMap((letter) => [letter, letter.toUpperCase()]))];
  const text = letters
    .filter((letter) => letter.length === 1 && letter !== letter.toLowerCase())
    .slice(0, MOST_OTHER_LETTERS)
    .reduce(
      (lowered, letter) => sql`replace(${lowered}, ${letter}, ${letter.toLowerCase()})`,
      sql`lower(${textIn(RECORD, token)})`,
    );
  return sql`coalesce(replace(${text}, lower(${sought}), '') <> ${text}, false)`;
}

function filterSql(form: Form, { field: token, test, value }: GridFilter, aliases: Aliases): Sql {
  const field = fieldNamed(form, token);
  if (test === 'contains' && !isReference(field)) return holds(token, toText(value));
  return conditionSql(conditionOf(form, field, test, value), RECORD, aliases);
}

function conditionOf(form: Form, field: FormField, test: GridFilter['test'], value: Value): Condition {
  if (test === '!=') return { kind: 'not', part: conditionOf(form, field, '==', value) };
  if (test === 'notBlank') return { kind: 'not', part: conditionOf(form, field, 'blank', value) };
  const { token } = field;
  if (isReference(field)) {
    const hops = [{ field: token, to: keyOfSource(form, field) }];
    if (test === 'blank') return { kind: 'not', part: { kind: 'exists', hops, where: undefined } };
    if (test !== '==') throw new RunError(`"${token}" is a reference, and cannot be tested with ${test}.`);
    return { kind: 'exists', hops, where: testOf('id', test, fitId(value, `The filter on "${token}"`)) };
  }
  if (test === 'blank') return testOf(token, test);
  const fitted = fitField(field, value);
  if (fitted === null && test !== '==') return { kind: 'constant', holds: false };
  // A switch that nobody has touched is off.
  if (fitted === false && test === '==') return { kind: 'not', part: testOf(token, test, true) };
  // Only a number field is sure to hold nothing else, and PostgreSQL fails on a word that it is to read as a number.
  const isText = isContainer(fitted) || (isNumber(fitted) && !isNumeric(field));
  return testOf(token, test, isText ? toText(fitted) : fitted);
}

function testOf(field: string, test: Test, ...operands: readonly Scalar[]): Condition {
  return { kind: 'test', hops: [], field, test, operands };
}
