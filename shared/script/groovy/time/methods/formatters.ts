// The methods of DateTimeFormatter and of its builder.

import { EnumValue } from '../../library/enums.ts';
import { textToParse } from '../../library/texts/strings.ts';
import { Locale } from '../../locales/locale.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import { GroovyObject, type GroovyValue, isTrue } from '../../values/value.ts';
import { Formatter, type Layout, ParseFailure } from '../patterns/formatter.ts';
import { digits, MOST_DIGITS, type Part } from '../patterns/parts.ts';
import { STANDARD_FORMATTERS } from '../patterns/standard.ts';
import { Field } from '../values/fields.ts';
import { Temporal } from '../values/temporal.ts';
import { partAt, zoneAt } from './arguments.ts';

class Builder extends GroovyObject {
  private readonly whole: Layout[] = [];
  /** The optional sections that have been started and not ended. */
  private readonly open: Layout[][] = [];

  get type(): 'DateTimeFormatterBuilder' {
    return 'DateTimeFormatterBuilder';
  }

  add(layout: Layout): this {
    (this.open.at(-1) ?? this.whole).push(layout);
    return this;
  }

  startOptional(): this {
    const section: Layout[] = [];
    this.add((locale) => [{ kind: 'optional', parts: section.flatMap((layout) => layout(locale)) }]).open.push(section);
    return this;
  }

  endOptional(): this {
    return this.open.pop() ? this : fail('IllegalStateException', 'No optional section has been started.');
  }

  build(locale: Locale): Formatter {
    const layouts = [...this.whole];
    return new Formatter((own) => layouts.flatMap((layout) => layout(own)), { locale });
  }
}

function layoutAt(call: Call): Layout {
  return call.instance(0, Formatter).layout;
}

function adding(signature: string, help: string, make: (call: Call) => Part): Row<Builder> {
  const add = (self: Builder, part: Part): Builder => self.add(() => [part]);
  return [`${signature} -> Self`, help, (self, call) => add(self, make(call))];
}

function fraction(call: Call): Part {
  if (!call.instance(0, Field).name.endsWith('_OF_SECOND')) unsupported('Fractions of anything but a second');
  return { kind: 'fraction', least: partAt(call, 1), most: partAt(call, 2), hasPoint: isTrue(call.value(3)) };
}

function offset(call: Call): Part {
  const pattern = call.text(0, '+HH:MM:ss');
  if (!/^\+HH?(?:(:?)(?:mm|MM)(?:\1(?:ss|SS))?)?$/.test(pattern)) {
    fail('IllegalArgumentException', `Invalid zone offset pattern: ${pattern}`);
  }
  return { kind: 'offset', pattern, zero: call.text(1, 'Z') };
}

const BUILDER: readonly Row<Builder>[] = [
  [
    'appendPattern(String pattern) -> Self',
    'Adds a pattern.',
    (self, call) => self.add(Formatter.ofPattern(call.text(0)).layout),
  ],
  ['append(DateTimeFormatter format) -> Self', 'Adds another format.', (self, call) => self.add(layoutAt(call))],
  [
    'appendOptional(DateTimeFormatter format) -> Self',
    'Adds a format that may be missing.',
    (self, call) => self.startOptional().add(layoutAt(call)).endOptional(),
  ],
  ['optionalStart() -> Self', 'Starts a section that may be missing.', (self) => self.startOptional()],
  ['optionalEnd() -> Self', 'Ends that section.', (self) => self.endOptional()],
  adding('appendLiteral(String text)', 'Adds a text.', (call) => ({ kind: 'literal', text: call.text(0) })),
  adding('appendValue(TemporalField field, int width?)', 'Adds a number.', (call) =>
    call.has(1)
      ? digits(call.instance(0, Field), partAt(call, 1))
      : digits(call.instance(0, Field), 1, MOST_DIGITS, 'negative'),
  ),
  adding(
    'appendFraction(TemporalField field, int least, int most, Boolean point)',
    'Adds a fraction of a second.',
    fraction,
  ),
  adding('appendOffset(String pattern, String zero)', 'Adds the offset.', offset),
  adding('appendOffsetId()', 'Adds the offset, as ISO 8601 has it.', offset),
  adding('appendZoneId()', 'Adds the zone.', () => ({ kind: 'zone', shows: 'id' })),
  adding('parseCaseInsensitive()', 'From here on, reads any case.', () => ({ kind: 'case', isIgnored: true })),
  adding('parseCaseSensitive()', 'From here on, reads only the right case.', () => ({
    kind: 'case',
    isIgnored: false,
  })),
  adding('parseDefaulting(TemporalField field, int value)', 'Gives a value to a field that was not read.', (call) => ({
    kind: 'default',
    field: call.instance(0, Field),
    value: partAt(call, 1),
  })),
  [
    'toFormatter(Locale locale?) -> DateTimeFormatter',
    'The format.',
    (self, call) => self.build(Locale.among(call.args)),
  ],
];

