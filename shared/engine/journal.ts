// The journal holds every answer that a run got from its host. With it a run goes on after a crash, and is replayed.

import type { ActionOutcome } from '../connectors/model.ts';
import { showAction } from '../connectors/shown-action.ts';
import type { HttpOutcome } from '../http/message.ts';
import { type Exchange, showRequest } from '../http/shown.ts';
import type { RecordOutcome } from '../records/request.ts';
import { Halt } from '../runtime/errors.ts';
import { after, type Step } from '../runtime/step.ts';
import type { Value } from '../values/value.ts';
import type { Host } from './host.ts';

export type JournalEntry = {
  readonly call: string;
  /** The run that really got this answer, where one card ran again without those before it. */
  readonly borrowedFrom?: string;
} & (
  | ({ readonly kind: 'http' } & Exchange)
  | { readonly kind: 'action'; readonly request?: Value; readonly outcome: ActionOutcome }
  | { readonly kind: 'records'; readonly request?: Value; readonly outcome: RecordOutcome }
  | { readonly kind: 'sleep' }
  | { readonly kind: 'now'; readonly time: number }
);

export interface Journal {
  /** What earlier attempts at the run wrote, by call. */
  readonly known: ReadonlyMap<string, JournalEntry>;
  /** Resolves when the entry is durable. Entries become durable in the order of the calls. */
  write(entry: JournalEntry): Promise<void>;
}

export function byCall(entries: readonly JournalEntry[]): Journal['known'] {
  return new Map(entries.map((entry) => [entry.call, entry]));
}

/** Answers from the journal where it can; else asks `world`, and writes the answer down before the run sees it. */
export function journaledHost(world: Host, journal: Journal): Host {
  const { known } = journal;
  return {
    seed: world.seed,
    pause: () => world.pause(),
    http(call, request, signal): Step<HttpOutcome> {
      const entry = known.get(call);
      if (entry?.kind === 'http') return entry.outcome;
      const sentAt = performance.now();
      return after(world.http(call, request, signal), async (outcome) => {
        const ms = Math.round(performance.now() - sentAt);
        await journal.write({ call, kind: 'http', ...showRequest(request), outcome, ms });
        return outcome;
      });
    },
    action(call, request, caller): Step<ActionOutcome> {
      const entry = known.get(call);
      if (entry?.kind === 'action') return entry.outcome;
      return after(world.action(call, request, caller), async (outcome) => {
        await journal.write({ call, kind: 'action', request: showAction(request), outcome });
        return outcome;
      });
    },
    records(call, request): Step<RecordOutcome> {
      const entry = known.get(call);
      return entry?.kind === 'records' ? entry.outcome : world.records(call, request);
    },
    sleep(call, milliseconds, signal): Step<null> {
      if (known.has(call)) return null;
      return after(world.sleep(call, milliseconds, signal), async () => {
        await journal.write({ call, kind: 'sleep' });
        return null;
      });
    },
    now(call): number {
      const entry = known.get(call);
      if (entry?.kind === 'now') return entry.time;
      const time = world.now(call);
      // Reading the clock does not wait. A journal that cannot be written fails the next call that does.
      journal.write({ call, kind: 'now', time }).catch(() => undefined);
      return time;
    },
  };
}

/** Answers from the journal alone, and so has no effect on anything. */
export function replayHost(entries: readonly JournalEntry[], { seed, pause }: Pick<Host, 'seed' | 'pause'>): Host {
  let pausing = 0;
  const pastTheEnd = (): Halt => new Halt('The run did not get this far.');

  /** A call that was still open when the run ended. Concurrent items get as far as they did before it fails. */
  const unanswered = async (): Promise<never> => {
    do await pause();
    while (pausing > 0);
    throw pastTheEnd();
  };

  const nowhere: Host = {
    seed,
    http: unanswered,
    action: unanswered,
    records: unanswered,
    sleep: unanswered,
    now(): never {
      throw pastTheEnd();
    },
    async pause(): Promise<void> {
      pausing++;
      await pause();
      pausing--;
    },
  };
  return journaledHost(nowhere, { known: byCall(entries), write: () => Promise.resolve() });
}
