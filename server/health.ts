import type { Instance } from './instance.ts';
import { Refusal } from './refusal.ts';
import { takeTurn } from './store/changes.ts';

/** @throws Refusal, or the error of an outage. */
export async function healthOf({ store, isDraining }: Instance): Promise<{ readonly status: 'ready' }> {
  if (isDraining()) throw new Refusal(503, 'Flowdeck is stopping.');
  // With no traffic, nothing else would find out that the disk has room again.
  await (store.commits.outage ? store.commits.write((trx) => takeTurn(trx, 1)) : store.countOfChanges());
  return { status: 'ready' };
}
