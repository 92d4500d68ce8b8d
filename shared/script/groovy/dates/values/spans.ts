// The durations of groovy.time: `3.days`, `2.hours + 30.minutes`. Their parts are never carried over into each other.
import { pad } from '../../time/values/civil.ts';
import { TimeValue } from '../../time/values/time-value.ts';
import type { ClassName } from '../../values/classes.ts';
import { unsupported } from '../../values/exceptions.ts';
import type { GroovyValue } from '../../values/value.ts';
import { calendarOf } from './calendar.ts';
import { DateValue } from './date.ts';
import { DAY_MILLIS, HOUR_MILLIS } from './days.ts';

export const SPAN_PARTS = [
  { name: 'years', field: 'YEAR', millis: 0 },
  { name: 'months', field: 'MONTH', millis: 0 },
  { name: 'days', field: 'DAY_OF_YEAR', millis: DAY_MILLIS },
  { name: 'hours', field: 'HOUR_OF_DAY', millis: HOUR_MILLIS },
  { name: 'minutes', field: 'MINUTE', millis: 60_000 },
  { name: 'seconds', field: 'SECOND', millis: 1000 },
  { name: 'millis', field: 'MILLISECOND', millis: 1 },
] as const;

export type SpanPart = (typeof SPAN_PARTS)[number]['name'];

export class Span extends TimeValue {
  /** @param parts Those that it was made with, even at zero, decide its class. */
  constructor(
    private readonly parts: Readonly<Partial<Record<SpanPart, number>>>,
    readonly hasTime: boolean,
  ) {
    super();
  }

  static between(start: DateValue, end: DateValue): Span {
    const parts: Partial<Record<SpanPart, number>> = {};
    let rest = end.millis - start.millis;
    for (const { name, millis } of SPAN_PARTS.slice(2)) {
      parts[name] = Math.trunc(rest / millis);
      rest %= millis;
    }
    return new Span(parts, true);
  }

  get dependsOnDate(): boolean {
    return 'years' in this.parts || 'months' in this.parts;
  }

  get type(): ClassName {
    if (this.dependsOnDate) return this.hasTime ? 'TimeDatumDependentDuration' : 'DatumDependentDuration';
    return this.hasTime ? 'TimeDuration' : 'GroovyDuration';
  }

  get millis(): number {
    if (this.dependsOnDate) unsupported('Comparisons of durations in months or years');
    return SPAN_PARTS.reduce((sum, { name, millis }) => sum + this.part(name) * millis, 0);
  }

  part(name: SpanPart): number {
    return (this.parts[name] ?? 0) | 0;
  }

  plus(other: Span, sign: 1 | -1): Span {
    const parts: Partial<Record<SpanPart, number>> = {};
    for (const { name } of SPAN_PARTS) {
      if (name in this.parts || name in other.parts) parts[name] = this.part(name) + sign * other.part(name);
    }
    const keepsClass = sign < 0 && this.dependsOnDate && !other.dependsOnDate;
    return new Span(parts, this.hasTime || (other.hasTime && !keepsClass));
  }

  moved(date: DateValue, sign: 1 | -1): DateValue {
    const calendar = calendarOf(date);
    for (const { name, field } of SPAN_PARTS) calendar.add(field, sign * this.part(name));
    return new DateValue(calendar.millis);
  }

  override text(): string {
    const large = SPAN_PARTS.slice(0, -2).filter(({ name }) => this.part(name) !== 0);
    const texts = large.map(({ name }) => `${this.part(name)} ${name}`);
    if (this.part('seconds') !== 0 || this.part('millis') !== 0) {
      const millis = this.part('millis') % 1000;
      const seconds = this.part('seconds') + Math.trunc(this.part('millis') / 1000);
      texts.push(`${seconds === 0 && millis < 0 ? '-0' : seconds}.${pad(Math.abs(millis), 3)} seconds`);
    }
    return texts.join(', ') || '0';
  }

  override compareTo(other: GroovyValue): number | undefined {
    return other instanceof Span ? Math.sign(this.millis - other.millis) : undefined;
  }
}
