import type { Path } from '../values/path.ts';
import type { Value } from '../values/value.ts';

/** An edit of the card that has the problem, which probably mends it. `flow/edits/fix.ts` carries it out. */
export type Fix = { readonly title: string } & (
  | { readonly kind: 'set input'; readonly value: Value }
  | { readonly kind: 'rename input'; readonly to: string }
  | { readonly kind: 'remove input' }
  | { readonly kind: 'rename output'; readonly to: string }
  | { readonly kind: 'change card'; readonly change: { readonly id: string } | { readonly brick: string } }
  /** Both are keys of cards in one frame. */
  | { readonly kind: 'reorder'; readonly first: string; readonly before: string }
);

export interface Problem {
  /** An error stops the flow from running; a warning does not. */
  readonly severity: 'error' | 'warning';
  /** The id of the innermost card at fault. */
  readonly card: string;
  /** That card's key in the flow's outline. */
  readonly key: string;
  readonly field: string | null;
  readonly message: string;
  /** In the field's script. */
  readonly line?: number;
  readonly column?: number;
  /** In a template: the reference at fault. */
  readonly reference?: Path;
  readonly fix?: Fix;
}

export function errorsIn(problems: readonly Problem[]): readonly Problem[] {
  return problems.filter(({ severity }) => severity === 'error');
}

/** The first error, or else the first warning. */
export function worstOf<T extends Pick<Problem, 'severity'>>(problems: readonly T[]): T | undefined {
  return problems.find(({ severity }) => severity === 'error') ?? problems[0];
}

/** One line that names the place: `Card "lines", field "list": …`. */
export function withPlace(fault: { card: string | null; field?: string | null; message: string }): string {
  const { card, field, message } = fault;
  if (card === null) return message;
  return `Card "${card}"${field ? `, field "${field}"` : ''}: ${message}`;
}
