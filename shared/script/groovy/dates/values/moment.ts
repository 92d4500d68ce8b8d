import { Temporal } from '../../time/values/temporal.ts';
import { TimeValue } from '../../time/values/time-value.ts';
import { unsupported } from '../../values/exceptions.ts';
import { hashOfLong } from '../../values/value.ts';
import type { TimeZone } from './time-zone.ts';

/** A Date or a Calendar: an instant that can be changed. It leaves a script as that instant's ISO 8601 text. */
export abstract class Moment extends TimeValue {
  abstract millis: number;
  abstract readonly zone: TimeZone;

  /** One of the same class, at another instant. */
  abstract at(millis: number): Moment;

  get epochNanos(): bigint {
    return BigInt(this.millis) * 1_000_000n;
  }

  toInstant(): Temporal {
    return Temporal.atInstant('Instant', this.epochNanos);
  }

  override iso(): string {
    return this.toInstant().iso();
  }

  override hash(): number {
    return hashOfLong(BigInt(this.millis));
  }
}

/** `new Date(Long.MAX_VALUE)` may stand for "never" and be compared, but its fields would come out rounded. */
export function exactMillis(millis: number): number {
  return Number.isSafeInteger(millis) ? millis : unsupported('Dates more than 280,000 years away');
}
