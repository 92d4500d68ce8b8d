import type { ChildProcess } from 'node:child_process';
import { openInstance } from '../instance.ts';
import { isLoopback, withoutBrackets } from '../outbound/address-policy.ts';
import { createApp } from '../routes/app.ts';
import type { Settings } from '../settings.ts';
import { describePlace, placeOf } from '../store/place.ts';
import { keepSchedules } from '../triggers/scheduler.ts';
import { keepPruning } from '../upkeep/pruning.ts';
import { WrongCall } from '../wrong-call.ts';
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
  if (!isLoopback(host)) {
    throw new WrongCall(`Flowdeck has no sign-in, so it listens only on a loopback address, and not on ${host}.`);
  }
  const place = placeOf(data);
  const instance = await openInstance(place, settings, runner);
  const app = createApp(instance);
  try {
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
  process.stdout.write(`Flowdeck is ready at ${app.listeningOrigin}\nIts data is in ${describePlace(place)}\n`);
}
