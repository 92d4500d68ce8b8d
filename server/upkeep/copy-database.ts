// Copies every table as it is at one moment, between databases of either kind, while others go on writing.
import { type Kysely, sql } from 'kysely';
import { Refusal } from '../refusal.ts';
import type { Tables } from '../store/tables.ts';

type Table = keyof Tables;
type Row = Record<string, unknown>;

/** The primary key of each table, which come before those that refer to them. `null` is for one that is not carried over. */
const KEYS: Readonly<Record<Table, readonly string[] | null>> = {
  schema_version: null,
  changes: null,
  workers: null,
  listeners: null,
  set_up_codes: null,
  sign_in_attempts: null,
  flows: ['name'],
  earlier_drafts: ['flow_name', 'number'],
  connector_types: ['name'],
  connector_actions: ['type_name', 'name'],
  connectors: ['name'],
  forms: ['key'],
  records: ['form', 'id'],
  record_links: ['form', 'record_id', 'field', 'position'],
  files: ['id'],
  versions: ['id'],
  inputs: ['id'],
  runs: ['id'],
  run_events: ['run_id', 'number'],
  journal: ['run_id', 'call'],
  accounts: ['name'],
  credentials: ['id'],
};

const MOST_ROWS = 500;
/** Any row may be large, so a page's rows are counted by their sizes first. */
const BYTES_A_PAGE = 16_000_000;
/** A driver would round a long id, and parse JSON. */
const READ_AS_TEXT = /^(?:bigint|int8|json)$/i;
const LARGE = /^(?:text|json|blob|bytea)$/i;

/**
 * All or nothing. Gives the number of rows of each table.
 * @throws Refusal if the target has data.
 */
export function copyDatabase(source: Kysely<Tables>, target: Kysely<Tables>): Promise<Partial<Record<string, number>>> {
  const reading = source.transaction().setIsolationLevel('repeatable read').setAccessMode('read only');
  return reading.execute(async (from) => {
    const described = await from.introspection.getTables();
    return target.transaction().execute(async (to) => {
      const counts: Record<string, number> = {};
      for (const [name, key] of Object.entries(KEYS)) {
        if (!key) continue;
        const table = sql.table(name);
        if ((await sql`select 1 from ${table} limit 1`.execute(to)).rows.length > 0) {
          throw new Refusal(
            409,
            `The database to restore into has ${name.replace('_', ' ')} already. Use a new one, which no server has opened.`,
          );
        }
        const columns =
          described.find((each) => each.name === name && each.schema !== 'graphile_worker')?.columns ?? [];
        counts[name] = 0;
        for await (const rows of pagesOf(from, name, key, columns)) {
          counts[name] += rows.length;
          await insert(to, name, rows);
        }
      }
      return counts;
    });
  });
}

async function* pagesOf(
  db: Kysely<Tables>,
  name: string,
  key: readonly string[],
  columns: readonly { readonly name: string; readonly dataType: string }[],
): AsyncGenerator<readonly Row[]> {
  const asText = (column: string): ReturnType<typeof sql> => sql`cast(${sql.ref(column)} as text)`;
  const selected = columns.map(({ name, dataType }) =>
    READ_AS_TEXT.test(dataType) ? sql`${asText(name)} as ${sql.ref(name)}` : sql.ref(name),
  );
  const sizes = columns
    .filter(({ dataType }) => LARGE.test(dataType))
    .map(
      ({ name, dataType }) =>
        sql`coalesce(octet_length(${READ_AS_TEXT.test(dataType) ? asText(name) : sql.ref(name)}), 0)`,
    );
  const order = sql.join(key.map((column) => sql.ref(`${name}.${column}`)));
  for (let last: Row | undefined; ; ) {
    const after = last ? sql`where (${order}) > (${sql.join(key.map((column) => last?.[column]))})` : sql``;
    const rest = sql`from ${sql.table(name)} ${after} order by ${order}`;
    const measured = await sql<{
      size: number;
    }>`select ${sql.join(sizes, sql` + `)} as size ${rest} limit ${MOST_ROWS}`.execute(db);
    let count = 0;
    for (let bytes = 0; bytes < BYTES_A_PAGE && count < measured.rows.length; )
      bytes += measured.rows[count++]?.size ?? 0;
    if (count === 0) return;
    const { rows } = await sql<Row>`select ${sql.join(selected)} ${rest} limit ${count}`.execute(db);
    yield rows;
    last = rows.at(-1);
  }
}

async function insert(db: Kysely<Tables>, name: string, rows: readonly Row[]): Promise<void> {
  const columns = sql.join(Object.keys(rows[0] ?? {}).map(sql.ref));
  // libsql hands out an ArrayBuffer.
  const cellOf = (value: unknown): unknown => (value instanceof ArrayBuffer ? new Uint8Array(value) : value);
  const values = rows.map((row) => sql`(${sql.join(Object.values(row).map(cellOf))})`);
  await sql`insert into ${sql.table(name)} (${columns}) values ${sql.join(values)}`.execute(db);
}
