// The queue of a server on SQLite, which has the runs to itself.
import { repeatedly } from '../repeatedly.ts';
import type { RunStore } from '../store/runs.ts';
import type { Queue } from './queue.ts';
import type { Held, Worker } from './worker.ts';

const POLL_MS = 500;
/** After a fault of Flowdeck's own. */
const RETRY_MS = 30_000;

export class LocalQueue implements Queue {
  private readonly due = new Set<string>();
  private stopPolling: (() => void) | undefined;
  private isStopped = false;

  constructor(
    private readonly runs: RunStore,
    private readonly worker: Worker,
    private readonly capacity: number,
  ) {}

  get backlog(): number {
    return this.due.size;
  }

  get hasRoom(): boolean {
    return !this.isStopped && this.worker.load < this.capacity;
  }

  async start(): Promise<void> {
    for (const id of await this.runs.unfinished()) this.offer(id);
    this.stopPolling = repeatedly(POLL_MS, async () => {
      for (const id of await this.runs.woken(this.capacity)) this.offer(id);
    });
  }

  offer(id: string, held?: Held): void {
    if (this.hasRoom) {
      this.begin(id, held);
      return;
    }
    held?.runner.stopRun(id);
    this.due.add(id);
  }

  stop(): void {
    this.isStopped = true;
    this.stopPolling?.();
  }

  async close(): Promise<void> {
    this.stop();
  }

  private begin(id: string, held?: Held): void {
    void this.worker.see(id, held).then((isDone) => {
      if (!isDone) setTimeout(() => this.offer(id), RETRY_MS).unref();
      for (const next of this.due) {
        if (!this.hasRoom) break;
        this.due.delete(next);
        this.begin(next);
      }
    });
  }
}
