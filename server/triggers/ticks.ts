// What a schedule owes, when a tick of it is due.
import { Timetable } from '#shared/triggers/timetable.ts';
import type { Schedule, Tick } from '#shared/triggers/trigger.ts';

/** A tick that is later than this has been missed. */
const GRACE_MS = 60_000;

export interface Owed {
  readonly ticks: readonly Tick[];
  readonly next: number | null;
}

/** Each tick that is only late fires. Those that were missed fire as one, or not at all. */
export function ticksOwed(schedule: Schedule, due: number, now: number): Owed {
  const timetable = new Timetable(schedule);
  const tickAt = (time: number, missed: boolean): Tick => ({ time: new Date(time).toISOString(), missed });
  const isMissed = due <= now - GRACE_MS;
  const ticks = isMissed && schedule.missed === 'once' ? [tickAt(due, true)] : [];
  let next = isMissed ? timetable.next(now - GRACE_MS) : due;
  for (; next !== undefined && next <= now; next = timetable.next(next)) ticks.push(tickAt(next, false));
  return { ticks, next: next ?? null };
}
