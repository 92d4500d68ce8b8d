// What a card or a script can ask of the world outside the run.

import type { ActionOutcome, ActionRequest } from '../connectors/model.ts';
import type { HttpOutcome, HttpRequest } from '../http/message.ts';
import type { Forms } from '../records/form.ts';
import type { RecordOutcome, RecordRead, RecordWrite } from '../records/request.ts';
import type { ValueObject } from '../values/value.ts';
import type { Step } from './step.ts';

/** The object in `connector.http { }` or `context.http { }`. */
export interface HttpService {
  readonly name: 'connector' | 'context';
  /** @param block The settings that the block made. */
  send(block: ValueObject): Step<ValueObject>;
}

/** Belongs to one execution of one card or script, and numbers its calls. */
export interface Effects {
  /** What a relative address is joined to. Only the cards and the script of an action have one. */
  readonly baseUrl?: string;
  /** Only the script of a connector type or of an action has one. */
  readonly service?: HttpService;
  http(request: HttpRequest): Step<HttpOutcome>;
  action(request: ActionRequest): Step<ActionOutcome>;
  /** The same throughout a run. */
  forms(): Step<Forms>;
  records(request: RecordRead | RecordWrite): Step<RecordOutcome>;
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
  /** The keys of those loops' frames. */
  readonly loopKeys?: readonly string[];
}
