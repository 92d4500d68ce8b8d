// The published webhooks, kept in memory. Any process may publish, so each call first sees whether anything has changed.
import { setImmediate } from 'node:timers/promises';
import { triggerOf, type Webhook } from '#shared/triggers/trigger.ts';
import type { Store } from '../store/store.ts';
import { type Startable, startableOf } from './startable.ts';

export interface Hook extends Startable {
  readonly webhook: Webhook;
  readonly secret: string | null | undefined;
}

/** Well within the time that a version is safe from pruning. */
const KEEP_MS = 3_600_000;

export class Hooks {
  private readonly byPath = new Map<string, Promise<Hook | undefined>>();
  private known = { changes: -1, until: 0 };
  private looking: Promise<void> | undefined;

  constructor(private readonly store: Store) {}

  async at(path: string): Promise<Hook | undefined> {
    this.looking ??= this.lookForChanges();
    await this.looking;
    return this.byPath.get(path) ?? this.load(path);
  }

  /** The calls that arrive in one turn share a query. */
  private async lookForChanges(): Promise<void> {
    await setImmediate();
    this.looking = undefined;
    const changes = await this.store.countOfChanges();
    if (changes === this.known.changes && Date.now() < this.known.until) return;
    this.byPath.clear();
    this.known = { changes, until: Date.now() + KEEP_MS };
  }

  private load(path: string): Promise<Hook | undefined> {
    const loading = this.read(path);
    const forget = (): void => void (this.byPath.get(path) === loading && this.byPath.delete(path));
    this.byPath.set(path, loading);
    // Callers can make up any number of paths, so only those that exist are kept.
    loading.then((hook) => hook ?? forget(), forget);
    return loading;
  }

  private async read(path: string): Promise<Hook | undefined> {
    const { store } = this;
    const name = await store.published.nameAtPath(path);
    if (name === undefined) return undefined;
    return store.steadily(async (stored, trx) => {
      const { flow } = (await stored.published.get(name)) ?? {};
      const webhook = flow && triggerOf(flow);
      if (!flow || webhook?.type !== 'webhook' || webhook.path !== path) return undefined;
      return { ...(await startableOf(flow, stored, trx)), webhook, secret: await stored.published.secretOf(name) };
    });
  }
}
