import type { Shape } from '../../types/shape.ts';

export interface Suggestion {
  readonly kind: 'data' | 'variable' | 'method' | 'keyword';
  readonly label: string;
  /** The offsets of the text that it replaces. */
  readonly start: number;
  readonly end: number;
  /** The punctuation at `start` that the user typed before the name, and that is no part of the search. */
  readonly lead?: string;
  readonly insert: string;
  /** Goes in after the cursor. */
  readonly tail?: string;
  readonly shape?: Shape;
  readonly signature?: string;
  readonly help?: string;
}

/** Suggestions for the cursor at an offset in a text. */
export type Completer = (text: string, offset: number) => readonly Suggestion[];
