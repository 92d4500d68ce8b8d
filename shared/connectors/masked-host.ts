// The host of an action or of a sign-in: it works with secrets, and writes none down.
import type { ActionCaller, Host } from '../engine/host.ts';
import { type Journal, type JournalEntry, journaledHost } from '../engine/journal.ts';
import { MASK } from '../http/shown.ts';
import { mapValues } from '../values/value.ts';
import type { Secrets } from './secrets.ts';

export type Recorder = Pick<ActionCaller, 'log'> & { readonly journal: Journal };

/** @param prefix Sets its calls apart from all others of the run. */
export function maskedHost(world: Host, journal: Journal, prefix: string, secrets: Secrets): Host {
  const host = journaledHost(world, { known: journal.known, write: (entry) => journal.write(masked(entry, secrets)) });
  return {
    seed: world.seed + prefix,
    pause: host.pause,
    http: (call, request, signal) => host.http(prefix + call, request, signal),
    sleep: (call, milliseconds, signal) => host.sleep(prefix + call, milliseconds, signal),
    now: (call) => host.now(prefix + call),
    records: () => ({ failure: 'A connector cannot reach the records.' }),
    action: () => ({ failure: 'An action cannot call another action.' }),
  };
}

function masked(entry: JournalEntry, secrets: Secrets): JournalEntry {
  if (entry.kind !== 'http') return entry;
  const { url, headers = {}, body, outcome } = entry;
  // A password that is too short to be looked for is still known where it stands alone.
  const maskWhole = (text: string): string => (secrets.all.includes(text) ? MASK : secrets.mask(text));
  return {
    ...entry,
    url: secrets.mask(url).replace(/(?<==)[^&]+/g, maskWhole),
    headers: mapValues(headers, maskWhole),
    body: body && secrets.mask(body),
    outcome: secrets.maskIn(outcome),
  };
}
