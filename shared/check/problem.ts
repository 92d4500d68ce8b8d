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
}

export function errorsIn(problems: readonly Problem[]): readonly Problem[] {
  return problems.filter(({ severity }) => severity === 'error');
}

/** One line that names the place: `Card "lines", input "list": …`. */
export function withPlace({
  card,
  field,
  message,
}: {
  card: string | null;
  field?: string | null;
  message: string;
}): string {
  if (card === null) return message;
  return `Card "${card}"${field ? `, field "${field}"` : ''}: ${message}`;
}
