// Sends a request again after a network error, a 429 or a 5xx. Each try and each wait is an effect of its own.
import type { Effects } from '../runtime/effects.ts';
import { after, type Step } from '../runtime/step.ts';
import type { HttpOutcome, HttpRequest } from './message.ts';

const FIRST_WAIT_MS = 500;
const LONGEST_BACK_OFF_MS = 30_000;
/** A service that asks for more is taken to have said no. */
const LONGEST_ASKED_WAIT_MS = 300_000;

export function sendWithRetries(request: HttpRequest, retries: number, effects: Effects): Step<HttpOutcome> {
  const tryOnce = (done: number): Step<HttpOutcome> =>
    after(effects.http(request), (outcome) => {
      if (done + 1 > retries || !mayPass(outcome)) return outcome;
      const wait = askedWait(outcome, effects) ?? backOff(done, effects);
      return wait > LONGEST_ASKED_WAIT_MS ? outcome : after(effects.sleep(wait), () => tryOnce(done + 1));
    });
  return tryOnce(0);
}

function mayPass(outcome: HttpOutcome): boolean {
  return 'failure' in outcome ? outcome.mayPass === true : outcome.status === 429 || outcome.status >= 500;
}

function askedWait(outcome: HttpOutcome, effects: Effects): number | undefined {
  const asked = 'headers' in outcome ? outcome.headers['retry-after']?.trim() : undefined;
  if (!asked) return undefined;
  if (/^\d+(?:\.\d+)?$/.test(asked)) return Number(asked) * 1000;
  const time = /[a-z]/i.test(asked) ? Date.parse(asked) : Number.NaN;
  return Number.isNaN(time) ? undefined : Math.max(time - effects.now(), 0);
}

/** Spread, so that the items of a loop do not all come back at once. */
function backOff(done: number, effects: Effects): number {
  return Math.min(FIRST_WAIT_MS * 2 ** done, LONGEST_BACK_OFF_MS) * (1 - effects.random() / 2);
}
