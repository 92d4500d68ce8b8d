// The conventions of a locale. They are Java's own and not those of Intl, which change with each release of a runtime.
import { NamedValue } from '../../values/class-value.ts';
import { unsupported } from '../../values/exceptions.ts';
import type { GroovyValue } from '../../values/value.ts';
import type { WeekRule } from '../values/civil.ts';
import { ENGLISH_LAYOUTS, LAYOUTS, type Layouts } from './layouts.ts';
import { ENGLISH_NAMES, NAMES, type Names } from './names.ts';
import { ENGLISH_NUMBERS, NUMBERS, type Numbers } from './numbers.ts';

type Conventions = Names & Layouts & Numbers;

export class Locale {
  private static readonly known = new Map<string, Locale>();
  readonly language: string;
  private readonly conventions: Conventions;

  private constructor(readonly tag: string) {
    this.language = tag.split('_')[0] ?? '';
    const own = [this.language, tag].flatMap((name) => [NAMES[name], LAYOUTS[name], NUMBERS[name]]);
    this.conventions = Object.assign({ ...ENGLISH_NAMES, ...ENGLISH_LAYOUTS, ...ENGLISH_NUMBERS }, ...own);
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
    return Locale.of(given instanceof NamedValue ? given.name : 'en_US');
  }

  list(name: keyof Conventions): string[] {
    return this.conventions[name].split('|');
  }

  item(name: keyof Conventions, index: number): string {
    return this.list(name)[index] ?? '';
  }

  get weekRule(): WeekRule {
    const [firstDay = 1, leastDays = 1] = this.list('week').map(Number);
    return { firstDay, leastDays };
  }

  /** @param features What Flowdeck has in English alone. */
  requireEnglish(features: string): void {
    if (!['en', 'en_US'].includes(this.tag)) unsupported(`${features} in the locale ${this.tag || 'ROOT'}`);
  }

  /** The pattern for a date, a time or both, in styles that are numbered from FULL. */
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
