// How each locale lays out dates and times in Java 17. Each list is parted by bars.

export interface Layouts {
  /** Patterns for the styles FULL, LONG, MEDIUM and SHORT. */
  readonly dates: string;
  readonly times: string;
  /** For each style, where the date {1} and the time {0} stand. */
  readonly joins: string;
  /** Its first day, and the fewest days of a first week. */
  readonly week: string;
}

export const ENGLISH_LAYOUTS: Layouts = {
  dates: 'EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy',
  times: 'h:mm:ss a zzzz|h:mm:ss a z|h:mm:ss a|h:mm a',
  joins: "{1} 'at' {0}|{1} 'at' {0}|{1}, {0}|{1}, {0}",
  week: '7|1',
};

/** A language has what differs from English, and a country what differs from its language. */
export const LAYOUTS: Readonly<Record<string, Partial<Layouts>>> = {
  '': {
    dates: 'y MMMM d, EEEE|y MMMM d|y MMM d|y-MM-dd',
    times: 'HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm',
    joins: '{1} {0}|{1} {0}|{1} {0}|{1} {0}',
  },
  en_GB: {
    dates: 'EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y',
    times: 'HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm',
    week: '1|4',
  },
  en_CA: { dates: 'EEEE, MMMM d, y|MMMM d, y|MMM d, y|y-MM-dd' },
  en_AU: { dates: 'EEEE, d MMMM y|d MMMM y|d MMM y|d/M/yy' },
  en_IN: { dates: 'EEEE, d MMMM, y|d MMMM y|dd-MMM-y|dd/MM/yy' },
  de: {
    dates: 'EEEE, d. MMMM y|d. MMMM y|dd.MM.y|dd.MM.yy',
    times: 'HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm',
    joins: "{1} 'um' {0}|{1} 'um' {0}|{1}, {0}|{1}, {0}",
  },
  de_DE: { week: '1|4' },
  de_CH: { week: '1|4' },
  fr: {
    dates: 'EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/y',
    times: 'HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm',
    joins: "{1} 'à' {0}|{1} 'à' {0}|{1}, {0}|{1} {0}",
  },
  fr_FR: { week: '1|4' },
  fr_CA: {
    dates: 'EEEE d MMMM y|d MMMM y|d MMM y|y-MM-dd',
    times: "HH 'h' mm 'min' ss 's' zzzz|HH 'h' mm 'min' ss 's' z|HH 'h' mm 'min' ss 's'|HH 'h' mm",
  },
  es: {
    dates: "EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|d/M/yy",
    times: 'H:mm:ss (zzzz)|H:mm:ss z|H:mm:ss|H:mm',
    joins: '{1}, {0}|{1}, {0}|{1} {0}|{1} {0}',
  },
  es_ES: { week: '1|4' },
  es_MX: {
    dates: "EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d MMM y|dd/MM/yy",
    times: 'HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm',
  },
  it: {
    dates: 'EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/yy',
    times: 'HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm',
    joins: '{1} {0}|{1} {0}|{1}, {0}|{1}, {0}',
  },
  it_IT: { week: '1|4' },
  pt: {
    dates: "EEEE, d 'de' MMMM 'de' y|d 'de' MMMM 'de' y|d 'de' MMM 'de' y|dd/MM/y",
    times: 'HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm',
    joins: '{1} {0}|{1} {0}|{1} {0}|{1} {0}',
  },
  nl: {
    dates: 'EEEE d MMMM y|d MMMM y|d MMM y|dd-MM-y',
    times: 'HH:mm:ss zzzz|HH:mm:ss z|HH:mm:ss|HH:mm',
    joins: "{1} 'om' {0}|{1} 'om' {0}|{1} {0}|{1} {0}",
  },
  nl_NL: { week: '1|4' },
  ja: {
    dates: 'y年M月d日EEEE|y年M月d日|y/MM/dd|y/MM/dd',
    times: 'H時mm分ss秒 zzzz|H:mm:ss z|H:mm:ss|H:mm',
    joins: '{1} {0}|{1} {0}|{1} {0}|{1} {0}',
  },
  ko: {
    dates: 'y년 M월 d일 EEEE|y년 M월 d일|y. M. d.|yy. M. d.',
    times: 'a h시 m분 s초 zzzz|a h시 m분 s초 z|a h:mm:ss|a h:mm',
    joins: '{1} {0}|{1} {0}|{1} {0}|{1} {0}',
  },
  zh: {
    dates: 'y年M月d日EEEE|y年M月d日|y年M月d日|y/M/d',
    times: 'zzzz ah:mm:ss|z ah:mm:ss|ah:mm:ss|ah:mm',
    joins: '{1} {0}|{1} {0}|{1} {0}|{1} {0}',
  },
  zh_TW: { dates: 'y年M月d日 EEEE|y年M月d日|y年M月d日|y/M/d', times: 'ah:mm:ss [zzzz]|ah:mm:ss [z]|ah:mm:ss|ah:mm' },
};
