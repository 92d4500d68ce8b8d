// Fires schedules. Their runs are stored in the transaction that moves them on, so a tick is neither lost nor doubled,
// whichever server gets to it and whenever that dies.
import { messageOf } from '#shared/runtime/errors.ts';
import { triggerOf } from '#shared/triggers/trigger.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { Instance } from '../instance.ts';
import { repeatedly } from '../repeatedly.ts';
import { outageOf } from '../store/outage.ts';
import { newRunId } from '../store/run-id.ts';
import { startableOf } from './startable.ts';
import { ticksOwed } from './ticks.ts';

const POLL_MS = 250;
const NO_INPUT = { form: 'json', content: Buffer.from('null') } as const;

/** Until the returned function is called. */
export function keepSchedules(instance: Instance): () => void {
  const { store, dispatcher, log } = instance;
  const complain = (error: unknown, flow?: string): void => {
    if (!outageOf(error)) log.error('A schedule could not be fired.', { flow, cause: messageOf(error) });
  };
  async function fireAll(): Promise<void> {
    // The ticks stay due meanwhile.
    if (dispatcher.isOverloaded || instance.isDraining()) return;
    const names = await store.published.namesDue(Date.now());
    await Promise.all(names.map((name) => fire(name, instance).catch((error) => complain(error, name))));
  }
  return repeatedly(POLL_MS, fireAll, complain);
}

async function fire(name: string, { store, queue, settings: { isExposed } }: Instance): Promise<void> {
  const ids = await store.steadily(async (stored, trx) => {
    const { flow, nextTickAt } = (await stored.published.get(name)) ?? {};
    const schedule = flow && triggerOf(flow);
    if (!flow || schedule?.type !== 'schedule' || !nextTickAt || nextTickAt > Date.now()) return [];
    const { ticks, next } = ticksOwed(schedule, nextTickAt, Date.now());
    await stored.published.setNextTick(name, next);
    const { versionId: version, ...startable } = await startableOf(flow, stored, trx);
    const common = { ...startable, startedBy: 'schedule', version, input: NO_INPUT, isExposed } as const;
    const runs = ticks.map((tick) => ({ ...common, id: newRunId(), trigger: stringifyJson(tick) }));
    await store.runWriter.insert(trx, runs);
    return runs.map(({ id }) => id);
  });
  for (const id of ids) queue.offer(id);
}
