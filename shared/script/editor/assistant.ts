// What an editor can ask about the text in it. Each language answers for half-written text too.

import type { Shape } from '../../types/shape.ts';
import type { Span } from '../source.ts';

/** What is known of a value. */
export interface Described {
  readonly shape?: Shape;
  /** A class, where that says more than the shape. */
  readonly type?: string;
}

/** Its span is the text that it replaces. */
export interface Suggestion extends Span, Described {
  readonly kind: 'data' | 'variable' | 'property' | 'method' | 'class' | 'keyword';
  readonly label: string;
  /** Shown after the label: `(int width)`, ` { … }`. */
  readonly parameters?: string;
  /** The punctuation at `start` that the user typed before the name, and that is no part of the search. */
  readonly lead?: string;
  readonly insert: string;
  /** Goes in after the cursor. */
  readonly tail?: string;
  /** What the user will want to see next. */
  readonly opens?: 'suggestions' | 'signatures';
  readonly help?: string;
}

export interface Overload {
  /** `padLeft(int width, String padding?) → String` */
  readonly label: string;
  /** In the label. */
  readonly parameters: readonly Span[];
  readonly takesRest: boolean;
  readonly help: string;
}

export type Hover = Span &
  (
    | ({ readonly kind: 'value'; readonly name: string; readonly help?: string } & Described)
    | { readonly kind: 'call'; readonly overloads: readonly Overload[] }
  );

/** The call that the cursor is in. */
export interface CallHelp {
  readonly overloads: readonly Overload[];
  /** The indexes of the overload that fits best, and of its parameter at the cursor. */
  readonly overload: number;
  readonly parameter: number;
}

export interface Assistant {
  complete(text: string, offset: number): readonly Suggestion[];
  /** @param offset That of the character under the pointer. */
  hover(text: string, offset: number): Hover | undefined;
  callAt(text: string, offset: number): CallHelp | undefined;
}
