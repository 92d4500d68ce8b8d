// Tries a connector or an action outside any run, and tells all that was sent and answered.
import type { Host } from '../engine/host.ts';
import type { Journal } from '../engine/journal.ts';
import { describeOutcome } from '../http/reply.ts';
import { type Exchange, showOutcome } from '../http/shown.ts';
import { Budget } from '../runtime/budget.ts';
import { Halt, toRunError } from '../runtime/errors.ts';
import type { Limits } from '../runtime/limits.ts';
import { type Preview, preview } from '../values/preview.ts';
import { shorten } from '../values/text.ts';
import { isObject, type Value, type ValueObject } from '../values/value.ts';
import { baseUrlOf } from './credentials.ts';
import type { Action, ActionOutcome, BoundAction } from './model.ts';
import { Performer } from './performer.ts';
import type { Sessions } from './sessions.ts';

export type TrialRequest =
  /** With `instanceJson`, it ends a Connect. */
  | { readonly of: 'connection'; readonly connector: string; readonly instanceJson?: string }
  | { readonly of: 'action'; readonly action: BoundAction; readonly inputs: ValueObject }
  | { readonly of: 'fields'; readonly action: BoundAction };

export interface Trial {
  readonly succeeded: boolean;
  /** Why it failed, or what the service said last. */
  readonly message: string;
  /** The action's result; for `fields`, the names by metadata action, uncut. */
  readonly result: Preview | null;
  /** The first ones, in the order of their replies, with secrets masked. */
  readonly exchanges: readonly (Exchange & { readonly isSignIn: boolean })[];
  readonly log: readonly string[];
}

const TRIAL_SECONDS = 60;
const MOST_TOLD = 100;
const LONGEST_LINE = 2000;
const PROBE: Action = { name: '', script: 'context.http { path connectorInstance.testPath }' };

export async function runTrial(request: TrialRequest, world: Host, sessions: Sessions, limits: Limits): Promise<Trial> {
  const exchanges: Trial['exchanges'][number][] = [];
  const lines: string[] = [];
  const journalOf = (isSignIn: boolean): Journal => ({
    known: new Map(),
    async write(entry): Promise<void> {
      if (entry.kind !== 'http' || exchanges.length >= MOST_TOLD) return;
      const { call: _call, kind: _kind, ...exchange } = entry;
      exchanges.push({ ...exchange, outcome: showOutcome(exchange.outcome), isSignIn });
    },
  });
  const log = (line: string): void => void (lines.length < MOST_TOLD && lines.push(shorten(line, LONGEST_LINE)));
  const budget = new Budget({ limits, timeoutSeconds: Number.POSITIVE_INFINITY, pause: world.pause });
  const timer = setTimeout(
    () => budget.stop(new Halt(`The test took longer than the limit of ${TRIAL_SECONDS} s.`)),
    TRIAL_SECONDS * 1000,
  );
  const caller = { budget, log };
  const performer = new Performer(world, sessions, journalOf(false), journalOf(true));

  async function attempt(): Promise<ActionOutcome> {
    if (request.of === 'fields') return { result: await performer.listFields(request.action, caller) };
    if (request.of === 'action') return performer.perform('', { ...request.action, inputs: request.inputs }, caller);
    const { connector, instanceJson } = request;
    const { instance } = await sessions.signInAfresh(connector, { journal: journalOf(true), log }, instanceJson);
    // A sign-in that sent a request has been answered by the service. Any other has not reached it yet.
    const isProbed = baseUrlOf(instance) !== '' && (exchanges.length === 0 || Boolean(instance.testPath));
    return isProbed
      ? performer.perform('', { connector, action: PROBE, metadata: [], inputs: {} }, caller)
      : { result: null };
  }

  const outcome = await attempt().catch((error): ActionOutcome => ({ failure: toRunError(error).message }));
  clearTimeout(timer);
  if ('failure' in outcome) return { succeeded: false, message: outcome.failure, result: null, exchanges, log: lines };
  const last = exchanges.at(-1);
  return {
    succeeded: !(isObject(outcome.result) && outcome.result.success === false),
    message: last ? describeOutcome(last, last.outcome) : 'No request was sent.',
    result: shownResult(request, outcome.result),
    exchanges,
    log: lines,
  };
}

function shownResult({ of }: TrialRequest, result: Value): Preview | null {
  if (of === 'connection') return null;
  return of === 'fields' ? { value: result, sizes: {} } : preview(result);
}
