// The names of months and days, as Java 17 gives them. Each list is parted by bars.

export interface Names {
  readonly months: string;
  readonly shortMonths: string;
  /** As they stand without a day. Empty if that is no different. */
  readonly loneShortMonths: string;
  /** From Monday. */
  readonly days: string;
  readonly shortDays: string;
  /** Before and after noon. */
  readonly halves: string;
}

export const ENGLISH_NAMES: Names = {
  months: 'January|February|March|April|May|June|July|August|September|October|November|December',
  shortMonths: 'Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec',
  loneShortMonths: '',
  days: 'Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday',
  shortDays: 'Mon|Tue|Wed|Thu|Fri|Sat|Sun',
  halves: 'AM|PM',
};

/** A language has what differs from English, and a country what differs from its language. */
export const NAMES: Readonly<Record<string, Partial<Names>>> = {
  '': {
    months: 'Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec',
    days: 'Mon|Tue|Wed|Thu|Fri|Sat|Sun',
  },
  en_GB: {
    shortMonths: 'Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sept|Oct|Nov|Dec',
    halves: 'am|pm',
  },
  en_CA: {
    shortMonths: 'Jan.|Feb.|Mar.|Apr.|May|Jun.|Jul.|Aug.|Sep.|Oct.|Nov.|Dec.',
    shortDays: 'Mon.|Tue.|Wed.|Thu.|Fri.|Sat.|Sun.',
    halves: 'a.m.|p.m.',
  },
  en_AU: {
    shortMonths: 'Jan|Feb|Mar|Apr|May|June|July|Aug|Sept|Oct|Nov|Dec',
    loneShortMonths: ENGLISH_NAMES.shortMonths,
    halves: 'am|pm',
  },
  en_IN: { halves: 'am|pm' },
  de: {
    months: 'Januar|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember',
    shortMonths: 'Jan.|Feb.|März|Apr.|Mai|Juni|Juli|Aug.|Sept.|Okt.|Nov.|Dez.',
    loneShortMonths: 'Jan|Feb|Mär|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Dez',
    days: 'Montag|Dienstag|Mittwoch|Donnerstag|Freitag|Samstag|Sonntag',
    shortDays: 'Mo.|Di.|Mi.|Do.|Fr.|Sa.|So.',
  },
  fr: {
    months: 'janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre',
    shortMonths: 'janv.|févr.|mars|avr.|mai|juin|juil.|août|sept.|oct.|nov.|déc.',
    days: 'lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche',
    shortDays: 'lun.|mar.|mer.|jeu.|ven.|sam.|dim.',
  },
  fr_CA: {
    shortMonths: 'janv.|févr.|mars|avr.|mai|juin|juill.|août|sept.|oct.|nov.|déc.',
    halves: 'a.m.|p.m.',
  },
  es: {
    months: 'enero|febrero|marzo|abril|mayo|junio|julio|agosto|septiembre|octubre|noviembre|diciembre',
    shortMonths: 'ene|feb|mar|abr|may|jun|jul|ago|sept|oct|nov|dic',
    days: 'lunes|martes|miércoles|jueves|viernes|sábado|domingo',
    shortDays: 'lun|mar|mié|jue|vie|sáb|dom',
    halves: 'a.\u00a0m.|p.\u00a0m.',
  },
  es_MX: {
    shortMonths: 'ene.|feb.|mar.|abr.|may.|jun.|jul.|ago.|sep.|oct.|nov.|dic.',
  },
  it: {
    months: 'gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|novembre|dicembre',
    shortMonths: 'gen|feb|mar|apr|mag|giu|lug|ago|set|ott|nov|dic',
    days: 'lunedì|martedì|mercoledì|giovedì|venerdì|sabato|domenica',
    shortDays: 'lun|mar|mer|gio|ven|sab|dom',
  },
  pt: {
    months: 'janeiro|fevereiro|março|abril|maio|junho|julho|agosto|setembro|outubro|novembro|dezembro',
    shortMonths: 'jan.|fev.|mar.|abr.|mai.|jun.|jul.|ago.|set.|out.|nov.|dez.',
    days: 'segunda-feira|terça-feira|quarta-feira|quinta-feira|sexta-feira|sábado|domingo',
    shortDays: 'seg.|ter.|qua.|qui.|sex.|sáb.|dom.',
  },
  nl: {
    months: 'januari|februari|maart|april|mei|juni|juli|augustus|september|oktober|november|december',
    shortMonths: 'jan.|feb.|mrt.|apr.|mei|jun.|jul.|aug.|sep.|okt.|nov.|dec.',
    days: 'maandag|dinsdag|woensdag|donderdag|vrijdag|zaterdag|zondag',
    shortDays: 'ma|di|wo|do|vr|za|zo',
    halves: 'a.m.|p.m.',
  },
  ja: {
    months: '1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月',
    shortMonths: '1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月',
    days: '月曜日|火曜日|水曜日|木曜日|金曜日|土曜日|日曜日',
    shortDays: '月|火|水|木|金|土|日',
    halves: '午前|午後',
  },
  ko: {
    months: '1월|2월|3월|4월|5월|6월|7월|8월|9월|10월|11월|12월',
    shortMonths: '1월|2월|3월|4월|5월|6월|7월|8월|9월|10월|11월|12월',
    days: '월요일|화요일|수요일|목요일|금요일|토요일|일요일',
    shortDays: '월|화|수|목|금|토|일',
    halves: '오전|오후',
  },
  zh: {
    months: '一月|二月|三月|四月|五月|六月|七月|八月|九月|十月|十一月|十二月',
    shortMonths: '1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月',
    days: '星期一|星期二|星期三|星期四|星期五|星期六|星期日',
    shortDays: '周一|周二|周三|周四|周五|周六|周日',
    halves: '上午|下午',
  },
  zh_TW: {
    months: '1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月',
    shortDays: '週一|週二|週三|週四|週五|週六|週日',
  },
};
