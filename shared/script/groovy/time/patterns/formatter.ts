// DateTimeFormatter.

import { tried } from '../../../../runtime/errors.ts';
import { DEFAULT_LOCALE, type Locale } from '../../locales/locale.ts';
import { ExceptionValue, Thrown } from '../../values/exceptions.ts';
import { GroovyObject } from '../../values/value.ts';
import { Temporal, type TemporalType } from '../values/temporal.ts';
import type { Zone } from '../values/zone.ts';
import { partsOf } from './letters.ts';
import type { Part } from './parts.ts';
import { print } from './print.ts';
import { Reader } from './reader.ts';
import { Resolver } from './resolver.ts';

/** Names and weeks depend on the locale, which a formatter can be given later. */
export type Layout = (locale: Locale) => readonly Part[];

export interface Settings {
  readonly locale: Locale;
  /** The name of a ResolverStyle. */
  readonly style: string;
  readonly zone?: Zone;
}

const LONGEST_TEXT_SHOWN = 64;
const SAMPLE = Temporal.atMillis('ZonedDateTime', Date.UTC(2024, 11, 31, 23, 59, 58));

export class ParseFailure extends ExceptionValue {
  constructor(
    message: string,
    readonly parsed: string,
    readonly index: number,
    explanation: string,
    cause?: ExceptionValue,
  ) {
    super('DateTimeParseException', message, cause, explanation);
  }
}

export class Formatter extends GroovyObject {
  readonly settings: Settings;
  private readonly parts: readonly Part[];

  constructor(
    readonly layout: Layout,
    settings: Partial<Settings> = {},
  ) {
    super();
    this.settings = { locale: DEFAULT_LOCALE, style: 'SMART', ...settings };
    this.parts = layout(this.settings.locale);
  }

  static ofPattern(pattern: string, settings?: Partial<Settings>): Formatter {
    return new Formatter((locale) => partsOf(pattern, locale), settings);
  }

  static localized(dateStyle: number | undefined, timeStyle: number | undefined): Formatter {
    return new Formatter((locale) => partsOf(locale.pattern(dateStyle, timeStyle), locale));
  }

  get type(): 'DateTimeFormatter' {
    return 'DateTimeFormatter';
  }

  with(settings: Partial<Settings>): Formatter {
    return new Formatter(this.layout, { ...this.settings, ...settings });
  }

  format(given: Temporal): string {
    const { zone, locale } = this.settings;
    const value =
      zone && given.has('WithInstant') ? Temporal.atInstant('ZonedDateTime', given.epochNanos, zone) : given;
    return print(this.parts, { value, zone: value.type === 'ZonedDateTime' ? value.zone : zone, locale });
  }

  parse(text: string, wanted?: TemporalType): Temporal {
    const shown = text.length > LONGEST_TEXT_SHOWN ? `${text.slice(0, LONGEST_TEXT_SHOWN)}...` : text;
    const refuse = (reason: string, index: number, why: string, cause?: ExceptionValue): never => {
      const message = `Text '${shown}' could not be parsed${reason}`;
      const explanation = `Cannot read "${shown}" as ${wanted ?? 'a date or a time'}: ${why}`;
      throw new Thrown(new ParseFailure(message, text, index, explanation, cause));
    };
    const reader = new Reader(text);
    try {
      const fits = reader.read(this.parts);
      const { at } = reader;
      if (fits && at === text.length)
        return new Resolver(reader, this.settings.style, this.settings.zone).resolve(wanted);
      const reason = fits ? `, unparsed text found at index ${at}` : ` at index ${at}`;
      return refuse(reason, at, `expected ${this.sample()}.`);
    } catch (error) {
      if (!(error instanceof Thrown) || error.exception.type !== 'DateTimeException') throw error;
      return refuse(`: ${error.exception.message}`, 0, error.message, error.exception);
    }
  }

  /** What it writes for one day, to show what it would read. */
  private sample(): string {
    // A pattern may read what it cannot write, such as the name of a zone in German.
    return tried(() => `a text such as "${this.format(SAMPLE)}"`) ?? 'a text that fits the pattern';
  }
}
