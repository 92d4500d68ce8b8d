// The zones of java.util, over the rules of those of java.time. Offsets are in milliseconds.
import type { Locale } from '../../locales/locale.ts';
import { DAY_SECONDS, epochDayOf } from '../../time/values/civil.ts';
import { TimeValue } from '../../time/values/time-value.ts';
import { DEFAULT_ZONE, findRegion, offsetText, Zone, zoneOf } from '../../time/values/zone.ts';
import { SHORT_IDS, zoneName } from '../../time/values/zone-names.ts';
import { unsupported } from '../../values/exceptions.ts';
import { type Key, markedKey } from '../../values/value.ts';
import { DAY_MILLIS } from './days.ts';

/** Before it, java.util knows no rules, and takes the standard offset of today. */
const START_OF_RULES = epochDayOf(1900, 1, 1) * DAY_MILLIS;
/** A winter and a summer, in seconds, when the latest rules hold. */
const LATEST_SEASONS = [1, 7].map((month) => epochDayOf(2037, month, 1) * DAY_SECONDS);

export class TimeZone extends TimeValue {
  constructor(private readonly zone: Zone) {
    super();
  }

  /** As in Java, what is not understood is GMT. */
  static of(id: string): TimeZone {
    if (id === 'UTC') return UTC;
    const [, sign, hours, minutes = 0] = /^GMT([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?$/.exec(id) ?? [];
    if (sign) {
      const size = Number(hours) * 3600 + Number(minutes) * 60;
      const name = `GMT${sign}${offsetText(size, '+HH:MM').slice(1)}`;
      return new TimeZone(new Zone('ZoneRegion', name, sign === '-' ? 0 - size : size));
    }
    const meant = SHORT_IDS.get(id);
    if (meant) return new TimeZone(new Zone('ZoneRegion', id, zoneOf(meant).rules));
    const region = findRegion(id);
    return region ? new TimeZone(region) : GMT;
  }

  static from({ type, id }: Zone): TimeZone {
    if (type === 'ZoneRegion') return TimeZone.of(id);
    return id === 'Z' ? UTC : TimeZone.of(`GMT${id}`);
  }

  get type(): 'TimeZone' {
    return 'TimeZone';
  }

  get id(): string {
    return this.zone.id;
  }

  get rawOffset(): number {
    return Math.min(...this.latestOffsets());
  }

  get savings(): number {
    return Math.max(...this.latestOffsets()) - this.rawOffset;
  }

  offsetAt(millis: number): number {
    return millis < START_OF_RULES ? this.rawOffset : this.zone.offsetAt(Math.floor(millis / 1000)) * 1000;
  }

  savingsAt(millis: number): number {
    if (millis < START_OF_RULES) return 0;
    return this.offsetAt(millis) - this.zone.standardOffsetAt(Math.floor(millis / 1000)) * 1000;
  }

  /** When its clocks show this time. Of two such instants it is the later, and in a gap the clocks move on. */
  instantShowing(localMillis: number): number {
    if (localMillis < START_OF_RULES) return localMillis - this.rawOffset;
    const second = Math.floor(localMillis / 1000);
    const offset = this.zone.offsetsShowing(second).at(-1) ?? this.zone.offsetAt(second - DAY_SECONDS);
    return localMillis - offset * 1000;
  }

  /** Java has one pair of names for a zone, whatever it was called at the time. */
  name(isSummer: boolean, isLong: boolean, locale: Locale): string {
    if (isLong && typeof this.zone.rules === 'number' && SHORT_IDS.has(this.id)) {
      unsupported(`Long names for the zone ${this.id}`);
    }
    if (isSummer && this.savings === 0) unsupported(`Names for a summer time that ${this.id} no longer has`);
    const wanted = this.rawOffset + (isSummer ? this.savings : 0);
    const season = LATEST_SEASONS[this.latestOffsets().indexOf(wanted)] ?? 0;
    return zoneName(this.zone, season, isLong, locale);
  }

  toZoneId(): Zone {
    return zoneOf(SHORT_IDS.get(this.id) ?? this.id);
  }

  override iso(): string {
    return this.id;
  }

  override text(): string {
    return unsupported('Texts of a whole TimeZone, in place of its ID,');
  }

  override key(): Key {
    return markedKey(`TimeZone ${this.id}`);
  }

  private latestOffsets(): number[] {
    return LATEST_SEASONS.map((second) => this.zone.offsetAt(second) * 1000);
  }
}

/** The zone of every script that names none. */
export const UTC = new TimeZone(DEFAULT_ZONE);
export const GMT = new TimeZone(new Zone('ZoneRegion', 'GMT', 0));
