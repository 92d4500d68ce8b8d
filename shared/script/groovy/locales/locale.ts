// The conventions of a locale. They are Java's own and not those of Intl, which change with each release of a runtime.

import type { WeekRule } from '../time/values/civil.ts';
import { NamedValue } from '../values/class-value.ts';
import { unsupported } from '../values/exceptions.ts';
import type { GroovyValue } from '../values/value.ts';
import { ENGLISH_LAYOUTS, LAYOUTS, type Layouts } from './layouts.ts';
import { ENGLISH_NAMES, NAMES, type Names } from './names.ts';
import { ENGLISH_NUMBERS, NUMBERS, type Numbers } from './numbers.ts';

type Conventions = Names & Layouts & Numbers;

/** The styles of dates and times, by the numbers that Java gives them. */
export const STYLES = { FULL: 0, LONG: 1, MEDIUM: 2, SHORT: 3 } as const;

export class Locale {
  private static readonly known = new Map<string, Locale>();
  readonly weekRule: WeekRule;
  private readonly conventions: Conventions;

  private constructor(readonly tag: string) {
    const [language = ''] = tag.split('_');
    const own = [language, tag].flatMap((name) => [NAMES[name], LAYOUTS[name], NUMBERS[name]]);
    this.conventions = Object.assign({ ...ENGLISH_NAMES, ...ENGLISH_LAYOUTS, ...ENGLISH_NUMBERS }, ...own);
    const [firstDay = 1, leastDays = 1] = this.list('week').map(Number);
    this.weekRule = { firstDay, leastDays };
  }

  /** @param tag As Java prints it: `de_CH`. */
  static of(tag: string): Locale {
    if (!Object.hasOwn(NUMBERS, tag)) unsupported(`The conventions of the locale ${tag}`);
    const locale = Locale.known.get(tag) ?? new Locale(tag);
    Locale.known.set(tag, locale);
    return locale;
  }

  /** That of the first `Locale` among a call's arguments, or else the default. */
  static among(values: readonly GroovyValue[]): Locale {
    const given = values.find((value) => value instanceof NamedValue && value.type === 'Locale');
    return given instanceof NamedValue ? Locale.of(given.name) : DEFAULT_LOCALE;
  }

  list(name: keyof Conventions): string[] {
    return this.conventions[name].split('|');
  }

  item(name: keyof Conventions, index: number): string {
    return this.list(name)[index] ?? '';
  }

  /** @param letter As in a pattern: M for months, L for months without a day, and E for days from Monday. */
  names(letter: 'M' | 'L' | 'E', isLong: boolean): string[] {
    if (letter === 'E') return this.list(isLong ? 'days' : 'shortDays');
    if (isLong) return this.list('months');
    return this.list(letter === 'L' && this.conventions.loneShortMonths ? 'loneShortMonths' : 'shortMonths');
  }

  /** @param features What Flowdeck has in English alone. */
  requireEnglish(features: string): void {
    if (!['en', 'en_US'].includes(this.tag)) unsupported(`${features} in the locale ${this.tag || 'ROOT'}`);
  }

  /** The pattern for a date, a time or both, in one of the `STYLES` each. */
  pattern(dateStyle: number | undefined, timeStyle: number | undefined): string {
    if (timeStyle === undefined) return this.item('dates', dateStyle ?? 0);
    if (dateStyle === undefined) return this.item('times', timeStyle);
    return this.item('joins', Math.max(dateStyle, timeStyle))
      .replace('{1}', this.item('dates', dateStyle))
      .replace('{0}', this.item('times', timeStyle));
  }

  toValue(): NamedValue {
    return new NamedValue('Locale', this.tag);
  }
}

/** That of every script that names none. */
export const DEFAULT_LOCALE = Locale.of('en_US');
