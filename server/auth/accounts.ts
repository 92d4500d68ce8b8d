// The stored accounts. Changes take turns across all servers, so what one has checked still holds when it writes.
import type { Kysely } from 'kysely';
import type { Account, AccountChange, AccountRequest, SetUpRequest } from '#shared/api/accounts.ts';
import { Refusal } from '../refusal.ts';
import type { Store } from '../store/store.ts';
import type { Tables } from '../store/tables.ts';
import { hashPassword } from './passwords.ts';
import { digestOf, readableSecret } from './secrets.ts';
import { forgiveAttempts } from './throttle.ts';

type Db = Kysely<Tables>;

export class Accounts {
  private isAnyKnown = false;

  constructor(private readonly store: Store) {}

  /** Another server may make the first at any time. The last admin stays, so a yes holds for good. */
  async exist(): Promise<boolean> {
    if (!this.isAnyKnown && (await hasAccounts(this.store.db))) this.isAnyKnown = true;
    return this.isAnyKnown;
  }

  list(): Promise<Account[]> {
    const columns = ['name', 'role', 'created_at as createdAt', 'signed_in_at as signedInAt'] as const;
    return this.store.db.selectFrom('accounts').select(columns).orderBy('name').execute();
  }

  async hashOf(name: string): Promise<string | undefined> {
    return (await rowOf(this.store.db, name))?.password;
  }

  /** Each server makes its own, and any server takes any of them. */
  async newSetUpCode(): Promise<string> {
    const code = readableSecret();
    await this.store.db
      .insertInto('set_up_codes')
      .values({ digest: digestOfCode(code) })
      .execute();
    return code;
  }

  /** Makes the first admin, and gives the hash of the password. */
  async setUp({ name, password, code = '' }: SetUpRequest, needsCode: boolean): Promise<string> {
    const codes = this.store.db.selectFrom('set_up_codes').select('digest');
    const isEntitled = !needsCode || (await codes.where('digest', '=', digestOfCode(code)).executeTakeFirst());
    const isTaken = new Refusal(409, 'The first account has been made already. Sign in.');
    if (await this.exist()) throw isTaken;
    if (!isEntitled) throw new Refusal(403, 'That is not the code that the server printed on its console.');
    const hash = await hashPassword(password);
    await this.store.steadily(async (_, trx) => {
      if (await hasAccounts(trx)) throw isTaken;
      await insert(trx, { name, role: 'admin', password: hash });
    });
    return hash;
  }

  async create({ name, role, password }: AccountRequest): Promise<void> {
    const hash = await hashPassword(password);
    await this.store.steadily(async (_, trx) => {
      if (await rowOf(trx, name)) throw new Refusal(409, `There already is an account named "${name}".`);
      await insert(trx, { name, role, password: hash });
      await keepAnAdmin(trx, 'The first account must be an admin.');
    });
  }

  /** A new password ends the account's sessions, but for the one that is spared. */
  async change(name: string, { role, password }: AccountChange, spared = ''): Promise<void> {
    const hash = password === undefined ? undefined : await hashPassword(password);
    await this.store.steadily(async (_, trx) => {
      const before = await rowOf(trx, name);
      if (!before) throw noSuchAccount(name);
      const changed = { role: role ?? before.role, password: hash ?? before.password };
      await trx.updateTable('accounts').set(changed).where('name', '=', name).execute();
      await keepAnAdmin(trx, lastAdmin(name));
      if (hash === undefined) return;
      const sessions = trx.deleteFrom('credentials').where('account', '=', name).where('kind', '=', 'session');
      await sessions.where('id', '!=', spared).execute();
      await forgiveAttempts(trx, name);
    });
  }

  /** Its sessions and tokens go with it. */
  delete(name: string): Promise<void> {
    return this.store.steadily(async (_, trx) => {
      if (!(await rowOf(trx, name))) throw noSuchAccount(name);
      await trx.deleteFrom('accounts').where('name', '=', name).execute();
      await keepAnAdmin(trx, lastAdmin(name));
    });
  }
}

export function noSuchAccount(name: string): Refusal {
  return new Refusal(404, `There is no account named "${name}".`);
}

function lastAdmin(name: string): string {
  return `"${name}" is the last admin. Make another account an admin first.`;
}

function digestOfCode(code: string): string {
  return digestOf(code.toUpperCase().replace(/[\s-]/g, ''));
}

function rowOf(db: Db, name: string): Promise<Tables['accounts'] | undefined> {
  return db.selectFrom('accounts').selectAll().where('name', '=', name).executeTakeFirst();
}

async function hasAccounts(db: Db): Promise<boolean> {
  return (await db.selectFrom('accounts').select('name').limit(1).executeTakeFirst()) !== undefined;
}

async function insert(trx: Db, row: Pick<Tables['accounts'], 'name' | 'role' | 'password'>): Promise<void> {
  await trx
    .insertInto('accounts')
    .values({ ...row, created_at: Date.now() })
    .execute();
  await trx.deleteFrom('set_up_codes').execute();
}

/** Comes last in a change, which the refusal undoes. */
async function keepAnAdmin(trx: Db, refusal: string): Promise<void> {
  const admins = trx.selectFrom('accounts').select('name').where('role', '=', 'admin');
  if (!(await admins.limit(1).executeTakeFirst())) throw new Refusal(409, refusal);
}
