import type { Problem } from '../check/problem.ts';

/** The body of every reply with a 4xx or 5xx status. */
export interface ErrorReply {
  readonly error: { readonly message: string /** Of a record. */; readonly field?: string };
  /** For a flow that was refused for its errors. */
  readonly problems?: readonly Problem[];
}
