// GregorianCalendar. As in Java, fields that are set mean nothing until the time is next asked for.
import { floorMod, US_WEEKS, type WeekRule } from '../../time/values/civil.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import { type GroovyValue, type Key, markedKey } from '../../values/value.ts';
import { DAY_MILLIS, dayOf, HOUR_MILLIS, lastDayOfMonth } from './days.ts';
import { FIELD_BOUNDS, FIELD_NAMES, type Field, type Fields, fieldsAt, fullYear } from './fields.ts';
import { exactMillis, Moment } from './moment.ts';
import { DERIVED, instantMeant, type Setting } from './settings.ts';
import type { TimeZone } from './time-zone.ts';

const ELAPSED_MILLIS: Partial<Record<Field, number>> = {
  HOUR: HOUR_MILLIS,
  HOUR_OF_DAY: HOUR_MILLIS,
  MINUTE: 60_000,
  SECOND: 1000,
  MILLISECOND: 1,
};

const DAYS_IN: Partial<Record<Field, number>> = {
  WEEK_OF_YEAR: 7,
  WEEK_OF_MONTH: 7,
  DAY_OF_WEEK_IN_MONTH: 7,
  DAY_OF_MONTH: 1,
  DAY_OF_YEAR: 1,
  DAY_OF_WEEK: 1,
  AM_PM: 0.5,
};

export class Calendar extends Moment {
  isLenient = true;
  /** Undefined while every field is that of the instant. */
  private settings: Map<Field, Setting> | undefined;
  private turn = DERIVED;

  /** @param instant Undefined for a calendar with no field set. */
  constructor(
    private instant: number | undefined,
    public zone: TimeZone,
    public weeks: WeekRule = US_WEEKS,
  ) {
    super();
    this.settings = instant === undefined ? new Map() : undefined;
  }

  /** The year, the month from 0, the day, the hour, the minute, the second and the millisecond: as many as are given. */
  setParts(parts: readonly number[]): this {
    const fields = ['YEAR', 'MONTH', 'DAY_OF_MONTH', 'HOUR_OF_DAY', 'MINUTE', 'SECOND', 'MILLISECOND'] as const;
    for (const [index, field] of fields.slice(0, parts.length).entries()) this.set(field, parts[index] ?? 0);
    return this;
  }

  get type(): 'GregorianCalendar' {
    return 'GregorianCalendar';
  }

  get millis(): number {
    this.instant ??= this.resolve(this.editable());
    return this.instant;
  }

  set millis(millis: number) {
    this.instant = millis;
    this.settings = undefined;
  }

  at(millis: number): Calendar {
    const copy = new Calendar(millis, this.zone, this.weeks);
    copy.isLenient = this.isLenient;
    return copy;
  }

  copy(): Calendar {
    const copy = this.at(0);
    copy.instant = this.instant;
    copy.settings = this.settings && new Map(this.settings);
    copy.turn = this.turn;
    return copy;
  }

  fields(): Fields {
    const { millis } = this;
    this.settings = undefined;
    return fieldsAt(exactMillis(millis), this.zone, this.weeks);
  }

  set(field: Field, value: number): void {
    this.editable().set(field, { value, turn: ++this.turn });
    this.instant = undefined;
  }

  clear(fields: readonly Field[]): void {
    const settings = this.editable();
    for (const field of fields) settings.delete(field);
    this.instant = undefined;
  }

  setZone(zone: TimeZone): void {
    // Java keeps the fields as they were until one is read, so a `set` that follows goes by the old zone's.
    this.editable();
    this.zone = zone;
  }

  setWeeks(weeks: WeekRule): void {
    this.weeks = weeks;
    if (this.instant === undefined) return;
    const fields = fieldsAt(this.instant, this.zone, weeks);
    for (const field of ['WEEK_OF_MONTH', 'WEEK_OF_YEAR'] as const) {
      if (this.settings?.get(field)?.turn === DERIVED)
        this.settings.set(field, { value: fields[field], turn: DERIVED });
    }
  }

  add(field: Field, amount: number): void {
    if (amount === 0) return;
    const fields = this.fields();
    const [elapsed, days] = [ELAPSED_MILLIS[field], DAYS_IN[field]];
    if (elapsed) this.millis += amount * elapsed;
    else if (days) this.moveClocks(amount * days * DAY_MILLIS);
    else if (field === 'YEAR' || field === 'MONTH') this.addMonths(fields, field === 'YEAR' ? amount * 12 : amount);
    else unsupported(`Additions to Calendar.${field}`);
  }

  /** Adds, and goes round at the field's end. */
  roll(field: Field, amount: number): void {
    if (/WEEK_|ERA|OFFSET/.test(field)) unsupported(`Calls of roll() on Calendar.${field}`);
    const now = this.fields()[field];
    const least = field === 'DAY_OF_WEEK' ? (this.weeks.firstDay % 7) + 1 : FIELD_BOUNDS[field][0];
    const length = field === 'DAY_OF_WEEK' ? 7 : this.actualMaximum(field) - least + 1;
    const distance = floorMod(now - least + amount, length) - floorMod(now - least, length);
    if (field === 'YEAR') this.set(field, now + distance);
    else this.add(field, distance);
  }

