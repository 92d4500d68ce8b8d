// java.util.Date, and the two classes of java.sql that extend it.
import { DEFAULT_LOCALE } from '../../locales/locale.ts';
import { floorDivide, floorMod, pad } from '../../time/values/civil.ts';
import { type GroovyValue, type Key, markedKey } from '../../values/value.ts';
import { printDate } from '../formats/print.ts';
import { Moment } from './moment.ts';
import { UTC } from './time-zone.ts';

export type DateType = 'Date' | 'Timestamp' | 'SqlDate';

export const DATE_TEXT = 'EEE MMM dd HH:mm:ss zzz yyyy';

export class DateValue extends Moment {
  readonly zone = UTC;

  /** @param extraNanos What a Timestamp has beyond its milliseconds. */
  constructor(
    public millis: number,
    readonly type: DateType = 'Date',
    public extraNanos = 0,
  ) {
    super();
  }

  static timestamp(epochNanos: bigint): DateValue {
    const millis = floorDivide(epochNanos, 1_000_000n);
    return new DateValue(Number(millis), 'Timestamp', Number(epochNanos - millis * 1_000_000n));
  }

  at(millis: number): DateValue {
    return new DateValue(millis, this.type, this.extraNanos);
  }

  get nanoOfSecond(): number {
    return floorMod(this.millis, 1000) * 1e6 + this.extraNanos;
  }

  override get epochNanos(): bigint {
    return super.epochNanos + BigInt(this.extraNanos);
  }

  format(pattern: string, zone = UTC): string {
    return printDate(pattern, this.millis, zone, DEFAULT_LOCALE);
  }

  override text(): string {
    if (this.type === 'Date') return this.format(DATE_TEXT.replace('yyyy', 'y'));
    if (this.type === 'SqlDate') return this.format('yyyy-MM-dd');
    return `${this.format('yyyy-MM-dd HH:mm:ss')}.${pad(this.nanoOfSecond, 9).replace(/0{1,8}$/, '')}`;
  }

  override iso(): string {
    return this.type === 'SqlDate' ? this.text() : super.iso();
  }

  override key(): Key {
    return markedKey(`Date ${this.millis} ${this.extraNanos}`);
  }

  override compareTo(other: GroovyValue): number | undefined {
    if (!(other instanceof DateValue)) return undefined;
    return Math.sign(this.millis - other.millis || this.extraNanos - other.extraNanos);
  }
}
