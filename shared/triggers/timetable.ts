// The instants that a schedule names. The cron library only matches clock readings here: what a change of the
// clock means is decided below, so that no tick is lost in the hour that is skipped or doubled in the one that repeats.
import { Cron } from 'croner';
import { IANAZone } from 'luxon';
import { FormatError } from '../flow/format-error.ts';
import { messageOf } from '../runtime/errors.ts';
import type { Schedule } from './trigger.ts';

const MINUTE = 60_000;
/** No zone moves its clock by more for the summer. */
const LONGEST_SHIFT = 180 * MINUTE;
const DAY = 24 * 60 * MINUTE;

export class Timetable {
  private readonly cron: Cron;
  private readonly zone: IANAZone;
  /** It runs in every hour, and so goes by the time that passes, whatever the clock is set to. */
  private readonly isHourly: boolean;

  /** @throws FormatError */
  constructor({ cron, timezone }: Pick<Schedule, 'cron' | 'timezone'>) {
    this.zone = IANAZone.create(timezone);
    if (!this.zone.isValid)
      throw new FormatError('trigger.timezone', `must be a zone such as Europe/Paris, but it is "${timezone}"`);
    const fields = cron.trim().split(/\s+/);
    if ((fields.length !== 5 && fields.length !== 6) || /[:?]/.test(cron)) {
      throw new FormatError(
        'trigger.cron',
        'must have five fields (minute, hour, day, month, weekday), or six with the second in front',
      );
    }
    this.isHourly = /^(?:\*|0-23)(?:\/1)?$/.test(fields.at(-4) ?? '');
    try {
      this.cron = new Cron(fields.join(' '), { utcOffset: 0 });
    } catch (error) {
      throw new FormatError('trigger.cron', `cannot be read: ${messageOf(error).replace(/^CronPattern: |\.$/g, '')}`);
    }
    if (this.readingAfter(Date.now()) === undefined)
      throw new FormatError('trigger.cron', 'names a day that never comes');
  }

  /** `undefined` if there is none. */
  next(after: number): number | undefined {
    for (let from = after; ; ) {
      const candidates = this.candidatesAfter(from);
      const soonest = Math.min(...candidates.map(({ time }) => time));
      if (soonest === Number.POSITIVE_INFINITY) return undefined;
      if (candidates.some(({ time, offset }) => time === soonest && this.isTick(time, offset))) return soonest;
      from = soonest;
    }
  }

  upcoming(after: number, count: number): readonly number[] {
    const next = count > 0 ? this.next(after) : undefined;
    return next === undefined ? [] : [next, ...this.upcoming(next, count - 1)];
  }

  /** The next matching reading, under each offset that the zone has about now or about then. */
  private candidatesAfter(from: number): readonly { readonly time: number; readonly offset: number }[] {
    const then = this.readingAfter(from + this.offsetAt(from)) ?? from;
    const times = [from - LONGEST_SHIFT, from, from + DAY, then - DAY, then + DAY];
    return [...new Set(times.map((time) => this.offsetAt(time)))].flatMap((offset) => {
      const reading = this.readingAfter(from + offset);
      return reading === undefined ? [] : [{ time: reading - offset, offset }];
    });
  }

  /** Whether the schedule fires at a time when a clock with this offset shows a matching reading. */
  private isTick(time: number, offset: number): boolean {
    const actual = this.offsetAt(time);
    if (this.isHourly) return actual === offset;
    const earlier = this.offsetAt(time - LONGEST_SHIFT);
    const isInShiftedHour = earlier !== actual && this.offsetAt(time - Math.abs(actual - earlier)) === earlier;
    if (!isInShiftedHour) return actual === offset;
    // Forward, the readings that were skipped fire as well. Back, these readings have had their turn.
    return actual > earlier && (offset === actual || offset === earlier);
  }

  private readingAfter(reading: number): number | undefined {
    return this.cron.nextRun(new Date(reading))?.getTime();
  }

  private offsetAt(time: number): number {
    return this.zone.offset(time) * MINUTE;
  }
}
