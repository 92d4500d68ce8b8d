// How each locale writes numbers in Java 17. Each list is parted by bars.

export interface Numbers {
  /** The decimal one, and that of groups. */
  readonly separators: string;
  /** Patterns for a number, a percentage and money. */
  readonly numbers: string;
  /** Its code and its symbol. */
  readonly currency: string;
  /** Those of the currencies USD, EUR, GBP, JPY, CNY, INR, CHF, CAD and AUD. */
  readonly symbols: string;
}

export const ENGLISH_NUMBERS: Numbers = {
  separators: '.|,',
  numbers: '#,##0.###|#,##0%|¤#,##0.00',
  currency: 'XXX|¤',
  symbols: '$|€|£|¥|CN¥|₹|CHF|CA$|A$',
};

/** A language has what differs from English, and a country what differs from its language. */
export const NUMBERS: Readonly<Record<string, Partial<Numbers>>> = {
  '': { numbers: '#,##0.###|#,##0%|¤\u00a0#,##0.00', symbols: 'US$|€|£|JP¥|CN¥|₹|CHF|CA$|A$' },
  en: {},
  en_US: { currency: 'USD|$' },
  en_GB: { currency: 'GBP|£', symbols: 'US$|€|£|JP¥|CN¥|₹|CHF|CA$|A$' },
  en_CA: { currency: 'CAD|$', symbols: 'US$|€|£|JP¥|CN¥|₹|CHF|$|A$' },
  en_AU: { currency: 'AUD|$', symbols: 'USD|EUR|GBP|JPY|CNY|INR|CHF|CAD|$' },
  en_IN: { currency: 'INR|₹', symbols: '$|€|£|JP¥|CN¥|₹|CHF|CA$|A$' },
  de: { separators: ',|.', numbers: '#,##0.###|#,##0\u00a0%|#,##0.00\u00a0¤', symbols: '$|€|£|¥|CN¥|₹|CHF|CA$|AU$' },
  de_DE: { currency: 'EUR|€' },
  de_CH: {
    separators: '.|’',
    numbers: '#,##0.###|#,##0%|¤\u00a0#,##0.00;¤-#,##0.00',
    currency: 'CHF|CHF',
    symbols: '$|EUR|£|¥|CN¥|₹|CHF|CA$|AU$',
  },
  fr: {
    separators: ',|\u202f',
    numbers: '#,##0.###|#,##0\u00a0%|#,##0.00\u00a0¤',
    symbols: '$US|€|£GB|JPY|CNY|₹|CHF|$CA|$AU',
  },
  fr_FR: { currency: 'EUR|€' },
  fr_CA: {
    separators: ',|\u00a0',
    currency: 'CAD|$\u00a0CA',
    symbols: '$\u00a0US|€|£|¥|CN¥|INR|CHF|$\u00a0CA|$\u00a0AU',
  },
  es: {
    separators: ',|.',
    numbers: '#,##0.###|#,##0\u00a0%|#,##0.00\u00a0¤',
    symbols: 'US$|€|GBP|JPY|CNY|INR|CHF|CAD|AUD',
  },
  es_ES: { currency: 'EUR|€' },
  es_MX: {
    separators: '.|,',
    numbers: '#,##0.###|#,##0\u00a0%|¤#,##0.00',
    currency: 'MXN|$',
    symbols: 'USD|EUR|GBP|JPY|CNY|INR|CHF|CAD|AUD',
  },
  it: { separators: ',|.', numbers: '#,##0.###|#,##0%|#,##0.00\u00a0¤', symbols: 'USD|€|£|JPY|CN¥|INR|CHF|CA$|A$' },
  it_IT: { currency: 'EUR|€' },
  pt: { separators: ',|.', numbers: '#,##0.###|#,##0%|¤\u00a0#,##0.00', symbols: 'US$|€|£|JP¥|CN¥|₹|CHF|CA$|AU$' },
  pt_BR: { currency: 'BRL|R$' },
  nl: {
    separators: ',|.',
    numbers: '#,##0.###|#,##0%|¤\u00a0#,##0.00;¤\u00a0-#,##0.00',
    symbols: 'US$|€|£|JP¥|CN¥|₹|CHF|C$|AU$',
  },
  nl_NL: { currency: 'EUR|€' },
  ja: { symbols: '$|€|£|￥|元|₹|CHF|CA$|A$' },
  ja_JP: { numbers: '#,##0.###|#,##0%|¤#,##0', currency: 'JPY|￥' },
  ko: { symbols: 'US$|€|£|JP¥|CN¥|₹|CHF|CA$|AU$' },
  ko_KR: { numbers: '#,##0.###|#,##0%|¤#,##0', currency: 'KRW|₩' },
  zh: { symbols: 'US$|€|£|JP¥|¥|₹|CHF|CA$|AU$' },
  zh_CN: { currency: 'CNY|¥' },
  zh_TW: { currency: 'TWD|$', symbols: 'US$|€|£|¥|CN¥|₹|CHF|CA$|AU$' },
};
