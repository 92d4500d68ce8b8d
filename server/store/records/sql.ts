// Walks and conditions as SQL, in the words that SQLite and PostgreSQL share. Every value and token is a parameter.
import { type RawBuilder, sql } from 'kysely';
import type { RecordId } from '#shared/records/form.ts';
import { type Condition, type Hop, type RecordRead, SPACES } from '#shared/records/request.ts';
import { isNumber, type Scalar } from '#shared/values/value.ts';

export type Sql = RawBuilder<unknown>;
type TestCondition = Extract<Condition, { kind: 'test' }>;

/** As a text, a long one keeps its digits through every driver. The column's type converts it. */
export const idOf = (id: RecordId): string => String(id);

/** Gives each table of one statement a name of its own. */
export class Aliases {
  private count = 0;

  next(stem: 'link' | 'record'): string {
    return `${stem}${++this.count}`;
  }
}

const column = (alias: string, name: string): Sql => sql.raw(`${alias}.${name}`);

/** It compares by code point, whatever the language of the database. */
export function textIn(record: string, field: string): Sql {
  return field === 'id'
    ? sql`cast(${column(record, 'id')} as text) collate "binary"`
    : sql`cast(${column(record, 'data')} ->> ${field} as text) collate "binary"`;
}

export function numberIn(record: string, field: string): Sql {
  return field === 'id' ? column(record, 'id') : sql`cast(${column(record, 'data')} ->> ${field} as numeric)`;
}

interface Reached {
  /** From `from` on. */
  readonly body: Sql;
  readonly record: string;
  readonly positions: readonly Sql[];
}

/** A cross join keeps SQLite to this order, in which each step is a look-up by primary key, whatever its statistics. */
function reach(form: Sql, id: Sql, hops: readonly Hop[], aliases: Aliases): Reached {
  const tables: string[] = [];
  const joins: Sql[] = [];
  const positions: Sql[] = [];
  let at = { form, id };
  for (const { field, to } of hops) {
    const link = aliases.next('link');
    tables.push(`record_links ${link}`);
    joins.push(
      sql`${column(link, 'form')} = ${at.form} and ${column(link, 'record_id')} = ${at.id} and ${column(link, 'field')} = ${field}`,
    );
    positions.push(column(link, 'position'));
    at = { form: sql`${to}`, id: column(link, 'target_id') };
  }
  const record = aliases.next('record');
  tables.push(`records ${record}`);
  joins.push(sql`${column(record, 'form')} = ${at.form} and ${column(record, 'id')} = ${at.id}`);
  return {
    body: sql`from ${sql.raw(tables.join(' cross join '))} where ${sql.join(joins, sql` and `)}`,
    record,
    positions,
  };
}

export function walkSql({
  form,
  id,
  hops,
  where,
  limit,
}: Extract<RecordRead, { kind: 'walk' }>): RawBuilder<{ data: string }> {
  const aliases = new Aliases();
  const { body, record, positions } = reach(sql`${form}`, sql`${idOf(id)}`, hops, aliases);
  const clauses = [
    sql`select cast(${column(record, 'data')} as text) as data ${body}`,
    ...(where ? [sql`and ${conditionSql(where, record, aliases)}`] : []),
    ...(positions.length > 0 ? [sql`order by ${sql.join(positions)}`] : []),
    ...(limit === undefined ? [] : [sql`limit ${limit}`]),
  ];
  return sql<{ data: string }>`${sql.join(clauses, sql` `)}`;
}

export function conditionSql(condition: Condition, record: string, aliases: Aliases): Sql {
  switch (condition.kind) {
    case 'constant':
      return sql.raw(String(condition.holds));
    case 'not':
      return sql`not ${conditionSql(condition.part, record, aliases)}`;
    case 'and':
    case 'or': {
      const parts = condition.parts.map((part) => conditionSql(part, record, aliases));
      return parts.length === 1 && parts[0] ? parts[0] : sql`(${sql.join(parts, sql.raw(` ${condition.kind} `))})`;
    }
    case 'exists': {
      const { body, record: inner } = reach(column(record, 'form'), column(record, 'id'), condition.hops, aliases);
      return sql`exists (select 1 ${body}${condition.where ? sql` and ${conditionSql(condition.where, inner, aliases)}` : sql``})`;
    }
    case 'test':
      return testSql(condition, record, aliases);
  }
}

function testSql({ hops, field, test, operands }: TestCondition, record: string, aliases: Aliases): Sql {
  const [first = null] = operands;
  const read = (from: string): Sql => {
    if (typeof first === 'boolean') return sql`cast(${column(from, 'data')} -> ${field} as text)`;
    return isNumber(first) ? numberIn(from, field) : textIn(from, field);
  };
  const far = hops.length > 0 ? reach(column(record, 'form'), column(record, 'id'), hops, aliases) : undefined;
  const value = far ? sql`(select ${read(far.record)} ${far.body})` : read(record);
  if (test === 'blank') return sql`(coalesce(ltrim(${value}, ${SPACES}), '') = '')`;
  if (test === 'in' && operands.length === 0) return sql`false`;
  return first === null ? sql`(${value} is null)` : sql`coalesce(${comparison(value, test, first, operands)}, false)`;
}

/** `like` would take % and _ for wildcards, and in SQLite either letter case. */
function comparison(
  value: Sql,
  test: Exclude<TestCondition['test'], 'blank'>,
  first: Scalar,
  operands: readonly Scalar[],
): Sql {
  const text = String(first);
  const length = sql.lit([...text].length);
  switch (test) {
    case 'in':
      return sql`${value} in (${sql.join(operands.map(operandSql))})`;
    case 'contains':
      return text === '' ? sql`${value} is not null` : sql`replace(${value}, ${text}, '') <> ${value}`;
    case 'startsWith':
      return sql`substr(${value}, 1, ${length}) = ${text}`;
    case 'endsWith':
      return sql`substr(${value}, length(${value}) - ${length} + 1) = ${text}`;
    default:
      return sql`${value} ${sql.raw(test === '==' ? '=' : test)} ${operandSql(first)}`;
  }
}

/** A number goes as its digits, so that the database reads it just as it reads the stored one. */
function operandSql(operand: Scalar): Sql {
  return isNumber(operand) ? sql`cast(${String(operand)} as numeric)` : sql`${String(operand)}`;
}
