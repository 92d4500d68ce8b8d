// The host that has real effects. Each run gives it a seed, and its ways to actions and records.

import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Host } from '#shared/engine/host.ts';
import { LONGEST_TIMER_MS } from '#shared/engine/run.ts';
import type { HttpOutcome } from '#shared/http/message.ts';
import type { Files } from '../file-value.ts';
import type { OutboundClient } from '../outbound/client.ts';
import { answerFromSampleShop } from '../outbound/sample-shop.ts';
import type { Settings } from '../settings.ts';

export const pause = (): Promise<void> => setImmediate();

export function createWorld(settings: Settings, files: Files): Host {
  // Loaded with the first request that needs the network, since it takes longer to load than the rest of a runner.
  let client: Promise<OutboundClient> | undefined;
  return {
    seed: '',
    pause,
    records: () => ({ failure: 'Only a run can reach the records.' }),
    action: () => ({ failure: 'Only a card of a flow can call an action.' }),
    now: () => Date.now(),
    async http(_call, request, signal): Promise<HttpOutcome> {
      signal.throwIfAborted();
      const sample = answerFromSampleShop(request);
      if (sample) return sample;
      client ??= import('../outbound/client.ts').then((module) => new module.OutboundClient(settings, files));
      return (await client).send(request, signal);
    },
    sleep: (_call, milliseconds, signal) =>
      setTimeout(Math.min(milliseconds, LONGEST_TIMER_MS), null, { signal }).catch(() => Promise.reject(signal.reason)),
  };
}
