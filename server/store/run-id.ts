import { randomUUID } from 'node:crypto';

const TIME_DIGITS = 11;
const TICKS_A_MS = 1000;

let lastTick = 0;

/** Sorts by time, also within a millisecond, so that indexes grow at their end. Its random part seeds the run. */
export function newRunId(): string {
  lastTick = Math.max(lastTick + 1, Date.now() * TICKS_A_MS);
  return spelt(lastTick) + randomUUID().slice(-12);
}

export function timeOfRunId(id: string): number {
  return Math.floor(Number.parseInt(id.slice(0, TIME_DIGITS), 36) / TICKS_A_MS);
}

/** Runs from before this time have lower ids, and the others higher ones. */
export function runIdAt(time: number): string {
  return spelt(Math.max(0, time) * TICKS_A_MS);
}

function spelt(tick: number): string {
  return tick.toString(36).padStart(TIME_DIGITS, '0');
}
