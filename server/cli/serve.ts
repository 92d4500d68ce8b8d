import type { ChildProcess } from 'node:child_process';
import type { FastifyInstance } from 'fastify';
import { Gate } from '../auth/gate.ts';
import { openInstance } from '../instance.ts';
import { withoutBrackets } from '../outbound/address-policy.ts';
import { createApp } from '../routes/app.ts';
import type { Settings } from '../settings.ts';
import { describePlace, placeOf } from '../store/place.ts';
import { keepSchedules } from '../triggers/scheduler.ts';
import { keepPruning } from '../upkeep/pruning.ts';
import { cannotListen } from './failure.ts';
import { stopOnSignals } from './stopping.ts';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly data: string;
}

export async function serve(
  { port, host, data }: ServeOptions,
  settings: Settings,
  runner: ChildProcess,
): Promise<void> {
  const place = placeOf(data);
  const instance = await openInstance(place, settings, runner);
  const gate = new Gate(instance.store, settings);
  let app: FastifyInstance;
  let code: string | undefined;
  try {
    app = createApp({ ...instance, gate });
    if (settings.isExposed && !(await gate.accounts.exist())) code = await gate.accounts.newSetUpCode();
    await instance.queue.start();
    await app
      .listen({ port, host: withoutBrackets(host) })
      .catch((error) => Promise.reject(cannotListen(error, port, host)));
  } catch (error) {
    await instance.close();
    throw error;
  }
  const stops = [keepSchedules(instance), keepPruning(instance)];
  stopOnSignals(instance, async () => {
    for (const stop of stops) stop();
    await app.close();
  });
  // Not in the log, which is collected and read by more people.
  const setUp = code ? `It has no account yet. Open it in a browser, and make the first with the code ${code}\n` : '';
  process.stdout.write(`Flowdeck is ready at ${app.listeningOrigin}\nIts data is in ${describePlace(place)}\n${setUp}`);
}
