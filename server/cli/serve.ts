import { resolve } from 'node:path';
import { causeOf, codeOf } from '../error-code.ts';
import { addExamples } from '../examples.ts';
import { isLoopback, withoutBrackets } from '../outbound/address-policy.ts';
import { createApp } from '../routes/app.ts';
import { Dispatcher } from '../runs/dispatcher.ts';
import { readSettings } from '../settings.ts';
import { STOP_SIGNALS } from '../signals.ts';
import { openStore } from '../store/store.ts';
import { WrongCall } from '../wrong-call.ts';
import { tell } from './failure.ts';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly data: string;
}

export async function serve({ port, host, data }: ServeOptions): Promise<void> {
  if (!isLoopback(host)) {
    throw new WrongCall(`Flowdeck has no sign-in, so it listens only on a loopback address, and not on ${host}.`);
  }
  const settings = readSettings(process.env);
  const store = await openStore(data, { exclusive: true, furnish: addExamples });
  const dispatcher = new Dispatcher(store, settings, tell);
  const app = createApp({ store, dispatcher, settings, warn: tell });
  const close = async (): Promise<void> => {
    dispatcher.close();
    await app.close();
    await store.close();
  };

  try {
    await app.listen({ port, host: withoutBrackets(host) });
  } catch (error) {
    await close();
    const cause = codeOf(error) === 'EADDRINUSE' ? 'it is already in use' : causeOf(error);
    throw new Error(`Cannot listen on port ${port} of ${host}: ${cause}. Choose another with --port.`);
  }
  await dispatcher.resume();
  for (const signal of STOP_SIGNALS) process.once(signal, () => void close().finally(() => process.exit()));

  process.stdout.write(`Flowdeck is ready at ${app.listeningOrigin}\nIts data is in ${resolve(data)}\n`);
}
