// What an attempt at a run has yet to tell the store: journal entries, and the events that no earlier attempt has told.
import { identityOf, type RunEvent } from '#shared/engine/events.ts';
import type { JournalEntry } from '#shared/engine/journal.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { NamedEntry, Progress } from '../store/run-writer.ts';

/** Resolves when it is durable. */
type Send = (progress: Progress) => Promise<void>;

export class Outbox {
  private readonly toldBefore: ReadonlySet<string | undefined> | undefined;
  private eventCount: number;
  private events: string[] = [];
  private entries: NamedEntry[] = [];
  /** Each is handed the sending of its entry. */
  private waiting: ((sent: Promise<void>) => void)[] = [];
  private send: Send | undefined;
  private isDue = false;

  constructor(earlier: readonly RunEvent[]) {
    this.eventCount = earlier.length;
    if (earlier.length > 0) this.toldBefore = new Set(earlier.map(identityOf).filter((each) => each !== undefined));
  }

  /** Until then, everything is kept. */
  open(send: Send): void {
    this.send = send;
    this.flushSoon();
  }

  add(event: RunEvent): void {
    if (this.toldBefore?.has(identityOf(event))) return;
    this.events.push(stringifyJson(event));
    this.eventCount++;
    this.flushSoon();
  }

  write(entry: JournalEntry): Promise<void> {
    const kind = entry.borrowedFrom ? 'borrowed' : entry.kind;
    this.entries.push({ call: entry.call, kind, entry: stringifyJson(entry) });
    this.flushSoon();
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  flush(): void {
    if (!this.send || this.events.length + this.entries.length === 0) return;
    const sent = this.send(this.take());
    sent.catch(() => undefined);
    for (const resolve of this.waiting.splice(0)) resolve(sent);
  }

  /** Gives what is left, to be stored with the attempt's end. Nothing is sent after it. */
  close(): Progress {
    this.send = undefined;
    return this.take();
  }

  private take(): Progress {
    const { entries, events, eventCount } = this;
    this.entries = [];
    this.events = [];
    return { entries, events, eventCount };
  }

  /** The replies that arrive in one turn share a message. */
  private flushSoon(): void {
    if (this.isDue || !this.send) return;
    this.isDue = true;
    setImmediate(() => {
      this.isDue = false;
      this.flush();
    });
  }
}
