// The bytes of file values. Each is named by its digest, and so stored once.
import type { Kysely } from 'kysely';
import type { GroupCommit } from './group-commit.ts';
import type { Tables } from './tables.ts';

export type StoredFile = Pick<Tables['files'], 'id' | 'content'>;

export class FileStore {
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly commits: GroupCommit,
  ) {}

  add(id: string, content: Uint8Array): Promise<void> {
    return this.commits.write((trx) => insertFile(trx, { id, content }));
  }

  async get(id: string): Promise<Uint8Array | undefined> {
    const row = await this.db.selectFrom('files').select('content').where('id', '=', id).executeTakeFirst();
    return row && new Uint8Array(row.content);
  }
}

export async function insertFile(trx: Kysely<Tables>, file: StoredFile): Promise<void> {
  await trx
    .insertInto('files')
    .values({ ...file, used_at: Date.now() })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ used_at: Date.now() }))
    .execute();
}
