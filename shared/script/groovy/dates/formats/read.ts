// Reads a date as SimpleDateFormat does: field by field, as many digits as there are, and never what follows the last.
import type { Token } from '../../time/patterns/tokens.ts';
import { readZoneName } from '../../time/values/zone-names.ts';
import { fail, Thrown } from '../../values/exceptions.ts';
import { Calendar } from '../values/calendar.ts';
import { DateValue } from '../values/date.ts';
import { calendarWeekday, HOUR_MILLIS } from '../values/days.ts';
import { FIELD_NAMES, type Fields } from '../values/fields.ts';
import { TimeZone, UTC } from '../values/time-zone.ts';
import type { DateFormat } from './date-format.ts';
import { checkedTokens, isNumeric, LETTER_FIELDS, namesFor } from './letters.ts';

/** A year of two digits lies in the century that began this many years ago. */
const YEARS_BACK = 80;

const ISO_OFFSETS = [/^([+-])(\d\d)/, /^([+-])(\d\d)([0-5]\d)/, /^([+-])(\d\d):([0-5]\d)/];
const GENERAL_OFFSET = /^(?:GMT(?=[+-]\d\d?:)|(?=[+-]\d{4}))([+-])(\d\d?):?([0-5]\d)/i;

export function readDate(format: DateFormat, text: string, now: number): DateValue {
  return new DateValue(new DateReader(format, text, now).read());
}

export class DateReader {
  at = 0;
  /** In the order of their reading. */
  private readonly found = new Map<keyof Fields, number>();
  private readonly centuryStart: Calendar;
  private yearInDoubt: keyof Fields | undefined;

  constructor(
    private readonly format: DateFormat,
    private readonly text: string,
    now: number,
  ) {
    this.centuryStart = new Calendar(now, format.zone);
    this.centuryStart.add('YEAR', -YEARS_BACK);
  }

  read(): number {
    const tokens = checkedTokens(this.format.pattern);
    for (const [index, token] of tokens.entries()) this.readToken(token, tokens[index + 1]);
    const millis = this.resolve();
    if (!this.yearInDoubt || millis >= this.centuryStart.millis) return millis;
    this.found.set(this.yearInDoubt, (this.found.get(this.yearInDoubt) ?? 0) + 100);
    return this.resolve();
  }

  private refuse(): never {
    const message = `Unparseable date: "${this.text}"`;
    return fail('ParseException', message, `${message}. The pattern is ${this.format.pattern}.`);
  }

  private note(field: keyof Fields, value: number): void {
    this.found.delete(field);
    this.found.set(field, value);
  }

  private readToken(token: Token, next: Token | undefined): void {
    const field = LETTER_FIELDS[token.letter];
    if (!field) {
      if (!this.text.startsWith(token.text, this.at)) this.refuse();
      this.at += token.text.length;
      return;
    }
    const end = next && isNumeric(next) ? this.at + token.text.length : this.text.length;
    while (/[ \t]/.test(this.text.charAt(this.at))) this.at++;
    if (field === 'ZONE_OFFSET') this.readZone(token);
    else this.note(field, isNumeric(token) ? this.readNumber(token, field, end) : this.readName(token.letter));
  }

  private readNumber({ letter, text }: Token, field: keyof Fields, end: number): number {
    const digits = (end <= this.text.length && /^-?\d+/.exec(this.text.slice(this.at, end))?.[0]) || this.refuse();
    this.at += digits.length;
    const value = Number(BigInt.asIntN(32, BigInt(digits)));
    if (/[yY]/.test(letter)) return text.length <= 2 && /^\d\d$/.test(digits) ? this.inCentury(field, value) : value;
    if (/[ML]/.test(letter)) return value - 1;
    const top = { h: 12, k: 24, u: 7 }[letter];
    if (top === undefined) return value;
    if (!this.format.isLenient && (value < 1 || value > top)) this.refuse();
    if (letter === 'u') return calendarWeekday(value);
    return value === top ? 0 : value;
  }

  private inCentury(field: keyof Fields, twoDigits: number): number {
    const first = this.centuryStart.fields().YEAR;
    if (twoDigits === first % 100) this.yearInDoubt = field;
    return first + ((twoDigits - (first % 100) + 100) % 100);
  }

  private readName(letter: string): number {
    for (const isLong of [true, false]) {
      const names = namesFor(letter, isLong, this.format.locale);
      const [name] = names.filter((each) => each !== '' && this.isAt(each)).sort((a, b) => b.length - a.length);
      if (name === undefined) continue;
      this.at += name.length;
      return names.indexOf(name);
    }
    return this.refuse();
  }

  private isAt(name: string): boolean {
    return this.text.slice(this.at, this.at + name.length).toLowerCase() === name.toLowerCase();
  }

  private readZone({ letter, text }: Token): void {
    const rest = this.text.slice(this.at);
    const [written, sign, hours, minutes = 0] =
      (letter === 'X' ? ISO_OFFSETS[text.length - 1] : GENERAL_OFFSET)?.exec(rest) ?? [];
    if (written && Number(hours) < 24) {
      this.takeOffset(written, (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -60_000 : 60_000));
    } else if (letter === 'X') this.takeOffset(rest.startsWith('Z') ? 'Z' : this.refuse(), 0);
    else if (this.isAt('GMT')) this.takeOffset(/^...[+-]/.test(rest) ? this.refuse() : 'GMT', 0);
    else this.readZoneName(rest);
  }

  private takeOffset(written: string, offset: number): void {
    this.at += written.length;
    this.note('ZONE_OFFSET', offset);
    this.note('DST_OFFSET', 0);
  }

  /** As in Java, the zone that is read becomes the format's own. */
  private readZoneName(rest: string): void {
    const { format } = this;
    if (!/^[A-Za-z]{2}/.test(rest)) this.refuse();
    for (const zone of [format.zone, UTC]) {
      for (const savings of new Set([0, zone.savings])) {
        const name = [true, false]
          .map((isLong) => zone.name(savings > 0, isLong, format.locale))
          .find((each) => this.isAt(each));
        if (!name) continue;
        this.takeZone(name, zone, savings);
        return;
      }
    }
    const { name, zone, offset } = readZoneName(rest) ?? this.refuse();
    const named = TimeZone.from(zone);
    this.takeZone(name, named, offset * 1000 === named.rawOffset ? 0 : HOUR_MILLIS);
  }

  private takeZone(name: string, zone: TimeZone, savings: number): void {
    this.at += name.length;
    this.format.zone = zone;
    this.found.delete('ZONE_OFFSET');
    this.note('DST_OFFSET', savings);
  }

  private resolve(): number {
    const { found, format } = this;
    const calendar = new Calendar(undefined, format.zone, format.locale.weekRule);
    const order = [...found.keys()];
    const weekYear = order.indexOf('WEEK_YEAR') > order.indexOf('YEAR') ? found.get('WEEK_YEAR') : undefined;
    // `YYYY-MM-dd` thus reads as the start of the year's first week.
    const ignored = weekYear === undefined ? /WEEK_YEAR/ : /YEAR|MONTH/;
    for (const [name, value] of found) {
      const field = FIELD_NAMES.find((each) => each === name);
      if (field && !ignored.test(field)) calendar.set(field, value);
    }
    if (weekYear !== undefined) {
      calendar.set('YEAR', weekYear);
      calendar.set('WEEK_OF_YEAR', found.get('WEEK_OF_YEAR') ?? 1);
    }
    calendar.isLenient = format.isLenient || weekYear !== undefined;
    try {
      return calendar.millis;
    } catch (error) {
      if (error instanceof Thrown) this.refuse();
      throw error;
    }
  }
}
