// Values of these classes, with which library.test.ts calls every row.
const DATE = 'LocalDate.of(2024, 1, 31)';
const TIME = 'LocalDateTime.of(2024, 1, 31, 9, 30)';
const ZONED = "ZonedDateTime.parse('2024-01-31T09:30+01:00[Europe/Paris]')";

const SAMPLES = {
  TemporalAccessor: [ZONED],
  Temporal: [ZONED],
  WithYear: [DATE],
  WithMonth: [DATE],
  WithDate: [DATE],
  WithTime: [TIME],
  WithOffset: [ZONED],
  Year: ['Year.of(2024)'],
  YearMonth: ['YearMonth.of(2024, 2)'],
  MonthDay: ['MonthDay.of(2, 29)'],
  LocalDate: [DATE],
  LocalTime: ['LocalTime.NOON'],
  LocalDateTime: [TIME],
  OffsetDateTime: [`${ZONED}.toOffsetDateTime()`],
  ZonedDateTime: [ZONED],
  Instant: ['Instant.EPOCH'],
  TemporalAmount: ['Period.ofDays(1)'],
  Duration: ['Duration.ofHours(1)'],
  Period: ['Period.ofMonths(1)'],
  ZoneId: ["ZoneId.of('Europe/Paris')"],
  ZoneOffset: ['ZoneOffset.UTC'],
  ZoneRules: ["ZoneId.of('Europe/Paris').rules"],
  Clock: ['Clock.systemUTC()'],
  DayOfWeek: ['DayOfWeek.MONDAY'],
  Month: ['Month.MAY'],
  TemporalUnit: ['ChronoUnit.SECONDS', 'ChronoUnit.DAYS'],
  TemporalField: ['ChronoField.NANO_OF_SECOND'],
  TemporalAdjuster: ['TemporalAdjusters.lastDayOfMonth()'],
  WeekFields: ['WeekFields.ISO'],
  TextStyle: ['TextStyle.FULL'],
  FormatStyle: ['FormatStyle.SHORT'],
  ResolverStyle: ['ResolverStyle.STRICT'],
  DateTimeParseException: ["{ -> try { LocalDate.parse('x') } catch (e) { e } }()"],
  DateTimeFormatter: ['DateTimeFormatter.ISO_DATE'],
  DateTimeFormatterBuilder: ['new DateTimeFormatterBuilder().optionalStart()'],
};

const TO_PARSE = ["'2024-01-31T09:30Z', DateTimeFormatter.ISO_DATE_TIME", "'24 1 31 9 Z', 'yy M d H X'"];
const PARSERS = 'Year YearMonth LocalDate LocalTime LocalDateTime OffsetDateTime ZonedDateTime Instant'.split(' ');

export const TIME_SAMPLES = {
  receivers: { ...SAMPLES, Locale: ['Locale.GERMANY'] },
  arguments: {
    ...SAMPLES,
    ...Object.fromEntries([...PARSERS, 'MonthDay'].map((type) => [`${type}.parse`, TO_PARSE])),
    'Duration.parse': ["'PT1H'"],
    'Period.parse': ["'P1D'"],
    'DateTimeFormatter.parse': ["'2024-01-31'", "'2024-01-31', LocalDate::from"],
    'DateTimeFormatterBuilder.appendOffset': ["'+HH', 'Z'"],
    'ZoneId.of': ["'UTC'"],
    'ZoneOffset.of': ["'+01:00'"],
    'Locale.new': ["'de'"],
    'Locale.forLanguageTag': ["'pt-BR'"],
    'DayOfWeek.valueOf': ["'MONDAY'"],
    'Month.valueOf': ["'MAY'"],
    'TextStyle.valueOf': ["'FULL'"],
    'FormatStyle.valueOf': ["'FULL'"],
    'ResolverStyle.valueOf': ["'SMART'"],
    'ChronoUnit.valueOf': ["'DAYS'"],
    'ChronoField.valueOf': ["'YEAR'"],
  },
};
