// Flows whose designer listens for a test call. It is kept in the database, since the call may come to another server.
import type { Kysely } from 'kysely';
import type { Heard, Listening } from '#shared/api/triggers.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { parseStored } from './stored-json.ts';
import type { Tables } from './tables.ts';

export class ListeningStore {
  constructor(private readonly db: Kysely<Tables>) {}

  /** The newest listener at a path takes it. */
  async start(name: string, path: string, until: number): Promise<void> {
    await this.stop(name);
    const row = { flow_name: name, path, until, heard: null, refusal: null };
    await this.db
      .insertInto('listeners')
      .values(row)
      .onConflict((conflict) => conflict.column('path').doUpdateSet(row))
      .execute();
  }

  async stop(name: string): Promise<void> {
    await this.db.deleteFrom('listeners').where('flow_name', '=', name).execute();
  }

  async get(name: string): Promise<Listening | undefined> {
    const row = await this.db.selectFrom('listeners').selectAll().where('flow_name', '=', name).executeTakeFirst();
    if (!row) return undefined;
    const { path, until, heard, refusal } = row;
    return { path, until, heard: heard === null ? null : parseStored<Heard>(heard), refusal };
  }

  /** The flow that still waits for a call at this path. */
  async nameAtPath(path: string): Promise<string | undefined> {
    const open = this.db.selectFrom('listeners').where('until', '>', Date.now()).where('heard', 'is', null);
    return (await open.select('flow_name').where('path', '=', path).executeTakeFirst())?.flow_name;
  }

  async tell(path: string, news: { readonly heard: Heard } | { readonly refusal: string }): Promise<void> {
    const columns = 'heard' in news ? { heard: stringifyJson(news.heard), refusal: null } : news;
    await this.db.updateTable('listeners').set(columns).where('path', '=', path).where('heard', 'is', null).execute();
  }
}
