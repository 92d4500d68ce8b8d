// What Monaco and the plain box that stands in for it have in common.
import type { Problem } from '#shared/check/problem.ts';
import type { Position } from '#shared/runtime/errors.ts';
import type { Assistant } from '#shared/script/editor/assistant.ts';
import type { Syntax } from '#shared/script/editor/grammars.ts';
import type { Span } from '#shared/script/source.ts';

export interface Mark extends Position {
  readonly message: string;
  /** An error, if left out. */
  readonly severity?: Problem['severity'];
  /** Without one, what stands at the position is underlined. */
  readonly length?: number;
  readonly fix?: { readonly title: string; apply(): void };
  /** What a run failed with, if that is what this marks. */
  readonly failure?: string;
}

export interface SurfaceProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly syntax: Syntax;
  /** A `line` and a `block` grow with their text, and a `page` fills its parent. */
  readonly size: 'line' | 'block' | 'page';
  /** Whether Enter starts a new line in a `line`. Shift+Enter always does. */
  readonly breaksLines?: boolean;
  readonly readOnly?: boolean;
  /** Called when there is a question, so that a field that nobody asks about costs nothing. */
  readonly assistant?: () => Assistant;
  readonly marks?: readonly Mark[];
}

export interface Surface {
  focus(selection?: Span): void;
  /** Replaces the selection, as typing would. */
  insert(text: string): void;
  /** Scrolls to a place, and leaves the focus where it is. */
  reveal?(offset: number): void;
}

/** In pixels. Both surfaces use them, so that no letter moves when one replaces the other. */
export const METRICS = { fontSize: 12, lineHeight: 18, padding: 6, margin: 9, gutter: 44, tallest: 264 };

export function leastHeight(size: SurfaceProps['size']): number {
  return (size === 'block' ? 2 : 1) * METRICS.lineHeight + 2 * METRICS.padding;
}
