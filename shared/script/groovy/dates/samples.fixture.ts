// Values of these classes, with which library.test.ts calls every row.
const DATE = 'new Date(1706693400000)';

const SAMPLES = {
  Moment: [DATE],
  Date: [DATE],
  Timestamp: ['new Timestamp(1706693400000)'],
  Calendar: ['new GregorianCalendar(2024, 0, 31)'],
  TimeZone: ["TimeZone.getTimeZone('Europe/Paris')"],
  TimeUnit: ['TimeUnit.HOURS'],
  DateFormat: ["new SimpleDateFormat('d')"],
  DateFormatSymbols: ['new DateFormatSymbols()'],
  ParsePosition: ['new ParsePosition(0)'],
  BaseDuration: ['2.days', '1.month'],
  DurationFrom: ['2.days.from'],
};

export const DATE_SAMPLES = {
  receivers: { ...SAMPLES, Moment: [DATE, ...SAMPLES.Calendar], Integer: ['2'] },
  arguments: {
    ...SAMPLES,
    'Date.new': ["'2024/01/31'"],
    'DateFormat.parse': ["'1'"],
    'DateFormat.parseObject': ["'1'"],
    'Date.parse': ["'d', '1'"],
    'Date.parseToStringDate': [`${DATE}.toString()`],
    'SqlDate.valueOf': ["'2024-01-31'"],
    'Timestamp.valueOf': ["'2024-01-31 09:30:00'"],
    'TimeUnit.valueOf': ["'DAYS'"],
    'TimeZone.setDefault': ['TimeZone.default'],
    'global.use': ['TimeCategory, { [1] }'],
  },
};
