// From the fields that were read to a date and a time, by the rules of Java's ResolverStyle.
import { fail } from '../../values/exceptions.ts';
import {
  DAY_NANOS,
  epochDayOf,
  floorMod,
  HOUR_NANOS,
  lengthOfMonth,
  SECOND_NANOS,
  weekdayOf,
} from '../values/civil.ts';
import { FIELDS, type Field, ISO_FIELDS, validDay, validDayOfYear, validNanoOfDay } from '../values/fields.ts';
import { LEAP_YEAR, Temporal, type TemporalType } from '../values/temporal.ts';
import { offsetZone, type Zone } from '../values/zone.ts';
import type { Reader } from './reader.ts';

export class Resolver {
  /** @param style The name of a ResolverStyle. */
  constructor(
    private readonly reader: Reader,
    private readonly style: string,
    private readonly defaultZone: Zone | undefined,
  ) {}

  /** @param wanted Left out for the type that holds the most of what was read. */
  resolve(wanted?: TemporalType): Temporal {
    const found = this.richest(wanted);
    if (found && (!wanted || found.canBe(wanted))) return found.to(wanted ?? found.type);
    const left = [...this.reader.fields.values()].map(({ field, value }) => `${field.text()}=${value}`);
    const parsed = found ? `{},ISO resolved to ${found.text()}` : `{${left.join(', ')}},ISO`;
    const source = `TemporalAccessor: ${parsed} of type java.time.format.Parsed`;
    const explanation = `the pattern reads ${found ? `only the ${found.type} ${found.text()}` : 'too few fields'}.`;
    return fail('DateTimeException', `Unable to obtain ${wanted ?? 'a date or a time'} from ${source}`, explanation);
  }

  private richest(wanted: TemporalType | undefined): Temporal | undefined {
    const year = this.year();
    const [day, nanos] = [this.day(year), this.nanos()];
    const time = nanos === undefined ? undefined : Temporal.local('LocalTime', 0, floorMod(nanos, DAY_NANOS));
    if (day === undefined) return (wanted === 'LocalTime' ? time : this.partOfDate(year, wanted)) ?? time;
    const date = this.crossChecked(Temporal.local('LocalDate', day));
    if (nanos === undefined || !time) return date;
    return this.placed(Temporal.local('LocalDateTime', day + Math.floor(nanos / DAY_NANOS), time.nanoOfDay), wanted);
  }

  private placed(local: Temporal, wanted: TemporalType | undefined): Temporal {
    const offset = this.get(FIELDS.OFFSET_SECONDS);
    const zone = this.reader.zone ?? this.defaultZone;
    const { epochDay, nanoOfDay } = local;
    if (offset === undefined) {
      const isZoned =
        zone && (!wanted || wanted === 'ZonedDateTime' || wanted === 'Instant' || zone.type === 'ZoneOffset');
      return isZoned ? Temporal.local('ZonedDateTime', epochDay, nanoOfDay, zone) : local;
    }
    const written = Temporal.local('OffsetDateTime', epochDay, nanoOfDay, offsetZone(offset));
    const goesByZone = this.reader.isInstant || !wanted || wanted === 'ZonedDateTime';
    if (zone && goesByZone) return Temporal.atInstant('ZonedDateTime', written.epochNanos, zone);
    return this.reader.isInstant ? written.to('Instant') : written;
  }

  private get({ name }: Pick<Field, 'name'>): number | undefined {
    return this.reader.fields.get(name)?.value;
  }

  private checked(field: Field): number | undefined {
    const value = this.get(field);
    return value === undefined || this.style === 'LENIENT' ? value : field.checked(value);
  }

  /** A strict formatter takes no year of an era without the era, which is why it needs `uuuu`. */
  private year(): number | undefined {
    const [ofEra, era] = [this.checked(FIELDS.YEAR_OF_ERA), this.get(FIELDS.ERA)];
    if (ofEra === undefined || (era === undefined && this.style === 'STRICT')) return this.checked(FIELDS.YEAR);
    return era === 0 ? 1 - ofEra : ofEra;
  }

  private day(year: number | undefined): number | undefined {
    const [month, day] = [this.get(FIELDS.MONTH_OF_YEAR), this.get(FIELDS.DAY_OF_MONTH)];
    const dayOfYear = this.get(FIELDS.DAY_OF_YEAR);
    if (year === undefined) return this.dayOfWeekDate();
    if (month === undefined || day === undefined) {
      if (dayOfYear === undefined) return this.dayOfWeekDate();
      return this.style === 'LENIENT' ? epochDayOf(year, 1, dayOfYear) : validDayOfYear(year, dayOfYear);
    }
    if (this.style === 'LENIENT') return epochDayOf(year, month, day);
    if (this.style === 'STRICT') return validDay(year, month, day);
    const length = lengthOfMonth(year, FIELDS.MONTH_OF_YEAR.checked(month));
    return epochDayOf(year, month, Math.min(FIELDS.DAY_OF_MONTH.checked(day), length));
  }

