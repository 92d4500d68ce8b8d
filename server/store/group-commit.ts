// Writes that arrive together share one transaction, and so one wait for the disk. They are applied in their order.
import type { Kysely } from 'kysely';
import type { Tables } from './tables.ts';

interface Pending {
  /** Gives what to call once the transaction has been committed. */
  apply(trx: Kysely<Tables>): Promise<() => void>;
  reject(error: unknown): void;
}

export class GroupCommit {
  private queue: Pending[] = [];
  private draining: Promise<void> | undefined;

  constructor(private readonly db: Kysely<Tables>) {}

  /** Resolves when the write is durable. */
  write<T>(work: (trx: Kysely<Tables>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const apply = async (trx: Kysely<Tables>): Promise<() => void> => {
        const result = await work(trx);
        return () => resolve(result);
      };
      this.queue.push({ apply, reject });
      this.draining ??= this.drain();
    });
  }

  async idle(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    while (this.queue.length > 0) {
      await new Promise(setImmediate);
      const group = this.queue;
      this.queue = [];
      await this.commit(group);
    }
    this.draining = undefined;
  }

  private async commit(group: readonly Pending[]): Promise<void> {
    const confirmations: (() => void)[] = [];
    try {
      await this.db.transaction().execute(async (trx) => {
        for (const { apply } of group) confirmations.push(await apply(trx));
      });
    } catch (error) {
      // One bad write must not fail the others.
      if (group.length === 1) group[0]?.reject(error);
      else for (const pending of group) await this.commit([pending]);
      return;
    }
    for (const confirm of confirmations) confirm();
  }
}