function failureOf(exception: GroovyValue): ParseFailure {
  return exception instanceof ParseFailure
    ? exception
    : unsupported('Details of a failure other than to read a date or a time');
}

export const FORMATTER_TABLES: readonly MethodTable[] = [
  methods('DateTimeParseException', failureOf, [
    ['getParsedString() -> String', 'The text that could not be read.', (self) => self.parsed],
    ['getErrorIndex() -> Number', 'Where in it the reading stopped.', (self) => self.index],
  ]),
  statics('DateTimeFormatter', [
    ...Object.entries(STANDARD_FORMATTERS).map(
      ([name, formatter]): Row<null> => [`${name} -> DateTimeFormatter`, 'A standard format.', () => formatter],
    ),
    [
      'ofPattern(String pattern, Locale locale?) -> DateTimeFormatter',
      'A format such as yyyy-MM-dd HH:mm.',
      (_, call) => Formatter.ofPattern(call.text(0), { locale: Locale.among(call.args) }),
    ],
    [
      'ofLocalizedDate(FormatStyle style) -> DateTimeFormatter',
      "The locale's format for dates.",
      (_, call) => Formatter.localized(call.instance(0, EnumValue).ordinal, undefined),
    ],
    [
      'ofLocalizedTime(FormatStyle style) -> DateTimeFormatter',
      "The locale's format for times.",
      (_, call) => Formatter.localized(undefined, call.instance(0, EnumValue).ordinal),
    ],
    [
      'ofLocalizedDateTime(FormatStyle style, FormatStyle timeStyle?) -> DateTimeFormatter',
      "The locale's format for a date with a time.",
      (_, call) =>
        Formatter.localized(
          call.instance(0, EnumValue).ordinal,
          call.instance(call.args.length - 1, EnumValue).ordinal,
        ),
    ],
  ]),
  methods('DateTimeFormatter', instance(Formatter), [
    [
      'format(Temporal time) -> String',
      'A date or a time as text.',
      (self, call) => self.format(call.instance(0, Temporal)),
    ],
    [
      'parse(Object text) -> TemporalAccessor',
      'Reads a text, for a method named from.',
      (self, call) => self.parse(textToParse(call, 0)),
    ],
    [
      'parse(Object text, Closure<TemporalAccessor> take) -> R',
      'Reads a text, and hands it to a method such as LocalDate::from.',
      (self, call) => call.closure(1).invoke([self.parse(textToParse(call, 0))]),
    ],
    [
      'withZone(ZoneId zone) -> Self',
      'One that writes and reads in this zone.',
      (self, call) => self.with({ zone: zoneAt(call, 0) }),
    ],
    [
      'withLocale|localizedBy(Locale locale) -> Self',
      'One for this locale.',
      (self, call) => self.with({ locale: Locale.among(call.args) }),
    ],
    [
      'withResolverStyle(ResolverStyle style) -> Self',
      'One that is more or less strict about a date that does not exist.',
      (self, call) => self.with({ style: call.instance(0, EnumValue).name }),
    ],
    ['getZone() -> ZoneId', 'Its zone, or null.', (self) => self.settings.zone ?? null],
    ['getLocale() -> Locale', 'Its locale.', (self) => self.settings.locale.toValue()],
  ]),
  statics('DateTimeFormatterBuilder', [
    ['new() -> DateTimeFormatterBuilder', 'Builds a format part by part.', () => new Builder()],
  ]),
  methods('DateTimeFormatterBuilder', instance(Builder), BUILDER),
];
