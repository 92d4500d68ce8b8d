/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface FailedCard {
  readonly id: string;
  readonly key: string;
  /** The index in each loop around it, outermost first, and the keys of those loops' frames. */
  readonly item: readonly number[];
  readonly loops: readonly string[];
}

/** Why a run cannot go on. Each layer that it passes adds what it knows of the place, if no inner one has. */
export class RunError extends Error {
  position: Position | undefined;
  field: string | undefined;
  card: FailedCard | undefined;

  constructor(message: string, position?: Position) {
    super(message);
    this.position = position;
  }

  inField(field: string): this {
    if (!this.card) this.field ??= field;
    return this;
  }
}

/** Ends the whole run: a limit, a cancel. No script and no card can catch it. */
export class Halt extends RunError {}

/** Tries a part of a run outside one. Gives what `rescue` makes of a `RunError`, or else `undefined`. Other errors pass. */
export function tried<T, Rescued = undefined>(work: () => T, rescue?: (error: RunError) => Rescued): T | Rescued;
export function tried(work: () => unknown, rescue?: (error: RunError) => unknown): unknown {
  try {
    return work();
  } catch (error) {
    if (error instanceof RunError) return rescue?.(error);
    throw error;
  }
}

/** The `RunError` that the work fails with, if it does. */
export function faultOf(work: () => unknown): RunError | undefined {
  return tried(
    () => void work(),
    (error) => error,
  );
}

/** The message with the line and column in it, where the error has them. */
export function locatedMessage({ message, position }: Pick<RunError, 'message' | 'position'>): string {
  if (!position) return message;
  const place = ` (line ${position.line}, column ${position.column}).`;
  return message.replace(/\.?( Did you mean [^?]*\?)?$/, (_end, hint = '') => place + hint);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** JavaScript's own limits, met before one of ours, end the run like ours do. */
export function toRunError(error: unknown): RunError {
  if (error instanceof RunError) return error;
  if (!(error instanceof RangeError)) return new Halt(`Flowdeck met a fault of its own: ${messageOf(error)}`);
  if (/call stack/i.test(error.message))
    return new Halt('Calls or data are nested deeper than the limit of the stack.');
  return new Halt(`A value grew past the size limit (${error.message}).`);
}
