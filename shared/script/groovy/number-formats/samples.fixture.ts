// Values of these classes, with which library.test.ts calls every row.
const SAMPLES = {
  NumberFormat: ["new DecimalFormat('#,##0.00')"],
  DecimalFormatSymbols: ['new DecimalFormatSymbols()'],
  Currency: ["Currency.getInstance('EUR')"],
};

export const NUMBER_FORMAT_SAMPLES = {
  receivers: SAMPLES,
  arguments: {
    ...SAMPLES,
    'NumberFormat.parse': ["'1'"],
    'NumberFormat.parseObject': ["'1'"],
    'Currency.getInstance': ["'EUR'"],
  },
};