  private dayOfWeekDate(): number | undefined {
    const { fields } = this.reader;
    const year = fields.get(ISO_FIELDS.WEEK_BASED_YEAR.name);
    const week = fields.get(ISO_FIELDS.WEEK_OF_WEEK_BASED_YEAR.name);
    const day = fields.get('LOCAL_DAY_OF_WEEK') ?? fields.get(FIELDS.DAY_OF_WEEK.name);
    if (!year || !week || !day) return undefined;
    const inWeek = week.field.set(Temporal.local('LocalDate', epochDayOf(year.value, 7, 1)), week.value);
    if (day.field !== FIELDS.DAY_OF_WEEK) return day.field.set(inWeek, day.value).epochDay;
    const later = inWeek.showing(inWeek.epochDay + floorMod(day.value - weekdayOf(inWeek.epochDay), 7));
    return later.epochDay - (week.field.of(later) === week.field.of(inWeek) ? 0 : 7);
  }

  private partOfDate(year: number | undefined, wanted: TemporalType | undefined): Temporal | undefined {
    const [month, day] = [this.get(FIELDS.MONTH_OF_YEAR), this.get(FIELDS.DAY_OF_MONTH)];
    if (year !== undefined && (month === undefined || wanted === 'Year'))
      return Temporal.local('Year', validDay(year, 1, 1));
    if (month === undefined) return undefined;
    if (year !== undefined) return Temporal.local('YearMonth', validDay(year, month, 1));
    return day === undefined ? undefined : Temporal.local('MonthDay', validDay(LEAP_YEAR, month, day));
  }

  /** The fields that did not make the date must agree with it. */
  private crossChecked(date: Temporal): Temporal {
    const made = [FIELDS.YEAR, FIELDS.YEAR_OF_ERA, FIELDS.MONTH_OF_YEAR, FIELDS.DAY_OF_MONTH, FIELDS.DAY_OF_YEAR];
    for (const { field, value } of this.reader.fields.values()) {
      if (made.includes(field) || !field.isIn(date) || field.of(date) === value) continue;
      const name = field.text();
      const conflict = `Field ${name} ${field.of(date)} differs from ${name} ${value} derived from ${date.text()}`;
      fail('DateTimeException', `Conflict found: ${conflict}`);
    }
    return date;
  }

  private hour(): number | undefined {
    const onClock = (field: Field): number | undefined => {
      const value = this.style === 'SMART' && this.get(field) === 0 ? 0 : this.checked(field);
      return value === field.definition.range[1] ? 0 : value;
    };
    const ofDay = this.get(FIELDS.HOUR_OF_DAY) ?? onClock(FIELDS.CLOCK_HOUR_OF_DAY);
    const ofHalf = onClock(FIELDS.CLOCK_HOUR_OF_AMPM) ?? this.checked(FIELDS.HOUR_OF_AMPM);
    const half = this.get(FIELDS.AMPM_OF_DAY);
    if (half === undefined) return ofDay;
    const hour = ofHalf === undefined ? ofDay : half * 12 + ofHalf;
    if (hour === undefined || ((ofDay ?? hour) === hour && Math.floor((hour % 24) / 12) === half)) return hour;
    return fail('DateTimeException', `Conflict found: HourOfDay ${ofDay} differs from AmPmOfDay ${half}`);
  }

  /** Since midnight. It may reach into the next day. */
  private nanos(): number | undefined {
    const [hour, minute = 0] = [this.hour(), this.get(FIELDS.MINUTE_OF_HOUR)];
    const second = this.get(FIELDS.SECOND_OF_MINUTE) ?? 0;
    const nano = this.get(FIELDS.NANO_OF_SECOND) ?? (this.get(FIELDS.MILLI_OF_SECOND) ?? 0) * 1e6;
    const millis = this.checked(FIELDS.MILLI_OF_DAY);
    if (hour === undefined) return millis === undefined ? this.checked(FIELDS.NANO_OF_DAY) : millis * 1e6;
    const nanos = hour * HOUR_NANOS + (minute * 60 + second) * SECOND_NANOS + nano;
    const takesEndOfDay = this.style === 'SMART' || this.reader.isInstant;
    if (this.style === 'LENIENT' || (takesEndOfDay && hour === 24 && nanos === DAY_NANOS)) return nanos;
    const isLeapSecond = this.reader.isInstant && hour === 23 && minute === 59 && second === 60;
    return validNanoOfDay(hour, minute, isLeapSecond ? 59 : second, nano);
  }
}
