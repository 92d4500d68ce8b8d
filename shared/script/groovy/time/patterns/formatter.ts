// DateTimeFormatter.
import { ExceptionValue, Thrown } from '../../values/exceptions.ts';
import { GroovyObject } from '../../values/value.ts';
import { Locale } from '../locales/locale.ts';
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

export class ParseFailure extends ExceptionValue {
  constructor(
    message: string,
    readonly parsed: string,
    readonly index: number,
    cause?: ExceptionValue,
  ) {
    super('DateTimeParseException', message, cause);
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
    this.settings = { locale: Locale.among([]), style: 'SMART', ...settings };
    this.parts = layout(this.settings.locale);
  }

  static ofPattern(pattern: string, settings?: Partial<Settings>): Formatter {
    return new Formatter((locale) => partsOf(pattern, locale), settings);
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
    const refuse = (reason: string, index: number, cause?: ExceptionValue): never => {
      throw new Thrown(new ParseFailure(`Text '${shown}' could not be parsed${reason}`, text, index, cause));
    };
    const reader = new Reader(text);
    try {
      if (!reader.read(this.parts)) refuse(` at index ${reader.at}`, reader.at);
      if (reader.at < text.length) refuse(`, unparsed text found at index ${reader.at}`, reader.at);
      return new Resolver(reader, this.settings.style, this.settings.zone).resolve(wanted);
    } catch (error) {
      if (!(error instanceof Thrown) || error.exception.type !== 'DateTimeException') throw error;
      return refuse(`: ${error.message}`, 0, error.exception);
    }
  }
}
