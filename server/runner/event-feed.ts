// Sends a run's events to the parent, in batches, and without those that an earlier attempt has sent.
import { identityOf, type RunEvent } from '#shared/engine/events.ts';
import { stringifyJson } from '#shared/values/json.ts';

export class EventFeed {
  private readonly sentBefore: ReadonlySet<string | undefined>;
  private batch: string[] = [];

  constructor(
    earlier: readonly RunEvent[],
    private readonly send: (events: readonly string[]) => void,
  ) {
    this.sentBefore = new Set(earlier.map(identityOf).filter((identity) => identity !== undefined));
  }

  add(event: RunEvent): void {
    if (this.sentBefore.has(identityOf(event))) return;
    // A microtask runs as soon as the run waits or gives way.
    if (this.batch.push(stringifyJson(event)) === 1) queueMicrotask(() => this.flush());
  }

  flush(): void {
    if (this.batch.length === 0) return;
    this.send(this.batch);
    this.batch = [];
  }
}
