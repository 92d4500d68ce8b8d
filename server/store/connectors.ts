// Connectors. Their passwords are sealed, and stand apart from their other values.
import { randomUUID } from 'node:crypto';
import type { Kysely, Selectable } from 'kysely';
import type { Connector, TypeHead } from '#shared/connectors/model.ts';
import { type Password, splitPasswords, withPasswords } from '#shared/connectors/passwords.ts';
import { sameContent } from '#shared/values/compare.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { Refusal } from '../refusal.ts';
import type { Sealer } from './sealer.ts';
import { parseStored } from './stored-json.ts';
import type { Tables } from './tables.ts';

export interface StoredConnector {
  readonly name: string;
  readonly type: string;
  /** The values that are no passwords. */
  readonly open: ValueObject;
  /** `undefined` if they were sealed with another key. */
  readonly passwords: readonly Password[] | undefined;
  readonly isConnected: boolean;
}

export class ConnectorStore {
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly sealer: Sealer,
  ) {}

  /** Without their passwords. */
  async list(): Promise<readonly Connector[]> {
    const rows = await this.db
      .selectFrom('connectors')
      .select(['name', 'type_name', 'parameters'])
      .orderBy('name')
      .execute();
    return rows.map(({ name, type_name, parameters }) => ({
      name,
      type: type_name,
      parameters: parseStored<ValueObject>(parameters),
    }));
  }

  async get(name: string): Promise<StoredConnector | undefined> {
    const row = await this.db.selectFrom('connectors').selectAll().where('name', '=', name).executeTakeFirst();
    return row && storedConnectorIn(row, this.sealer);
  }

  /** Within a transaction. When a value changes, the session and the stored tokens go. */
  async put({ name, parameters }: Omit<Connector, 'type'>, type: TypeHead): Promise<void> {
    const before = await this.get(name);
    const { open, passwords } = splitPasswords(type.parameters, parameters);
    const isSame =
      before?.type === type.name && before.passwords && sameContent(valuesOf(before), withPasswords(open, passwords));
    const columns = {
      type_name: type.name,
      ...this.columnsOf(name, open, passwords),
      ...(!isSame && { session: null, instance_json: null, authorization: null, ...newGeneration() }),
    };
    if (before) await this.db.updateTable('connectors').set(columns).where('name', '=', name).execute();
    else
      await this.db
        .insertInto('connectors')
        .values({ name, ...newGeneration(), ...columns })
        .execute();
  }

  /** Within a transaction, after a type has changed: a value that it now takes for a password must not stay in the open. */
  async sealNewPasswords(type: TypeHead): Promise<void> {
    for (const row of await this.db.selectFrom('connectors').selectAll().where('type_name', '=', type.name).execute()) {
      const before = storedConnectorIn(row, this.sealer);
      const { open, passwords } = splitPasswords(type.parameters, before.open);
      if (passwords.length === 0) continue;
      const columns = this.columnsOf(row.name, open, [...passwords, ...(before.passwords ?? [])]);
      await this.db.updateTable('connectors').set(columns).where('name', '=', row.name).execute();
    }
  }

  async delete(name: string): Promise<void> {
    await this.db.deleteFrom('connectors').where('name', '=', name).execute();
  }

  private columnsOf(
    name: string,
    open: ValueObject,
    passwords: readonly Password[],
  ): { parameters: string; passwords: string | null } {
    return {
      parameters: stringifyJson(open),
      passwords: passwords.length === 0 ? null : this.sealer.seal(passwords, name),
    };
  }
}

function newGeneration(): { generation: string; lease_holder: null; lease_until: number } {
  return { generation: randomUUID(), lease_holder: null, lease_until: 0 };
}

export function storedConnectorIn(row: Selectable<Tables['connectors']>, sealer: Sealer): StoredConnector {
  return {
    name: row.name,
    type: row.type_name,
    open: parseStored<ValueObject>(row.parameters),
    passwords: row.passwords === null ? [] : sealer.unseal<readonly Password[]>(row.passwords, row.name),
    isConnected: row.instance_json !== null,
  };
}

export function valuesOf({ open, passwords = [] }: StoredConnector): ValueObject {
  return withPasswords(open, passwords);
}

export function noSuchConnector(name: string): Refusal {
  return new Refusal(404, `There is no connector named "${name}".`);
}
