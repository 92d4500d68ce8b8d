import type { ActionOutcome, ActionRequest } from '../connectors/model.ts';
import type { HttpOutcome, HttpRequest } from '../http/message.ts';
import type { RecordOutcome, RecordRequest } from '../records/request.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Step } from '../runtime/step.ts';

/**
 * The engine's whole world. A run is a function of its flow, its input and what its host answers.
 *
 * `call` names a call by its card, its loop indexes and its number, never by when it came,
 * so it is the same in a replay whatever the concurrency. `signal` aborts when the run is stopped.
 */
export interface Host {
  /** Randomness is drawn from this and the call. */
  readonly seed: string;
  /** See `Effects`. */
  readonly baseUrl?: string;
  http(call: string, request: HttpRequest, signal: AbortSignal): Step<HttpOutcome>;
  action(call: string, request: ActionRequest, caller: ActionCaller): Step<ActionOutcome>;
  /** Whoever keeps the records also journals this answer, since a write and its entry must share a commit. */
  records(call: string, request: RecordRequest): Step<RecordOutcome>;
  sleep(call: string, milliseconds: number, signal: AbortSignal): Step<null>;
  now(call: string): number;
  /** Resolves once other work has had a turn. */
  pause(): Promise<void>;
}

/** An action runs on the time of the run that asks for it, and writes to its card's log. */
export interface ActionCaller {
  readonly budget: Budget;
  log(line: string): void;
}
