// One execution of a connector type's script, and what is kept of it.
import type { Host } from '../engine/host.ts';
import type { HttpOutcome } from '../http/message.ts';
import { Budget } from '../runtime/budget.ts';
import { Halt, locatedMessage, RunError, toRunError } from '../runtime/errors.ts';
import type { Limits } from '../runtime/limits.ts';
import { mismatch } from '../types/convert.ts';
import { parseJson } from '../values/json.ts';
import { toText } from '../values/text.ts';
import { isContainer, isObject, type Value, type ValueObject } from '../values/value.ts';
import { fitForm } from './form.ts';
import { signInService } from './http-block.ts';
import { maskedHost, type Recorder } from './masked-host.ts';
import type { TypeHead } from './model.ts';
import { runScript } from './run-script.ts';
import { Secrets } from './secrets.ts';

/** All that is stored of a connector, in the clear. */
export interface ConnectorState {
  readonly type: TypeHead;
  readonly values: ValueObject;
  readonly passwords: readonly Value[];
  /** Another after each sign-in, and each change of the values. */
  readonly generation: string;
  readonly session: Session | null;
  readonly instanceJson: string | null;
}

export type Session = {
  /** The connector's values, overlaid by what the script returned. */
  readonly instance: ValueObject;
  readonly secrets: readonly string[];
  /** Milliseconds since 1970; 0 for one that is not cached. */
  readonly expiresAt: number;
  /** That made it. A session ends when the script is edited. */
  readonly script: string;
};

export interface SignedIn {
  readonly session: Session;
  readonly instanceJson: string | null;
}

export interface SignInWorld {
  readonly world: Host;
  readonly limits: Limits;
}

const SIGN_IN_SECONDS = 60;
const TOKEN = /^(?!https?:|\d{4}-\d\d-\d\dT)\S{16,}$/;
const UNIT_MS = new Map(
  Object.entries({
    DAYS: 86_400_000,
    HOURS: 3_600_000,
    MINUTES: 60_000,
    SECONDS: 1000,
    MILLISECONDS: 1,
    MICROSECONDS: 1e-3,
    NANOSECONDS: 1e-6,
  }),
);

/**
 * It has time of its own and cannot be cancelled: other runs wait for it, and a token that it has spent must be replaced.
 * @throws RunError, with its secrets masked.
 */
export async function signIn(
  state: ConnectorState,
  { world, limits }: SignInWorld,
  recorder: Recorder,
): Promise<SignedIn> {
  const { type, values, passwords } = state;
  const secrets = new Secrets();
  const open = new Set(Object.values(values));
  secrets.add(passwords);
  learnStored(secrets, state.instanceJson);

  const learning: Host = {
    ...world,
    async http(call, request, signal): Promise<HttpOutcome> {
      secrets.learn(request.headers, open);
      const outcome = await world.http(call, request, signal);
      if ('body' in outcome) secrets.learn([parsed(outcome.body), outcome.headers], open);
      return outcome;
    },
  };
  const budget = new Budget({ limits, timeoutSeconds: SIGN_IN_SECONDS, pause: world.pause });
  const timer = setTimeout(
    () => budget.stop(new Halt(`It took longer than the limit of ${SIGN_IN_SECONDS} s.`)),
    SIGN_IN_SECONDS * 1000,
  );
  const host = maskedHost(learning, recorder.journal, 'sign-in', secrets);
  const stage = { host, budget, log: (line: string) => recorder.log(secrets.mask(line)) };
  try {
    const inputs = await fitForm(type.parameters, values, stage);
    const startedAt = Date.now();
    const returned =
      (await runScript(type.script, { inputs, instanceJson: state.instanceJson }, stage, signInService)) ?? {};
    if (!isObject(returned)) throw mismatch('What its script returns', 'a map', returned);
    const instanceJson = toText(returned.instanceJsonToDb ?? null) || state.instanceJson;
    secrets.learn(returned, open);
    learnStored(secrets, instanceJson);
    const session = {
      instance: { ...inputs, ...returned },
      secrets: secrets.all,
      expiresAt: expiryOf(returned, startedAt),
      script: type.script,
    };
    return { session, instanceJson };
  } catch (error) {
    throw new RunError(secrets.mask(locatedMessage(toRunError(error))));
  } finally {
    clearTimeout(timer);
  }
}

/** The script chose the names in it, so a token is also known by its looks. */
function learnStored(secrets: Secrets, instanceJson: string | null): void {
  const stored = parsed(instanceJson ?? '');
  const textsIn = (value: Value): readonly Value[] =>
    isContainer(value) ? Object.values(value).flatMap(textsIn) : [value];
  secrets.learn(stored);
  secrets.add(
    textsIn(isContainer(stored) ? stored : instanceJson).filter((text) => typeof text === 'string' && TOKEN.test(text)),
  );
}

/** A token comes in JSON or in a form. */
function parsed(text: string): Value {
  try {
    return parseJson(text);
  } catch {
    return /^[\w.-]+=\S*$/.test(text) ? Object.fromEntries(new URLSearchParams(text)) : null;
  }
}

function expiryOf({ cache, expires = null, timeUnit = null }: ValueObject, startedAt: number): number {
  const lasts = Number(toText(expires)) * (UNIT_MS.get(toText(timeUnit).toUpperCase()) ?? 0);
  return toText(cache ?? null) === 'true' && lasts > 0 ? Math.min(startedAt + lasts, Number.MAX_SAFE_INTEGER) : 0;
}
