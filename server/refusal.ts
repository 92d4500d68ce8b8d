import type { Problem } from '#shared/check/problem.ts';
import { FormatError } from '#shared/flow/format-error.ts';
import { UnreadableFile } from '#shared/formats/decode.ts';
import { RunError } from '#shared/runtime/errors.ts';

/** As plain data, it can pass from a runner to the server. */
export interface RefusalData {
  readonly status: number;
  readonly message: string;
  readonly problems?: readonly Problem[];
  readonly field?: string;
}

/** Something that cannot be done as it was asked. The API answers with its status; the command line prints its message. */
export class Refusal extends Error implements RefusalData {
  constructor(
    readonly status: number,
    message: string,
    readonly problems?: readonly Problem[],
    readonly field?: string,
  ) {
    super(message);
  }

  static from({ status, message, problems, field }: RefusalData): Refusal {
    return new Refusal(status, message, problems, field);
  }
}

/** `undefined` for an error that is our fault, not the caller's. */
export function refusalOf(error: unknown): RefusalData | undefined {
  if (error instanceof Refusal) {
    const { status, message, problems, field } = error;
    return { status, message, problems, field };
  }
  if (error instanceof FormatError || error instanceof UnreadableFile) return { status: 400, message: error.message };
  return error instanceof RunError ? { status: 422, message: error.message, field: error.field } : undefined;
}

/** For the failure of a look-up. Any other, such as an outage, must not pass for a thing that is not there. */
export function asNotFound(error: unknown): unknown {
  return error instanceof RunError ? new Refusal(404, error.message) : error;
}

export function noSuchFlow(name: string): Refusal {
  return new Refusal(404, `There is no flow named "${name}".`);
}

export function noSuchUpload(id: string): Refusal {
  return new Refusal(404, `There is no uploaded input with the id "${id}".`);
}

/** Puts the name of the file in front of what is wrong with it. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const refusal = refusalOf(error);
    throw refusal && name ? Refusal.from({ ...refusal, message: `${name}: ${refusal.message}` }) : error;
  }
}

export function quoted(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}
