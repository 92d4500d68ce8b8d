// A script's text. Tokens and nodes hold offsets into it, which become lines and columns on demand.
import { Halt, type Position, RunError, toRunError } from '../runtime/errors.ts';

/** Offsets in a text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export class Source {
  private readonly lineStarts: readonly number[];
  private depth = 0;

  constructor(
    readonly text: string,
    private readonly nestingLimit: number,
  ) {
    this.lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  }

  positionOf(offset: number): Position {
    const line = this.lineStarts.findLastIndex((start) => start <= offset);
    return { line: line + 1, column: offset - (this.lineStarts[line] ?? 0) + 1 };
  }

  error(message: string, offset: number): RunError {
    return new RunError(message, this.positionOf(offset));
  }

  /** @param features In the plural: "Class definitions". */
  unsupported(features: string, offset: number): RunError {
    return this.error(`${features} are not supported.`, offset);
  }

  /** Runs a reader of the whole text, so that whatever stops it is a `RunError` with a position. */
  reading<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      const failure = toRunError(error);
      failure.position ??= this.positionOf(0);
      throw failure;
    }
  }

  /** Reads a part that stands one level deeper. */
  nested<T>(offset: number, read: () => T): T {
    if (this.depth++ > this.nestingLimit) {
      const message = `The script is nested deeper than the limit of ${this.nestingLimit} levels.`;
      throw new Halt(message, this.positionOf(offset));
    }
    const part = read();
    this.depth--;
    return part;
  }
}
