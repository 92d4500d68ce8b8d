// Reads a DecimalFormat's pattern, such as `#,##0.00;(#,##0.00)`.
import { fail } from '../values/exceptions.ts';
import type { Marks } from './symbols.ts';

/** What stands before and after the digits, as a pattern writes it. */
export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

export interface Layout {
  positive: Affixes;
  negative: Affixes;
  leastWhole: number;
  mostWhole: number;
  leastPlaces: number;
  mostPlaces: number;
  groupSize: number;
  isGrouped: boolean;
  alwaysShowsPoint: boolean;
  /** 0 for no exponent. */
  exponentDigits: number;
  multiplier: number;
  isMoney: boolean;
}

const UNLIMITED = 2 ** 31 - 1;
const QUOTED = /'[^']*'/g;
const SUBPATTERN = /^((?:'[^']*'|[^'#0,.;])*)([#0,.]*)(?:E(0+))?((?:'[^']*'|[^';])*)(?:;(.*))?$/s;

interface Subpattern extends Affixes {
  readonly digits: string;
  readonly exponent: string;
  readonly rest: string;
}

function split(text: string, refuse: (fault: string) => never): Subpattern {
  const [, prefix = '', digits = '', exponent = '', after = '', rest = ''] =
    SUBPATTERN.exec(text) ?? refuse('Malformed');
  if (digits !== '' && after.startsWith('E')) refuse('Malformed exponential');
  // Java counts marks of digits that stand among the suffix to the number.
  const strays = after.replace(QUOTED, '').replace(/[^#0,.]/g, '');
  const suffix = after.replace(/('[^']*')|[#0,.]/g, '$1');
  return { prefix, digits: digits + strays, exponent, suffix, rest };
}

export function layoutOf(pattern: string): Layout {
  const refuse = (fault: string): never => fail('IllegalArgumentException', `${fault} pattern "${pattern}"`);
  const { prefix, digits, exponent, suffix, rest } = split(pattern, refuse);
  const [written = '', fraction, another] = digits.split('.');
  if (another !== undefined) refuse('Multiple decimal separators in');
  if (/0#+0/.test(digits.replace(/[,.]/g, ''))) refuse("Unexpected '0' in");
  if (!/^#*0*(?:\.0*#*)?$/.test(digits.replaceAll(',', '')) || /,$|,\.|\..*,/.test(digits)) refuse('Malformed');
  const whole = written.replaceAll(',', '');
  const marks = (prefix + suffix).replace(QUOTED, '');
  if (/[%‰].*[%‰]/.test(marks)) refuse('Too many percent/per mille characters in');
  const given = rest === '' ? undefined : split(rest, refuse);
  const hasOwnNegative = given && (given.prefix !== prefix || given.suffix !== suffix);
  // With a point and no zero, the mark beside the point counts as one.
  const impliesZero = fraction !== undefined && !digits.includes('0');
  const zerosIn = (part: string): number => part.replaceAll('#', '').length;
  return {
    positive: { prefix, suffix },
    negative: hasOwnNegative ? given : { prefix: `-${prefix}`, suffix },
    leastWhole: impliesZero && whole !== '' ? 1 : zerosIn(whole),
    mostWhole: exponent ? whole.length : UNLIMITED,
    leastPlaces: impliesZero && whole === '' ? Math.min(fraction.length, 1) : zerosIn(fraction ?? ''),
    mostPlaces: pattern === '' ? UNLIMITED : (fraction?.length ?? 0),
    groupSize: pattern === '' ? 3 : written.includes(',') ? written.length - written.lastIndexOf(',') - 1 : 0,
    isGrouped: pattern === '' || written.includes(','),
    alwaysShowsPoint: fraction === '' || digits.startsWith('.'),
    exponentDigits: exponent.length,
    multiplier: marks.includes('%') ? 100 : marks.includes('‰') ? 1000 : 1,
    isMoney: marks.includes('¤'),
  };
}

export function affixText(affix: string, marks: Marks): string {
  const meant: Readonly<Record<string, string>> = {
    '¤¤': marks.currencyCode,
    '¤': marks.currencySymbol,
    '%': marks.percent,
    '-': marks.minus,
    "''": "'",
  };
  return affix.replace(
    /''|'((?:[^']|'')*)'|¤¤?|[%-]/g,
    (mark, quoted?: string) => quoted?.replaceAll("''", "'") ?? meant[mark] ?? mark,
  );
}

/** The affix that stands for just this text. */
export function literalAffix(text: string): string {
  return text.replaceAll("'", "''").replace(/[^'].*/s, "'$&'");
}
