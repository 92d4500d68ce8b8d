// Tells those who wait for a run that it has more events, or has ended. The store is the truth, and this only a nudge.
import { EventEmitter } from 'node:events';
import type { Ending } from '../store/run-writer.ts';

export interface Item {
  readonly id: string;
  readonly hasEnded: boolean;
  /** Where the run ended in this process. */
  readonly ending?: Ending;
}

export class News {
  /** Passes what happens here on to other processes. */
  relay: ((item: Item) => void) | undefined;
  private readonly emitter = new EventEmitter().setMaxListeners(0);

  tell(item: Item): void {
    this.hear(item);
    this.relay?.(item);
  }

  hear(item: Item): void {
    this.emitter.emit(item.id, item);
  }

  /** Until the returned function is called. */
  follow(id: string, take: (item: Item) => void): () => void {
    this.emitter.on(id, take);
    return () => this.emitter.off(id, take);
  }

  /** Resolves with the next item that is wanted, or without one when the time is up. */
  next(id: string, withinMs: number, isWanted: (item: Item) => boolean = () => true): Promise<Item | undefined> {
    return new Promise((resolve) => {
      const wake = (item?: Item): void => {
        clearTimeout(timer);
        stop();
        resolve(item);
      };
      const timer = setTimeout(wake, withinMs).unref();
      const stop = this.follow(id, (item) => isWanted(item) && wake(item));
    });
  }
}
