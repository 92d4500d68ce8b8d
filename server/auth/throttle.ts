// Slows the guessing of passwords. An attempt counts as failed before it is checked, so that many at once gain nothing.
// Names count whether or not they have an account.
import type { Kysely } from 'kysely';
import type { Store } from '../store/store.ts';
import type { Tables } from '../store/tables.ts';

type Count = Tables['sign_in_attempts'];

export interface Attempt {
  readonly name: string;
  readonly address: string;
}

/** After so many failures there is a wait of a second, which doubles with each further one. */
interface Rule extends Attempt {
  readonly failures: number;
  readonly longestSeconds: number;
}

const ANY = '';
const FORGET_AFTER_MS = 3_600_000;
const FAMILIAR_FOR_MS = 90 * 86_400_000;

function rulesFor({ name, address }: Attempt, isFamiliar: boolean): readonly Rule[] {
  return [
    { name, address, failures: 5, longestSeconds: 300 },
    { name: ANY, address, failures: 20, longestSeconds: 60 },
    // Strangers can run this one up, so it is short, and spares the addresses that the owner has signed in from.
    ...(isFamiliar ? [] : [{ name, address: ANY, failures: 10, longestSeconds: 30 }]),
  ];
}

export class Throttle {
  constructor(private readonly store: Store) {}

  /** Counts the attempt and gives 0, or gives the seconds until one may be made. */
  async begin(attempt: Attempt): Promise<number> {
    // A flood is turned away without a write.
    const seconds = waitOf(await countsFor(this.store.db, attempt));
    if (seconds > 0) return seconds;
    return this.store.steadily(async (_, trx) => {
      const counts = await countsFor(trx, attempt);
      const wait = waitOf(counts);
      if (wait > 0) return wait;
      const now = Date.now();
      await trx.deleteFrom('sign_in_attempts').where('kept_until', '<', now).execute();
      for (const { rule, count } of counts) {
        const failures = count.failures + 1;
        const pause = failures < rule.failures ? 0 : Math.min(2 ** (failures - rule.failures), rule.longestSeconds);
        await put(trx, { ...count, failures, failed_at: now, held_until: pause === 0 ? 0 : now + pause * 1000 });
      }
      return 0;
    });
  }

  /** Takes the attempt back, and makes its address familiar. */
  succeed(attempt: Attempt): Promise<void> {
    return this.store.steadily(async (_, trx) => {
      for (const { count } of await countsFor(trx, attempt)) {
        const isShared = count.name === ANY || count.address === ANY;
        const changes = isShared
          ? { failures: Math.max(0, count.failures - 1) }
          : { failures: 0, familiar_until: Date.now() + FAMILIAR_FOR_MS };
        await put(trx, { ...count, ...changes, held_until: 0 });
      }
    });
  }
}

export async function forgiveAttempts(trx: Kysely<Tables>, name: string): Promise<void> {
  await trx.updateTable('sign_in_attempts').set({ failures: 0, held_until: 0 }).where('name', '=', name).execute();
}

async function countsFor(db: Kysely<Tables>, attempt: Attempt): Promise<{ rule: Rule; count: Count }[]> {
  const now = Date.now();
  const rows = await db
    .selectFrom('sign_in_attempts')
    .selectAll()
    .where('name', 'in', [attempt.name, ANY])
    .where('address', 'in', [attempt.address, ANY])
    .execute();
  const countOf = ({ name, address }: Attempt): Count => {
    const none = { name, address, failures: 0, failed_at: 0, held_until: 0, familiar_until: 0, kept_until: 0 };
    const row = rows.find((each) => each.name === name && each.address === address) ?? none;
    return now - row.failed_at > FORGET_AFTER_MS ? { ...row, failures: 0 } : row;
  };
  return rulesFor(attempt, countOf(attempt).familiar_until > now).map((rule) => ({ rule, count: countOf(rule) }));
}

function waitOf(counts: readonly { readonly count: Count }[]): number {
  return Math.max(0, ...counts.map(({ count }) => Math.ceil((count.held_until - Date.now()) / 1000)));
}

async function put(trx: Kysely<Tables>, count: Count): Promise<void> {
  const row = { ...count, kept_until: Math.max(count.failed_at + FORGET_AFTER_MS, count.familiar_until) };
  await trx
    .insertInto('sign_in_attempts')
    .values(row)
    .onConflict((conflict) => conflict.columns(['name', 'address']).doUpdateSet(row))
    .execute();
}
