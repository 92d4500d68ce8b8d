// The methods of DecimalFormat, of its symbols and of Currency.

import { roundingModeNamed } from '../library/numbers/rounding.ts';
import { textToParse } from '../library/texts/strings.ts';
import { DEFAULT_LOCALE, Locale } from '../locales/locale.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics, voidly } from '../operations/method.ts';
import { fail } from '../values/exceptions.ts';
import { Character } from '../values/texts.ts';
import { isTrue } from '../values/value.ts';
import { DecimalFormat } from './decimal-format.ts';
import { MESSAGE_FORMAT } from './message-format.ts';
import { type Layout, layoutOf, literalAffix } from './pattern.ts';
import { Currency, type Marks, Symbols } from './symbols.ts';

const [NUMBER, PERCENT, MONEY] = [0, 1, 2];

function ofLocale(style: number, call: Call): DecimalFormat {
  const locale = Locale.among(call.args);
  return new DecimalFormat(layoutOf(locale.item('numbers', style)), new Symbols(locale));
}

function forWholeNumbers(_: null, call: Call): DecimalFormat {
  const format = ofLocale(NUMBER, call);
  format.layout.mostPlaces = 0;
  format.readsWholeOnly = true;
  return format;
}

function ofPattern(_: null, call: Call): DecimalFormat {
  return new DecimalFormat(
    layoutOf(call.text(0)),
    call.has(1) ? call.instance(1, Symbols).copy() : new Symbols(DEFAULT_LOCALE),
  );
}

function countRows(
  name: string,
  what: string,
  least: 'leastWhole' | 'leastPlaces',
  most: 'mostWhole' | 'mostPlaces',
): Row<DecimalFormat>[] {
  return [
    [`getMinimum${name}Digits() -> Number`, `The fewest digits ${what}.`, ({ layout }) => layout[least]],
    [`getMaximum${name}Digits() -> Number`, `The most digits ${what}.`, ({ layout }) => layout[most]],
    [
      `setMinimum${name}Digits(int count) -> void`,
      `Changes the fewest digits ${what}.`,
      voidly(({ layout }, call) => {
        layout[least] = Math.max(call.int(0), 0);
        layout[most] = Math.max(layout[least], layout[most]);
      }),
    ],
    [
      `setMaximum${name}Digits(int count) -> void`,
      `Changes the most digits ${what}.`,
      voidly(({ layout }, call) => {
        layout[most] = Math.max(call.int(0), 0);
        layout[least] = Math.min(layout[least], layout[most]);
      }),
    ],
  ];
}

function layoutRow(
  signature: string,
  help: string,
  change: (call: Call, layout: Layout) => Partial<Layout>,
): Row<DecimalFormat> {
  return [`${signature} -> void`, help, voidly(({ layout }, call) => Object.assign(layout, change(call, layout)))];
}

function affixRows(name: string, sign: 'positive' | 'negative'): Row<DecimalFormat>[] {
  return [
    layoutRow(`set${name}Prefix(String text)`, `Changes what stands before a ${sign} number.`, (call, layout) => ({
      [sign]: { ...layout[sign], prefix: literalAffix(call.text(0)) },
    })),
    layoutRow(`set${name}Suffix(String text)`, `Changes what stands after a ${sign} number.`, (call, layout) => ({
      [sign]: { ...layout[sign], suffix: literalAffix(call.text(0)) },
    })),
  ];
}

function markRows(name: string, what: string, mark: keyof Marks): Row<Symbols>[] {
  return [
    [`get${name}() -> Character`, `Its ${what}.`, ({ marks }) => new Character(marks[mark].charCodeAt(0))],
    [
      `set${name}(String mark) -> void`,
      `Changes its ${what}.`,
      voidly((self, call) => {
        if (call.text(0).length !== 1) fail('GroovyCastException', `The ${what} must be one character.`);
        self.change({ [mark]: call.text(0) });
      }),
    ],
  ];
}

const FACTORIES: readonly Row<null>[] = [
  [
    'getInstance|getNumberInstance(Locale locale?) -> DecimalFormat',
    "A locale's format for numbers.",
    (_, call) => ofLocale(NUMBER, call),
  ],
  ['getIntegerInstance(Locale locale?) -> DecimalFormat', "A locale's format for whole numbers.", forWholeNumbers],
  [
    'getPercentInstance(Locale locale?) -> DecimalFormat',
    "A locale's format for percentages.",
    (_, call) => ofLocale(PERCENT, call),
  ],
  [
    'getCurrencyInstance(Locale locale?) -> DecimalFormat',
    "A country's format for its money.",
    (_, call) => ofLocale(MONEY, call),
  ],
];

