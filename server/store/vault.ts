// What connectors keep between runs: sessions, stored tokens, the lease on a sign-in, and a Connect that is under way.
import type { Kysely } from 'kysely';
import type { Lease, Vault } from '#shared/connectors/sessions.ts';
import type { ConnectorState, Session, SignedIn } from '#shared/connectors/sign-in.ts';
import { noSuchType, TypeStore } from './connector-types.ts';
import { noSuchConnector, storedConnectorIn, valuesOf } from './connectors.ts';
import type { GroupCommit } from './group-commit.ts';
import { KEY_FILE, type Sealer } from './sealer.ts';
import type { Tables } from './tables.ts';

export interface Authorization {
  readonly state: string;
  readonly verifier: string;
  readonly redirectUri: string;
  readonly expiresAt: number;
}

export class VaultStore implements Vault {
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly commits: GroupCommit,
    private readonly sealer: Sealer,
  ) {}

  async connector(name: string): Promise<ConnectorState | string> {
    const { db, sealer } = this;
    const row = await db.selectFrom('connectors').selectAll().where('name', '=', name).executeTakeFirst();
    if (!row) return noSuchConnector(name).message;
    const type = await new TypeStore(db).head(row.type_name);
    if (!type) return noSuchType(row.type_name).message;
    const stored = storedConnectorIn(row, sealer);
    if (!stored.passwords) {
      return `The passwords of the connector "${name}" were saved with another key. Restore FLOWDECK_KEY or ${KEY_FILE}, or enter them again.`;
    }
    return {
      type,
      values: valuesOf(stored),
      passwords: stored.passwords.map(([, value]) => value),
      generation: row.generation,
      session: (row.session && sealer.unseal<Session>(row.session, name)) || null,
      instanceJson: (row.instance_json && sealer.unseal<string>(row.instance_json, name)) || null,
    };
  }

  claim({ connector, generation, next }: Lease, milliseconds: number): Promise<boolean> {
    return this.commits.write(async (trx) => {
      const now = Date.now();
      const { numUpdatedRows } = await trx
        .updateTable('connectors')
        .set({ lease_holder: next, lease_until: now + milliseconds })
        .where((row) => row.and({ name: connector, generation }))
        .where((row) => row('lease_holder', '=', next).or('lease_until', '<', now))
        .executeTakeFirstOrThrow();
      return numUpdatedRows > 0;
    });
  }

  release({ connector: name, generation, next }: Lease, kept?: SignedIn): Promise<void> {
    return this.commits.write(async (trx) => {
      const update = trx.updateTable('connectors').where((row) => row.and({ name, generation }));
      const free = { lease_holder: null, lease_until: 0 };
      // Also one whose lease has run out keeps its tokens, since the service has replaced the old ones.
      const released = kept
        ? update.set({
            ...free,
            generation: next,
            session: this.sealer.seal(kept.session, name),
            instance_json: kept.instanceJson && this.sealer.seal(kept.instanceJson, name),
          })
        : update.set(free).where('lease_holder', '=', next);
      await released.execute();
    });
  }

  async beginAuthorization(name: string, authorization: Authorization): Promise<void> {
    const sealed = this.sealer.seal(authorization, name);
    await this.db.updateTable('connectors').set({ authorization: sealed }).where('name', '=', name).execute();
  }

  /** Gives it once. */
  takeAuthorization(name: string, state: string): Promise<Authorization | undefined> {
    return this.commits.write(async (trx) => {
      const row = await trx
        .selectFrom('connectors')
        .select('authorization')
        .where('name', '=', name)
        .executeTakeFirst();
      const authorization = row?.authorization ? this.sealer.unseal<Authorization>(row.authorization, name) : undefined;
      if (authorization?.state !== state || authorization.expiresAt < Date.now()) return undefined;
      await trx.updateTable('connectors').set({ authorization: null }).where('name', '=', name).execute();
      return authorization;
    });
  }
}
