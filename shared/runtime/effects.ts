// What a card or a script can ask of the world outside the run.
import type { Step } from './step.ts';

export interface HttpRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | null;
  readonly timeoutSeconds: number | null;
}

export type HttpReply = {
  readonly status: number;
  readonly statusText: string;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
};

/** A network failure is an answer too, so that a replay fails as the run did. */
export type HttpOutcome = HttpReply | { readonly failure: string };

/** Belongs to one execution of one card or script, and numbers its calls. */
export interface Effects {
  http(request: HttpRequest): Step<HttpOutcome>;
  sleep(milliseconds: number): Step<null>;
  /** Milliseconds since 1970. */
  now(): number;
  /** From 0 up to, but not including, 1. */
  random(): number;
  log(line: string): void;
}

/** The place in a flow that effects are asked from. */
export interface Site {
  readonly cardId: string;
  readonly cardKey: string;
  /** The input whose script asks, or '' for the card itself. */
  readonly field: string;
  /** The slots of the indexes of the loops around it, outermost first. */
  readonly indexSlots: readonly number[];
}
