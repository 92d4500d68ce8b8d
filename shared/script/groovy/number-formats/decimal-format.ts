// Writes and reads numbers as Java's DecimalFormat does.

import { allowDigits, Decimal } from '../../../values/decimal.ts';
import { ROUNDINGS } from '../../../values/rounding.ts';
import { fail, unsupported } from '../values/exceptions.ts';
import { BoxedDecimal, BoxedDouble, type GroovyNumber, isNumber, toDecimal, whole } from '../values/numbers.ts';
import { describe, GroovyObject, type GroovyValue } from '../values/value.ts';
import { type Affixes, affixText, type Layout } from './pattern.ts';
import type { Symbols } from './symbols.ts';

export class DecimalFormat extends GroovyObject {
  rounding = 'HALF_EVEN';
  readsWholeOnly = false;
  readsBigDecimal = false;

  constructor(
    public layout: Layout,
    public symbols: Symbols,
  ) {
    super();
  }

  get type(): 'DecimalFormat' {
    return 'DecimalFormat';
  }

  format(number: GroovyValue): string {
    if (!isNumber(number)) {
      const explanation = `Expected a number to format, but found ${describe(number)}.`;
      fail('IllegalArgumentException', 'Cannot format given Object as a Number', explanation);
    }
    const { layout } = this;
    const double = number instanceof BoxedDouble ? number.value * layout.multiplier : undefined;
    if (Number.isNaN(double)) return 'NaN';
    const isInfinite = double !== undefined && !Number.isFinite(double);
    if (isInfinite) return this.enclose('∞', double < 0);
    const value =
      double === undefined ? toDecimal(number).multiply(Decimal.of(layout.multiplier)) : Decimal.from(double);
    const round = (places: number): Decimal => {
      if (value.scale <= places) return value;
      // The shortest digits of a double may look like a tie where its true value is none.
      const isTie = double !== undefined && this.rounding.startsWith('HALF');
      return this.round((isTie && Decimal.parse(double.toPrecision(100))) || value, places);
    };
    const digits =
      layout.exponentDigits > 0
        ? this.scientific(value, round)
        : this.digits(round(layout.mostPlaces), layout.leastWhole);
    return this.enclose(digits, value.sign < 0 || Object.is(double, -0));
  }

  /** Like Java, it stops at the first thing that is no part of a number. */
  parse(text: string): GroovyNumber {
    const { positive, negative, multiplier } = this.layout;
    const refuse = (): never =>
      fail(
        'ParseException',
        `Unparseable number: "${text}"`,
        `Expected a number such as ${this.format(1234.5)}, but found ${describe(text)}.`,
      );
    const longest = (signs: readonly Affixes[], side: keyof Affixes, at: number): Affixes[] => {
      const fitting = signs.filter((sign) => text.startsWith(this.affix(sign[side]), at));
      const length = Math.max(...fitting.map((sign) => this.affix(sign[side]).length));
      return fitting.filter((sign) => this.affix(sign[side]).length === length);
    };
    if (text.startsWith('NaN')) return new BoxedDouble(Number.NaN);
    const signs = longest([positive, negative], 'prefix', 0);
    const { digits, end } = this.readDigits(text, this.affix((signs[0] ?? refuse()).prefix).length);
    const size = Decimal.parse(digits) ?? refuse();
    const [sign, rival] = longest(signs, 'suffix', end);
    if (!sign || rival) refuse();
    const signed = sign === negative ? size.negate() : size;
    const value =
      multiplier === 1
        ? signed
        : (signed.divideExactly(Decimal.of(multiplier)) ?? unsupported('Multipliers that leave endless fractions'));
    if (this.readsBigDecimal) return new BoxedDecimal(value);
    if (sign === negative && size.sign === 0 && !this.readsWholeOnly) return new BoxedDouble(-0);
    const isLong = value.trimZeros().scale <= 0 && BigInt.asIntN(64, value.toBigInt()) === value.toBigInt();
    return isLong ? whole('Long', value.toBigInt()) : new BoxedDouble(signed.toNumber() / multiplier);
  }

