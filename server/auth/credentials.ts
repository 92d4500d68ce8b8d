// Sessions and API tokens. Each request looks its own up, so whatever changes takes effect at once, on every server.

import { randomUUID } from 'node:crypto';
import type { Kysely, SelectQueryBuilder } from 'kysely';
import type { Credential, CredentialKind, NewToken, TokenRequest } from '#shared/api/accounts.ts';
import type { Role } from '#shared/api/roles.ts';
import { covers } from '#shared/api/roles.ts';
import { Refusal } from '../refusal.ts';
import type { Store } from '../store/store.ts';
import type { Tables } from '../store/tables.ts';
import { digestOf, newSecret } from './secrets.ts';

export interface Caller {
  readonly name: string;
  /** For a token, the lesser of its own and its account's. */
  readonly role: Role;
  readonly kind: CredentialKind;
  readonly credentialId: string;
}

interface NewSession {
  readonly name: string;
  /** The one that the password was checked against. */
  readonly hash: string;
  readonly userAgent: string;
  readonly address: string;
  readonly seconds: number;
}

/** Lets a scanner of leaked secrets know one. */
const TOKEN_PREFIX = 'flowdeck_';
const DAY_MS = 86_400_000;
const NOTE_USE_AFTER_MS = 60_000;
const MOST_OF_A_KIND = 100;
const LONGEST_USER_AGENT = 300;

export class Credentials {
  constructor(private readonly store: Store) {}

  async callerWith(kind: CredentialKind, secret: string, addressOf: () => string): Promise<Caller | undefined> {
    const row = await valid(this.store.db)
      .where('digest', '=', digestOf(secret))
      .where('kind', '=', kind)
      .executeTakeFirst();
    if (!row) return undefined;
    if (Date.now() - (row.used_at ?? 0) > NOTE_USE_AFTER_MS) this.noteUse(row.id, addressOf());
    return { name: row.account, role: roleOf(row), kind, credentialId: row.id };
  }

  async list(name: string, currentId: string | undefined): Promise<Credential[]> {
    const rows = await valid(this.store.db).where('account', '=', name).orderBy('issued_at', 'desc').execute();
    return rows.map((row) => ({
      id: row.id,
      kind: row.kind,
      label: row.label,
      role: roleOf(row),
      address: row.address,
      createdAt: row.issued_at,
      usedAt: row.used_at,
      expiresAt: row.expires_at,
      isCurrent: row.id === currentId,
    }));
  }

  /** Gives its secret, or nothing if the password was changed while it was being checked. */
  beginSession({ name, hash, userAgent, address, seconds }: NewSession): Promise<string | undefined> {
    return this.store.steadily(async (_, trx) => {
      const now = Date.now();
      const account = trx.updateTable('accounts').where('name', '=', name).where('password', '=', hash);
      if (!(await account.set({ signed_in_at: now }).returning('name').executeTakeFirst())) return undefined;
      const surplus = (await idsOf(trx, name, 'session')).slice(MOST_OF_A_KIND - 1);
      await trx
        .deleteFrom('credentials')
        .where((row) => row.or([row('expires_at', '<=', now), ...surplus.map((id) => row('id', '=', id))]))
        .execute();
      const secret = newSecret();
      const label = userAgent.slice(0, LONGEST_USER_AGENT);
      const times = { used_at: now, expires_at: now + seconds * 1000 };
      await insert(trx, secret, { kind: 'session', account: name, label, ceiling: null, address, ...times });
      return secret;
    });
  }

  async issueToken(owner: Caller, { label, role = owner.role, days }: TokenRequest): Promise<NewToken> {
    if (!covers(owner.role, role)) throw new Refusal(403, `A token cannot be above your own role, ${owner.role}.`);
    const token = TOKEN_PREFIX + newSecret();
    const times = { used_at: null, expires_at: days === undefined ? null : Date.now() + days * DAY_MS };
    return this.store.steadily(async (_, trx) => {
      if ((await idsOf(trx, owner.name, 'token')).length >= MOST_OF_A_KIND)
        throw new Refusal(409, `An account may have ${MOST_OF_A_KIND} tokens. Revoke one first.`);
      const row = { kind: 'token', account: owner.name, label, ceiling: role, address: '', ...times } as const;
      return { id: await insert(trx, token, row), token };
    });
  }

  async end(name: string, id: string): Promise<void> {
    const own = this.store.db.deleteFrom('credentials').where('account', '=', name).where('id', '=', id);
    if ((await own.executeTakeFirst()).numDeletedRows === 0n)
      throw new Refusal(404, `"${name}" has no session or token with the id "${id}".`);
  }

  /** Nobody waits for it, and reading goes on although the disk is full. */
  private noteUse(id: string, address: string): void {
    this.store.commits
      .write((trx) =>
        trx.updateTable('credentials').set({ used_at: Date.now(), address }).where('id', '=', id).execute(),
      )
      .catch(() => undefined);
  }
}

type Row = Tables['credentials'] & { role: Role };

function valid(db: Kysely<Tables>): SelectQueryBuilder<Tables, 'credentials' | 'accounts', Row> {
  return db
    .selectFrom('credentials')
    .innerJoin('accounts', 'accounts.name', 'credentials.account')
    .selectAll('credentials')
    .select('accounts.role')
    .where((row) => row.or([row('expires_at', 'is', null), row('expires_at', '>', Date.now())]));
}

function roleOf({ role, ceiling }: Row): Role {
  return ceiling !== null && covers(role, ceiling) ? ceiling : role;
}

/** The newest first. */
async function idsOf(trx: Kysely<Tables>, name: string, kind: CredentialKind): Promise<string[]> {
  const own = valid(trx).where('account', '=', name).where('kind', '=', kind);
  return (await own.orderBy('issued_at', 'desc').execute()).map(({ id }) => id);
}

async function insert(
  trx: Kysely<Tables>,
  secret: string,
  row: Omit<Tables['credentials'], 'id' | 'digest' | 'issued_at'>,
): Promise<string> {
  const id = randomUUID();
  await trx
    .insertInto('credentials')
    .values({ ...row, id, digest: digestOf(secret), issued_at: Date.now() })
    .execute();
  return id;
}