export const NUMBER_FORMAT_TABLES: readonly MethodTable[] = [
  MESSAGE_FORMAT,
  statics('NumberFormat', FACTORIES),
  statics('DecimalFormat', [
    [
      'new(String pattern, DecimalFormatSymbols symbols?) -> DecimalFormat',
      'A format by a pattern such as #,##0.00.',
      ofPattern,
    ],
    ['new() -> DecimalFormat', 'The format of US English.', (_, call) => ofLocale(NUMBER, call)],
    ...FACTORIES,
  ]),
  methods('NumberFormat', instance(DecimalFormat), [
    ['format(Object number) -> String', 'The number as text.', (self, call) => self.format(call.value(0))],
    [
      'parse|parseObject(Object text) -> Number',
      'The number that a text starts with.',
      (self, call) => self.parse(textToParse(call, 0)),
    ],
    ...countRows('Integer', 'before the point', 'leastWhole', 'mostWhole'),
    ...countRows('Fraction', 'after the point', 'leastPlaces', 'mostPlaces'),
    ...affixRows('Positive', 'positive'),
    ...affixRows('Negative', 'negative'),
    layoutRow('applyPattern(String pattern)', 'Changes its pattern.', (call) => layoutOf(call.text(0))),
    layoutRow('setGroupingUsed(Boolean isUsed)', 'Changes whether it parts thousands.', (call) => ({
      isGrouped: isTrue(call.value(0)),
    })),
    layoutRow('setGroupingSize(int digits)', 'Changes the size of a group of digits.', (call) => ({
      groupSize: call.int(0),
    })),
    layoutRow('setMultiplier(int factor)', 'Changes what it multiplies a number by.', (call) => ({
      multiplier: call.int(0),
    })),
    layoutRow(
      'setDecimalSeparatorAlwaysShown(Boolean isShown)',
      'Changes whether a whole number ends in a point.',
      (call) => ({ alwaysShowsPoint: isTrue(call.value(0)) }),
    ),
    ['isGroupingUsed() -> Boolean', 'Whether it parts thousands.', ({ layout }) => layout.isGrouped],
    ['getRoundingMode() -> RoundingMode', 'Its way to round.', (self) => roundingModeNamed(self.rounding)],
    [
      'setRoundingMode(RoundingMode rounding) -> void',
      'Changes its way to round from HALF_EVEN.',
      voidly((self, call) => {
        self.rounding = call.text(0);
      }),
    ],
    [
      'setParseBigDecimal(Boolean isExact) -> void',
      'With true, parse() gives a BigDecimal.',
      voidly((self, call) => {
        self.readsBigDecimal = isTrue(call.value(0));
      }),
    ],
    [
      'setParseIntegerOnly(Boolean isWhole) -> void',
      'With true, parse() stops at the point.',
      voidly((self, call) => {
        self.readsWholeOnly = isTrue(call.value(0));
      }),
    ],
    ['getCurrency() -> Currency', 'Its currency.', ({ symbols }) => new Currency(symbols.marks.currencyCode)],
    [
      'setCurrency(Currency currency) -> void',
      'Changes its currency, but not its digits.',
      voidly(({ symbols }, call) => symbols.setCurrency(call.instance(0, Currency))),
    ],
    ['getDecimalFormatSymbols() -> DecimalFormatSymbols', 'A copy of its symbols.', ({ symbols }) => symbols.copy()],
    [
      'setDecimalFormatSymbols(DecimalFormatSymbols symbols) -> void',
      'Changes its symbols.',
      voidly((self, call) => {
        self.symbols = call.instance(0, Symbols).copy();
      }),
    ],
  ]),
  statics('DecimalFormatSymbols', [
    [
      'new|getInstance(Locale locale?) -> DecimalFormatSymbols',
      'Those of a locale, or of US English.',
      (_, call) => new Symbols(Locale.among(call.args)),
    ],
  ]),
  methods('DecimalFormatSymbols', instance(Symbols), [
    ...markRows('DecimalSeparator', 'decimal point', 'point'),
    ...markRows('GroupingSeparator', 'mark between thousands', 'grouping'),
    ...markRows('MonetaryDecimalSeparator', 'decimal point for money', 'moneyPoint'),
    ...markRows('MonetaryGroupingSeparator', 'mark between thousands for money', 'moneyGrouping'),
    ...markRows('MinusSign', 'minus sign', 'minus'),
    ...markRows('Percent', 'percent sign', 'percent'),
    ['getCurrencySymbol() -> String', 'The symbol of its currency.', ({ marks }) => marks.currencySymbol],
    [
      'setCurrencySymbol(String symbol) -> void',
      'Changes the symbol of its currency.',
      voidly((self, call) => self.change({ currencySymbol: call.text(0) })),
    ],
    [
      'setCurrency(Currency currency) -> void',
      'Changes its currency.',
      voidly((self, call) => self.setCurrency(call.instance(0, Currency))),
    ],
  ]),
  statics('Currency', [
    ['getInstance(String code) -> Currency', 'That of a code such as EUR.', (_, call) => new Currency(call.text(0))],
    [
      'getInstance(Locale country) -> Currency',
      'That of a country.',
      (_, call) => new Currency(Locale.among(call.args).item('currency', 0)),
    ],
  ]),
  methods('Currency', instance(Currency), [
    ['getCurrencyCode() -> String', 'Its code.', (self) => self.name],
    [
      'getSymbol(Locale locale?) -> String',
      'Its symbol in a locale, or in US English.',
      (self, call) => self.symbolIn(Locale.among(call.args)),
    ],
    ['getDefaultFractionDigits() -> Number', 'Its digits after the point.', (self) => self.places],
  ]),
];
