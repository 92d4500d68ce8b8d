// The inputs of runs. An uploaded file is stored once, however many runs use it.

import type { Kysely } from 'kysely';
import type { InputFile } from '#shared/api/inputs.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { packed, unpacked } from './packing.ts';
import { parseStored } from './stored-json.ts';
import type { InputForm, Tables } from './tables.ts';

export interface StoredInput {
  readonly form: InputForm;
  readonly content: Uint8Array;
}

export class InputStore {
  constructor(private readonly db: Kysely<Tables>) {}

  async addFile(file: InputFile, json: Uint8Array): Promise<void> {
    await this.db
      .insertInto('inputs')
      .values({ id: file.id, form: 'json', file: stringifyJson(file), content: await packed(json) })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  async file(id: string): Promise<InputFile | undefined> {
    const row = await this.db.selectFrom('inputs').select('file').where('id', '=', id).executeTakeFirst();
    return row?.file ? parseStored<InputFile>(row.file) : undefined;
  }

  async get(id: string): Promise<StoredInput | undefined> {
    const row = await this.db.selectFrom('inputs').select(['form', 'content']).where('id', '=', id).executeTakeFirst();
    // libsql hands out an ArrayBuffer.
    return row && { form: row.form, content: await unpacked(new Uint8Array(row.content)) };
  }
}
