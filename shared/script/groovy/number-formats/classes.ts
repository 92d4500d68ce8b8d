/** By name: the package, then the classes that it extends. */
export const NUMBER_FORMAT_CLASSES = {
  NumberFormat: ['java.text'],
  DecimalFormat: ['java.text', 'NumberFormat'],
  DecimalFormatSymbols: ['java.text'],
  MessageFormat: ['java.text'],
  Currency: ['java.util'],
} as const;
