// Time zones and offsets. The rules of a region are those of the runtime.

import { IANAZone } from 'luxon';
import { fail } from '../../values/exceptions.ts';
import { describe, type GroovyValue } from '../../values/value.ts';
import { civilOf, DAY_SECONDS, epochDayOf, pad } from './civil.ts';
import { TimeValue } from './time-value.ts';

const GREATEST_OFFSET = 18 * 3600;
/** Intl knows no time outside these, in seconds. */
const [EARLIEST, LATEST] = [-6e10, 8e12];
const MOST_DAYS_KEPT = 2000;

export class Zone extends TimeValue {
  /** Asking Intl is slow, and a script tends to ask about the same few days. */
  private readonly offsetsByDay = new Map<number, number>();

  /** @param rules An offset in seconds, or a region. */
  constructor(
    readonly type: 'ZoneOffset' | 'ZoneRegion',
    readonly id: string,
    readonly rules: number | IANAZone,
  ) {
    super();
  }

  offsetAt(epochSecond: number): number {
    if (typeof this.rules === 'number') return this.rules;
    const day = Math.floor(epochSecond / DAY_SECONDS);
    const atStart = this.offsetOnDay(day);
    return atStart === this.offsetOnDay(day + 1) ? atStart : this.lookUp(epochSecond);
  }

  /** The offset outside summer, in the year of that instant. */
  standardOffsetAt(epochSecond: number): number {
    const { year } = civilOf(Math.floor(epochSecond / DAY_SECONDS));
    const seasons = [1, 7].map((month) => this.offsetOnDay(epochDayOf(year, month, 1)));
    return Math.min(...seasons, this.offsetAt(epochSecond));
  }

  /** Those at which clocks show this time, the earlier first: two in an overlap, and none in a gap. */
  offsetsShowing(localSecond: number): number[] {
    const near = new Set([this.offsetAt(localSecond - DAY_SECONDS), this.offsetAt(localSecond + DAY_SECONDS)]);
    return [...near].filter((offset) => this.offsetAt(localSecond - offset) === offset);
  }

  override text(): string {
    return this.id;
  }

  override hash(): number {
    return this.type === 'ZoneOffset' ? this.offsetAt(0) : super.hash();
  }

  /** The east comes first, as its clocks do. */
  override compareTo(other: GroovyValue): number | undefined {
    const areOffsets = other instanceof Zone && other.type === 'ZoneOffset' && this.type === 'ZoneOffset';
    return areOffsets ? other.offsetAt(0) - this.offsetAt(0) : undefined;
  }

  private offsetOnDay(day: number): number {
    if (this.offsetsByDay.size > MOST_DAYS_KEPT) this.offsetsByDay.clear();
    const offset = this.offsetsByDay.get(day) ?? this.lookUp(day * DAY_SECONDS);
    this.offsetsByDay.set(day, offset);
    return offset;
  }

  private lookUp(epochSecond: number): number {
    if (typeof this.rules === 'number') return this.rules;
    return Math.round(this.rules.offset(Math.min(Math.max(epochSecond, EARLIEST), LATEST) * 1000) * 60) + 0;
  }
}

/** @param pattern As Java writes them: `+HH:MM:ss`. A part in small letters is left out when it is zero. */
export function offsetText(offset: number, pattern = '+HH:MM:ss'): string {
  const size = Math.abs(offset);
  const [minutes, seconds] = [Math.floor(size / 60) % 60, size % 60];
  const showsSeconds = pattern.includes('SS') || (pattern.includes('ss') && seconds > 0);
  const showsMinutes = pattern.includes('MM') || (pattern.includes('mm') && (minutes > 0 || showsSeconds));
  const parts = [pad(Math.floor(size / 3600), pattern.includes('HH') ? 2 : 1)];
  if (showsMinutes) parts.push(pad(minutes));
  if (showsSeconds) parts.push(pad(seconds));
  return (offset < 0 ? '-' : '+') + parts.join(pattern.includes(':') ? ':' : '');
}

export function offsetZone(offset: number): Zone {
  if (Math.abs(offset) > GREATEST_OFFSET) fail('DateTimeException', 'Zone offset not in valid range: -18:00 to +18:00');
  return new Zone('ZoneOffset', offset === 0 ? 'Z' : offsetText(offset), offset + 0);
}

export const UTC_OFFSET = offsetZone(0);
/** The zone of every script that names none. */
export const DEFAULT_ZONE = new Zone('ZoneRegion', 'UTC', 0);

export function parseOffset(id: string): Zone {
  if (id === 'Z') return UTC_OFFSET;
  const [, sign, hours, , minutes = 0, seconds = 0] =
    /^([+-])(\d$|\d\d)(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/.exec(id) ??
    fail(
      'DateTimeException',
      `Invalid ID for ZoneOffset, invalid format: ${id}`,
      `Expected an offset such as +08:00, but found ${describe(id)}.`,
    );
  return offsetZone((Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * (sign === '-' ? -1 : 1));
}

export function prefixedZone(prefix: string, offset: number): Zone {
  if (prefix === '') return offsetZone(offset);
  return new Zone('ZoneRegion', offset === 0 ? prefix : prefix + offsetText(offset), offset);
}

const regions = new Map<string, Zone>();

/** Intl takes any case, and abbreviations such as PST. Java takes neither. */
function isSpelledAsInJava(id: string): boolean {
  if (id.length === 3 && !/^(?:[CEMW]ET|GMT|UTC|UCT|PRC|ROK)$/.test(id)) return false;
  const { timeZone } = new Intl.DateTimeFormat('en-US', { timeZone: id }).resolvedOptions();
  return timeZone.toLowerCase() === id.toLowerCase() ? timeZone === id : /^[A-Z][\w+-]*(?:\/[A-Z][\w+-]*)*$/.test(id);
}

export function findRegion(id: string): Zone | undefined {
  if (!regions.has(id) && IANAZone.isValidZone(id) && isSpelledAsInJava(id)) {
    regions.set(id, new Zone('ZoneRegion', id, IANAZone.create(id)));
  }
  return regions.get(id);
}

export function zoneOf(id: string): Zone {
  if (id.length <= 1 || /^[+-]/.test(id)) return parseOffset(id);
  const [, prefix, offset] = /^(UTC|GMT|UT)([+-].*)?$/.exec(id) ?? [];
  if (prefix) return prefixedZone(prefix, offset ? parseOffset(offset).offsetAt(0) : 0);
  const explanation = `Expected a zone such as Europe/Paris, UTC or +08:00, but found ${describe(id)}.`;
  if (!/^[A-Za-z][\w~/.+-]+$/.test(id))
    fail('DateTimeException', `Invalid ID for region-based ZoneId, invalid format: ${id}`, explanation);
  return findRegion(id) ?? fail('ZoneRulesException', `Unknown time-zone ID: ${id}`, explanation);
}
