// Inserts for the tables that every run writes. To build such a statement takes longer than to run it, so each is kept.
import { CompiledQuery, type Kysely, sql } from 'kysely';
import { inChunks } from './chunks.ts';
import type { Tables } from './tables.ts';

/** Each count of rows is a statement of its own. */
const MOST_ROWS = 16;

export class RowInserter<Table extends keyof Tables> {
  /** By the class of the dialect's adapter, and then by the count of rows. */
  private readonly statements = new Map<unknown, string[]>();

  /** @param repeats What becomes of a row whose key is there already. */
  constructor(
    private readonly table: Table,
    private readonly columns: readonly (keyof Tables[Table] & string)[],
    private readonly repeats: 'fail' | 'are left out',
  ) {}

  async insert(trx: Kysely<Tables>, rows: readonly Tables[Table][]): Promise<void> {
    const { columns } = this;
    for (const some of inChunks(rows, MOST_ROWS)) {
      const parameters: unknown[] = [];
      for (const row of some) for (const column of columns) parameters.push(row[column]);
      await trx.executeQuery(CompiledQuery.raw(this.statementFor(trx, some.length), parameters));
    }
  }

  private statementFor(trx: Kysely<Tables>, count: number): string {
    const { table, columns, repeats, statements } = this;
    const dialect = trx.getExecutor().adapter.constructor;
    const known = statements.get(dialect) ?? [];
    if (known[count] !== undefined) return known[count];
    const row = sql`(${sql.join(columns.map(() => null))})`;
    const conflicts = sql.raw(repeats === 'fail' ? '' : 'on conflict do nothing');
    const statement = sql`insert into ${sql.table(table)} (${sql.join(columns.map(sql.ref))}) values ${sql.join(Array(count).fill(row))} ${conflicts}`;
    statements.set(dialect, known);
    known[count] = statement.compile(trx).sql;
    return known[count];
  }
}
