// The marks and the currency that a DecimalFormat writes.
import type { Locale } from '../locales/locale.ts';
import { NamedValue } from '../values/class-value.ts';
import { unsupported } from '../values/exceptions.ts';
import { GroovyObject } from '../values/value.ts';

/** In the order of a locale's list of symbols. */
const WIDELY_KNOWN = ['USD', 'EUR', 'GBP', 'JPY', 'CNY', 'INR', 'CHF', 'CAD', 'AUD'];
const WITHOUT_FRACTIONS = ['JPY', 'KRW'];
const US_SYMBOLS: Readonly<Record<string, string>> = {
  MXN: 'MX$',
  BRL: 'R$',
  KRW: '₩',
  TWD: 'NT$',
  HKD: 'HK$',
  NZD: 'NZ$',
  ILS: '₪',
};
/** In US English, their code is their symbol. */
const WITHOUT_SYMBOLS = 'SEK NOK DKK PLN CZK HUF RON TRY RUB ZAR SGD AED SAR THB MYR IDR'.split(' ');
const CODES = [...WIDELY_KNOWN, ...Object.keys(US_SYMBOLS), ...WITHOUT_SYMBOLS];

export class Currency extends NamedValue {
  constructor(code: string) {
    super('Currency', CODES.includes(code) ? code : unsupported(`Currencies such as ${code}`));
  }

  get places(): number {
    return WITHOUT_FRACTIONS.includes(this.name) ? 0 : 2;
  }

  symbolIn(locale: Locale): string {
    if (locale.item('currency', 0) === this.name) return locale.item('currency', 1);
    if (WIDELY_KNOWN.includes(this.name)) return locale.item('symbols', WIDELY_KNOWN.indexOf(this.name));
    locale.requireEnglish(`Symbols for ${this.name}`);
    return US_SYMBOLS[this.name] ?? this.name;
  }
}

export interface Marks {
  readonly point: string;
  readonly grouping: string;
  readonly minus: string;
  readonly percent: string;
  readonly currencyCode: string;
  readonly currencySymbol: string;
  /** The point of an amount of money, which does not follow a change of the other. */
  readonly moneyPoint: string;
  readonly moneyGrouping: string;
}

export class Symbols extends GroovyObject {
  constructor(
    readonly locale: Locale,
    public marks: Marks = marksOf(locale),
  ) {
    super();
  }

  get type(): 'DecimalFormatSymbols' {
    return 'DecimalFormatSymbols';
  }

  change(marks: Partial<Marks>): void {
    this.marks = { ...this.marks, ...marks };
  }

  setCurrency(currency: Currency): void {
    this.change({ currencyCode: currency.name, currencySymbol: currency.symbolIn(this.locale) });
  }

  copy(): Symbols {
    return new Symbols(this.locale, this.marks);
  }
}

function marksOf(locale: Locale): Marks {
  const [point = '.', grouping = ','] = locale.list('separators');
  const [currencyCode = '', currencySymbol = ''] = locale.list('currency');
  return {
    point,
    grouping,
    minus: '-',
    percent: '%',
    currencyCode,
    currencySymbol,
    moneyPoint: point,
    moneyGrouping: grouping,
  };
}