  private get point(): string {
    return this.symbols.marks[this.layout.isMoney ? 'moneyPoint' : 'point'];
  }

  private get grouping(): string {
    return this.symbols.marks[this.layout.isMoney ? 'moneyGrouping' : 'grouping'];
  }

  private affix(pattern: string): string {
    return affixText(pattern, this.symbols.marks);
  }

  private enclose(digits: string, isNegative: boolean): string {
    const { prefix, suffix } = isNegative ? this.layout.negative : this.layout.positive;
    return this.affix(prefix) + digits + this.affix(suffix);
  }

  private round(value: Decimal, places: number): Decimal {
    const rounding = ROUNDINGS.find((name) => name === this.rounding);
    const rounded = value.withScale(places, rounding ?? 'DOWN');
    if (rounding || rounded.compare(value) === 0) return rounded;
    return fail('ArithmeticException', 'Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY');
  }

  private digits(value: Decimal, leastWhole: number, leastPlaces = this.layout.leastPlaces): string {
    const { mostWhole, groupSize, isGrouped, alwaysShowsPoint, exponentDigits } = this.layout;
    allowDigits(leastWhole + leastPlaces + value.precision + Math.abs(value.scale));
    const [before = '', after = ''] = value.trimZeros().toPlainString().replace(/^-?0*/, '').split('.');
    const kept = before.slice(Math.max(before.length - mostWhole, 0)).padStart(leastWhole, '0');
    const fraction = after.padEnd(leastPlaces, '0');
    const groups = isGrouped && groupSize > 0 && exponentDigits === 0;
    const marked = Array.from(kept, (digit, at) =>
      groups && at > 0 && (kept.length - at) % groupSize === 0 ? this.grouping + digit : digit,
    );
    return (
      (marked.join('') || (fraction || exponentDigits > 0 ? '' : '0')) +
      (fraction || alwaysShowsPoint ? this.point : '') +
      fraction
    );
  }

  private scientific(value: Decimal, round: (places: number) => Decimal): string {
    const { leastWhole, mostWhole, leastPlaces, mostPlaces, exponentDigits } = this.layout;
    const magnitudeOf = ({ precision, scale }: Decimal): number => precision - scale;
    const rounded = round(mostWhole + mostPlaces - magnitudeOf(value));
    const magnitude = magnitudeOf(rounded);
    const isEngineering = mostWhole > 1 && mostWhole > leastWhole;
    const shift = isEngineering ? Math.floor((magnitude - 1) / mostWhole) * mostWhole : magnitude - leastWhole;
    const exponent = value.sign === 0 ? 0 : shift;
    const mantissa = Decimal.of(rounded.units, rounded.scale + exponent);
    const wholeDigits = isEngineering ? Math.max(magnitude - shift, 1) : leastWhole;
    const digits = this.digits(
      mantissa,
      isEngineering ? 1 : leastWhole,
      Math.max(leastWhole + leastPlaces - wholeDigits, 0),
    );
    return `${digits}E${exponent < 0 ? this.symbols.marks.minus : ''}${String(Math.abs(exponent)).padStart(exponentDigits, '0')}`;
  }

  private readDigits(text: string, start: number): { readonly digits: string; readonly end: number } {
    let digits = '';
    let end = start;
    for (let at = start; at < text.length; at++) {
      const character = text.charAt(at);
      const isPastPoint = digits.includes('.');
      if (/\d/.test(character)) digits += character;
      else if (character === this.point && !isPastPoint && !this.readsWholeOnly) digits += '.';
      else if (character === this.grouping && !isPastPoint && this.layout.isGrouped) continue;
      else break;
      end = at + 1;
    }
    const exponent = /^E-?\d+/.exec(text.slice(end))?.[0] ?? '';
    return { digits: digits + exponent, end: end + exponent.length };
  }
}
