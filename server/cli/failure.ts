// How a command fails: a line on standard error for each thing that is wrong, and an exit status.

import { errorsIn, type Problem, withPlace } from '#shared/check/problem.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { causeOf, codeOf } from '../error-code.ts';
import { WrongCall } from '../wrong-call.ts';

export const FAILED = 1;
export const WRONG_CALL = 2;

/** Flows, their data and their replies are other people's text, which must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** Gives the exit status. */
export function reportFailure(error: unknown): number {
  tell(messageOf(error));
  // The message names the first.
  for (const problem of errorsIn(problemsOf(error)).slice(1)) tell(withPlace(problem));
  return error instanceof WrongCall ? WRONG_CALL : FAILED;
}

function problemsOf(error: unknown): readonly Problem[] {
  return error instanceof Error && 'problems' in error && Array.isArray(error.problems) ? error.problems : [];
}

export function cannotListen(error: unknown, port: number, host: string): Error {
  const cause = codeOf(error) === 'EADDRINUSE' ? 'it is already in use' : causeOf(error);
  return new Error(`Cannot listen on port ${port} of ${host}: ${cause}. Choose another with --port.`);
}
