/** Takes a code point. */
export type CharTest = (code: number) => boolean;
export type PlaceTest = (text: string, at: number) => boolean;

export type RegexNode =
  | {
      readonly kind: 'char';
      readonly test: CharTest;
      /** The only one that passes, if so. */
      readonly literal?: string;
    }
  | { readonly kind: 'place'; readonly test: PlaceTest }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly RegexNode[] }
  | { readonly kind: 'group'; readonly number: number; readonly body: RegexNode }
  | { readonly kind: 'reference'; readonly number: number; readonly fold: (code: number) => number }
  | { readonly kind: 'atomic'; readonly body: RegexNode }
  | { readonly kind: 'look'; readonly isBehind: boolean; readonly isNegative: boolean; readonly body: RegexNode }
  | {
      readonly kind: 'repeat';
      readonly least: number;
      readonly most: number;
      readonly isLazy: boolean;
      readonly body: RegexNode;
    };

export interface RegexTree {
  readonly root: RegexNode;
  readonly groupCount: number;
  readonly names: ReadonlyMap<string, number>;
}
