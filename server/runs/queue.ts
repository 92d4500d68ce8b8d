import type { Held } from './worker.ts';

/** Brings stored runs to a worker: new ones, those that a crash has left, and those whose long wait is over. */
export interface Queue {
  /** How many wait for their turn. */
  readonly backlog: number;
  /** Whether this process may begin one more now. */
  readonly hasRoom: boolean;
  start(): Promise<void>;
  /** For a run that has just been stored. What a runner holds of it is used or let go. */
  offer(id: string, held?: Held): void;
  /** Takes no more runs. */
  stop(): void;
  close(): Promise<void>;
}
