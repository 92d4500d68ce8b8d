// Writes that arrive together share one transaction, and so one wait for the disk. They are applied in their order.
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Kysely } from 'kysely';
import { outageOf, RETRY_MS } from './outage.ts';
import type { Tables } from './tables.ts';

type Work<T> = (trx: Kysely<Tables>) => Promise<T>;

interface Pending {
  readonly insists: boolean;
  /** Gives what to call once the transaction has been committed. */
  apply(trx: Kysely<Tables>): Promise<() => void>;
  reject(error: unknown): void;
}

export class GroupCommit {
  /** Why the last write could not be made, until one can. */
  outage: string | undefined;
  private queue: Pending[] = [];
  private draining: Promise<void> | undefined;
  private isClosing = false;

  /** @param onOutage Told when one begins, and with `undefined` when it has ended. */
  constructor(
    private readonly db: Kysely<Tables>,
    private readonly onOutage?: (outage: string | undefined) => void,
  ) {}

  /** Resolves when the write is durable. */
  write<T>(work: Work<T>): Promise<T> {
    return this.enqueue(work, false);
  }

  /**
   * A write that outlasts an outage, and keeps its place among its like. A connection can be lost just after a commit,
   * so the work must do no harm if it is done twice.
   */
  insist<T>(work: Work<T>): Promise<T> {
    return this.enqueue(work, true);
  }

  /** Waits for the writes that have come, but not for the end of an outage. */
  async close(): Promise<void> {
    this.isClosing = true;
    await this.draining;
  }

  private enqueue<T>(work: Work<T>, insists: boolean): Promise<T> {
    return new Promise((resolve, reject) => {
      const apply = async (trx: Kysely<Tables>): Promise<() => void> => {
        const result = await work(trx);
        return () => resolve(result);
      };
      this.queue.push({ insists, apply, reject });
      this.draining ??= this.drain();
    });
  }

  private async drain(): Promise<void> {
    while (this.queue.length > 0) {
      await setImmediate();
      const group = this.queue;
      this.queue = [];
      const heldUp = await this.commit(group);
      if (heldUp.length === 0) continue;
      await setTimeout(RETRY_MS);
      this.queue = [...heldUp, ...this.queue];
    }
    this.draining = undefined;
  }

  /** Gives those that are to be tried again. */
  private async commit(group: readonly Pending[]): Promise<readonly Pending[]> {
    const confirmations: (() => void)[] = [];
    try {
      await this.db.transaction().execute(async (trx) => {
        for (const { apply } of group) confirmations.push(await apply(trx));
      });
    } catch (error) {
      return outageOf(error) ? this.holdUp(group, error) : this.commitEach(group, error);
    }
    this.note(undefined);
    for (const confirm of confirmations) confirm();
    return [];
  }

  private holdUp(group: readonly Pending[], error: unknown): readonly Pending[] {
    this.note(outageOf(error));
    const waits = ({ insists }: Pending): boolean => insists && !this.isClosing;
    for (const pending of group) if (!waits(pending)) pending.reject(error);
    return group.filter(waits);
  }

  /** One bad write must not fail the others. */
  private async commitEach(group: readonly Pending[], error: unknown): Promise<readonly Pending[]> {
    if (group.length === 1) group[0]?.reject(error);
    else {
      for (const [index, pending] of group.entries()) {
        const heldUp = await this.commit([pending]);
        if (heldUp.length > 0) return [...heldUp, ...group.slice(index + 1)];
      }
    }
    return [];
  }

  private note(outage: string | undefined): void {
    if (outage !== this.outage) this.onOutage?.(outage);
    this.outage = outage;
  }
}