  actualMaximum(field: Field): number {
    const fields = this.copy().fields();
    const year = fullYear(fields);
    const days = lastDayOfMonth(year, fields.MONTH + 1);
    const onDay = (epochDay: number): Fields =>
      fieldsAt(this.zone.instantShowing(epochDay * DAY_MILLIS), this.zone, this.weeks);
    const endOfYear = dayOf(year + 1, 1, 1) - 1;
    if (field === 'DAY_OF_MONTH') return days;
    if (field === 'DAY_OF_YEAR') return onDay(endOfYear).DAY_OF_YEAR;
    if (field === 'WEEK_OF_MONTH') return onDay(dayOf(year, fields.MONTH + 1, days)).WEEK_OF_MONTH;
    if (field === 'WEEK_OF_YEAR') return Math.max(onDay(endOfYear).WEEK_OF_YEAR, onDay(endOfYear - 7).WEEK_OF_YEAR);
    if (field !== 'DAY_OF_WEEK_IN_MONTH') return FIELD_BOUNDS[field][1];
    return fields.DAY_OF_WEEK_IN_MONTH + Math.floor((days - fields.DAY_OF_MONTH) / 7);
  }

  override text(): string {
    return unsupported('Texts of a whole Calendar, in place of its time,');
  }

  override key(): Key {
    return markedKey(`Calendar ${this.millis} ${this.zone.id}`);
  }

  override compareTo(other: GroovyValue): number | undefined {
    return other instanceof Calendar ? Math.sign(this.millis - other.millis) : undefined;
  }

  private editable(): Map<Field, Setting> {
    if (this.settings) return this.settings;
    const fields = this.fields();
    this.settings = new Map(FIELD_NAMES.map((field) => [field, { value: fields[field], turn: DERIVED }]));
    return this.settings;
  }

  private resolve(settings: Map<Field, Setting>): number {
    const instant = exactMillis(instantMeant(settings, this.zone, this.weeks));
    const fields = fieldsAt(instant, this.zone, this.weeks);
    if (!this.isLenient) this.requireValid(settings, instant);
    for (const [field, { turn }] of settings) {
      if (turn === DERIVED || !field.endsWith('OFFSET')) settings.set(field, { value: fields[field], turn });
    }
    return instant;
  }

  private requireValid(settings: ReadonlyMap<Field, Setting>, instant: number): void {
    const offsetPart = (field: 'ZONE_OFFSET' | 'DST_OFFSET'): number => {
      const setting = settings.get(field);
      return setting && setting.turn > DERIVED ? setting.value - fieldsAt(instant, this.zone)[field] : 0;
    };
    const shown = fieldsAt(instant + offsetPart('ZONE_OFFSET') + offsetPart('DST_OFFSET'), this.zone, this.weeks);
    const given = FIELD_NAMES.flatMap((field) => {
      const setting = settings.get(field);
      return setting && setting.turn > DERIVED && !field.endsWith('OFFSET') ? [{ field, value: setting.value }] : [];
    });
    const outside = given.find(({ field, value }) => value < FIELD_BOUNDS[field][0] || value > FIELD_BOUNDS[field][1]);
    if (outside) fail('IllegalArgumentException', outside.field, `The calendar's ${outside.field} is out of range.`);
    const moved = given.find(({ field, value }) => shown[field] !== value);
    if (!moved) return;
    const { field, value } = moved;
    fail(
      'IllegalArgumentException',
      `${field}: ${value} -> ${shown[field]}`,
      `The calendar's fields make no date with ${field} ${value}.`,
    );
  }

  /** Keeps the time of day over a change of offset, unless that would change the day. */
  private moveClocks(millis: number): void {
    const dayAt = (instant: number): number => Math.floor((instant + this.zone.offsetAt(instant)) / DAY_MILLIS);
    const offset = this.zone.offsetAt(this.millis);
    const moved = this.millis + millis;
    const corrected = moved + offset - this.zone.offsetAt(moved);
    this.millis = dayAt(corrected) === Math.floor((moved + offset) / DAY_MILLIS) ? corrected : moved;
  }

  private addMonths(fields: Fields, months: number): void {
    const total = fullYear(fields) * 12 + fields.MONTH + months;
    const [year, month] = [Math.floor(total / 12), floorMod(total, 12)];
    this.set('ERA', Number(year > 0));
    this.setParts([year > 0 ? year : 1 - year, month, Math.min(fields.DAY_OF_MONTH, lastDayOfMonth(year, month + 1))]);
  }
}

/** A calendar for reading a moment's fields, or for changing them without changing the moment. */
export function calendarOf(moment: Moment): Calendar {
  return moment instanceof Calendar ? moment.copy() : new Calendar(moment.millis, moment.zone);
}
