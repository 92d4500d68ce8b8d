// Keeps the server's copy of one value up to date: one save at a time, soon after the last change, until it succeeds.
import { messageOf } from '#shared/runtime/errors.ts';
import { ApiError } from '../../api/request.ts';

export type SaveState =
  | { readonly kind: 'saved' | 'saving' }
  /** `away` is tried again by itself. `conflict` and `refused` wait for the user, or for the next change. */
  | { readonly kind: 'away' | 'conflict' | 'refused'; readonly message: string };

const QUIET_MS = 400;
const RETRY_MS = 2000;

export class Saver<T> {
  latest: T;
  private isWriting = false;
  private hasFailed = false;
  /** A save got no answer, so the server may have either value. */
  private isInDoubt = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private queue: Promise<void> = Promise.resolve();

  constructor(
    private saved: T,
    private readonly write: (value: T) => Promise<unknown>,
    private readonly onState: (state: SaveState) => void,
  ) {
    this.latest = saved;
  }

  get isSaved(): boolean {
    return this.latest === this.saved && !this.isWriting && !this.isInDoubt;
  }

  change(value: T): void {
    if (value === this.latest) return;
    this.latest = value;
    // A failure stays on show until a save succeeds, so that its banner does not come and go with each key.
    if (!this.hasFailed) this.onState({ kind: 'saving' });
    this.saveIn(QUIET_MS);
  }

  /** Saves now. Never rejects: `isSaved` tells how it went. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.queue = this.queue.then(() => this.save());
    return this.queue;
  }

  /** The server has this, and what has not been saved is given up. Not for while a save is under way. */
  reset(value: T = this.saved): void {
    this.saved = value;
    this.latest = value;
    this.hasFailed = false;
    this.isInDoubt = false;
    this.onState({ kind: 'saved' });
  }

  private saveIn(ms: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), ms);
  }

  private async save(): Promise<void> {
    const value = this.latest;
    try {
      this.isWriting = value !== this.saved || this.isInDoubt;
      if (this.isWriting) await this.write(value);
      this.isWriting = false;
      this.saved = value;
      this.hasFailed = false;
      this.isInDoubt = false;
      this.onState({ kind: this.isSaved ? 'saved' : 'saving' });
    } catch (error) {
      const kind = kindOfFailure(error);
      this.isWriting = false;
      this.hasFailed = true;
      this.isInDoubt ||= kind === 'away';
      this.onState({ kind, message: messageOf(error) });
      if (kind === 'away') this.saveIn(RETRY_MS);
    }
  }
}

function kindOfFailure(error: unknown): 'away' | 'conflict' | 'refused' {
  const status = error instanceof ApiError ? error.status : 0;
  if (status === 409 || status === 404) return 'conflict';
  return status === 0 || status >= 500 ? 'away' : 'refused';
}
