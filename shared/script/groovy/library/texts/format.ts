// Java's `String.format`. Its conventions are those of US English, unless it is given a locale.

import type { Decimal } from '../../../../values/decimal.ts';
import { formatTimePart } from '../../dates/formats/percent.ts';
import { DEFAULT_LOCALE, type Locale } from '../../locales/locale.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import {
  BoxedDouble,
  type GroovyNumber,
  isNumber,
  isWhole,
  isWholeType,
  numberType,
  toBigInt,
  toDecimal,
  toDouble,
  toInt,
  WHOLE_BITS,
} from '../../values/numbers.ts';
import { Character } from '../../values/texts.ts';
import { describe, type GroovyValue } from '../../values/value.ts';
import { javaText } from '../printing.ts';
import { textOfCode } from './strings.ts';

const SPECIFIER = /%(?:([1-9]\d*)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?([tT][a-zA-Z]|.?)/gs;
const DEFAULT_PLACES = 6;

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly conversion: string;
}

export function format(template: string, values: readonly GroovyValue[], locale?: Locale): string {
  const [point = '.', comma = ','] = locale?.list('separators') ?? [];
  let next = 0;
  let used = 0;
  const fill = (
    written: string,
    position: string | undefined,
    flags: string,
    width: string | undefined,
    precision: string | undefined,
    letter: string,
  ): string => {
    if (letter === '%' || letter === 'n') return letter === 'n' ? '\n' : '%';
    if (!flags.includes('<')) used = position ? Number(position) - 1 : next++;
    const value = values[used];
    if (value === undefined) return fail('IllegalFormatException', `The format specifier '${written}' has no value.`);
    const specifier = {
      flags,
      width: Number(width ?? 0),
      precision: precision ? Number(precision) : undefined,
      conversion: letter.length > 1 ? 's' : letter.toLowerCase(),
    };
    const [kind = '', timePart] = letter;
    const english =
      timePart && value !== null
        ? formatTimePart(timePart, value, locale ?? DEFAULT_LOCALE)
        : convert(value, specifier);
    const isLocal = locale && 'defg'.includes(specifier.conversion);
    const text = isLocal ? english.replace(/[.,]/g, (mark) => (mark === '.' ? point : comma)) : english;
    const cased = kind === kind.toLowerCase() ? text : text.toUpperCase();
    return flags.includes('-') ? cased.padEnd(specifier.width) : cased.padStart(specifier.width);
  };
  return template.replace(SPECIFIER, fill);
}

function convert(value: GroovyValue, specifier: Specifier): string {
  const { conversion, precision } = specifier;
  if (/[agh]/.test(conversion)) unsupported(`Formats with %${conversion}`);
  if (!/[sbcdxofe]/.test(conversion))
    fail('IllegalFormatException', `A format has the unknown conversion '%${conversion}'.`);
  if (conversion === 'b') return String(value !== null && value !== false);
  if (conversion === 's' || value === null) return javaText(value).slice(0, precision);
  if (conversion === 'c' && value instanceof Character) return value.text();
  // JSON does not tell 5 from 5.0, so %f takes a whole number too.
  if (isNumber(value) && (conversion === 'f' || conversion === 'e')) return formatFraction(value, specifier);
  if (isNumber(value) && isWhole(value))
    return conversion === 'c' ? textOfCode(toInt(value)) : formatWhole(value, specifier);
  return fail('IllegalFormatException', `%${conversion} cannot format ${describe(value)}.`);
}

function formatWhole(number: GroovyNumber, specifier: Specifier): string {
  const type = numberType(number);
  const radix = { x: 16, o: 8 }[specifier.conversion] ?? 10;
  const isSigned = radix === 10 || type === 'BigInteger' || !isWholeType(type);
  const value = isSigned ? toBigInt(number) : BigInt.asUintN(WHOLE_BITS[type], toBigInt(number));
  const prefix = specifier.flags.includes('#') ? (radix === 16 ? '0x' : '0') : '';
  return signed(value < 0n, prefix, (value < 0n ? -value : value).toString(radix), specifier);
}

function formatFraction(number: GroovyNumber, specifier: Specifier): string {
  if (number instanceof BoxedDouble && !Number.isFinite(number.value)) return number.text();
  const places = specifier.precision ?? DEFAULT_PLACES;
  const exact = toDecimal(numberType(number) === 'Float' ? new BoxedDouble(toDouble(number)) : number);
  const size = exact.sign < 0 ? exact.negate() : exact;
  const digits =
    specifier.conversion === 'e' ? scientific(size, places) : size.withScale(places, 'HALF_UP').toPlainString();
  return signed(exact.sign < 0, '', digits, specifier);
}

function scientific(size: Decimal, places: number): string {
  const rounded = size.round(places + 1, 'HALF_UP');
  const digits = String(rounded.units).padEnd(places + 1, '0');
  const exponent = size.sign === 0 ? 0 : rounded.precision - 1 - rounded.scale;
  const mantissa = places > 0 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function signed(isNegative: boolean, prefix: string, digits: string, { flags, width }: Specifier): string {
  const grouped = flags.includes(',') ? digits.replace(/^\d+/, (whole) => BigInt(whole).toLocaleString('en')) : digits;
  const plus = /[+ ]/.exec(flags)?.[0] ?? '';
  const [open, close] = flags.includes('(') ? ['(', ')'] : ['-', ''];
  const [before, after] = isNegative ? [open + prefix, close] : [plus + prefix, ''];
  return before + grouped.padStart(flags.includes('0') ? width - before.length - after.length : 0, '0') + after;
}
