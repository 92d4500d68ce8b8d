import { randomUUID } from 'node:crypto';

let lastTick = 0;

/** Sorts by time, also within a millisecond, so that indexes grow at their end. Its random part seeds the run. */
export function newRunId(): string {
  lastTick = Math.max(lastTick + 1, Date.now() * 1000);
  return lastTick.toString(36).padStart(11, '0') + randomUUID().slice(-12);
}
