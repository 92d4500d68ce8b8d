// What a DateTimeFormatter is made of. Printing and reading both walk a list of these.
import type { Field } from '../values/fields.ts';

export interface NumberPart {
  readonly kind: 'number';
  readonly field: Field;
  readonly least: number;
  readonly most: number;
  /** `pastWidth` has a plus before more digits than the least, as a year has. `reduced` is a year of two digits. */
  readonly sign: 'never' | 'negative' | 'pastWidth' | 'reduced';
}

export interface FractionPart {
  readonly kind: 'fraction';
  readonly least: number;
  readonly most: number;
  readonly hasPoint: boolean;
}

export interface NamePart {
  readonly kind: 'name';
  readonly field: Field;
  /** From the field's least value on. */
  readonly names: readonly string[];
}

export interface OffsetPart {
  readonly kind: 'offset';
  /** See `offsetText`. */
  readonly pattern: string;
  readonly zero: string;
  readonly prefix?: string;
  /** Whether the minutes may be missing from what is read. */
  readonly isLenient?: boolean;
}

export type Part =
  | NumberPart
  | FractionPart
  | NamePart
  | OffsetPart
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'zone'; readonly shows: 'id' | 'region' | 'shortName' | 'longName' }
  | { readonly kind: 'instant'; readonly readAs: readonly Part[] }
  | { readonly kind: 'optional'; readonly parts: readonly Part[] }
  | { readonly kind: 'case'; readonly isIgnored: boolean }
  | { readonly kind: 'default'; readonly field: Field; readonly value: number };

export const MOST_DIGITS = 19;

export function digits(field: Field, least: number, most = least, sign: NumberPart['sign'] = 'never'): NumberPart {
  return { kind: 'number', field, least, most, sign };
}
