// Settings come from the environment. docs/command-line.md lists them.
import { availableParallelism } from 'node:os';
import { DEFAULT_LIMITS, type Limits, MEGABYTE } from '#shared/runtime/limits.ts';
import { isAddressRange } from './outbound/address-policy.ts';
import { WrongCall } from './wrong-call.ts';

export interface Settings {
  readonly limits: Limits;
  /** The most runner processes that share the runs. */
  readonly runners: number;
  /** How long a runner may stay deaf before it is killed. */
  readonly runnerSilenceSeconds: number;
  /** Addresses and ranges that requests may go to although the policy would refuse them. */
  readonly allowedAddresses: readonly string[];
}

type Environment = Readonly<Record<string, string | undefined>>;

const MOST_RUNNERS_BY_DEFAULT = 4;
const LARGEST = 999_999_999;
/** With less, a runner cannot load its own code. */
const LEAST_MEMORY_MB = 32;

/** @throws WrongCall, which names the setting. */
export function readSettings(environment: Environment): Settings {
  const whole = (name: string, fallback: number, unit = 1, least = 1): number => {
    const text = environment[name]?.trim();
    if (!text) return fallback;
    const count = Number(text);
    if (/^\d+$/.test(text) && count >= least && count <= LARGEST) return count * unit;
    throw new WrongCall(`${name} must be a whole number from ${least} to ${LARGEST}, but it is "${text}".`);
  };
  const allowedAddresses = (environment.FLOWDECK_ALLOWED_ADDRESSES ?? '').split(/[\s,]+/).filter(Boolean);
  const malformed = allowedAddresses.find((range) => !isAddressRange(range));
  if (malformed) throw new WrongCall(`FLOWDECK_ALLOWED_ADDRESSES holds "${malformed}", which is no address or range.`);

  return {
    limits: {
      bodyBytes: whole('FLOWDECK_MAX_BODY_MB', DEFAULT_LIMITS.bodyBytes, MEGABYTE),
      nesting: whole('FLOWDECK_MAX_NESTING', DEFAULT_LIMITS.nesting),
      cards: whole('FLOWDECK_MAX_CARDS', DEFAULT_LIMITS.cards),
      childFlowDepth: whole('FLOWDECK_MAX_FLOW_DEPTH', DEFAULT_LIMITS.childFlowDepth),
      scriptCallDepth: whole('FLOWDECK_MAX_CALL_DEPTH', DEFAULT_LIMITS.scriptCallDepth),
      listItems: whole('FLOWDECK_MAX_LIST_ITEMS', DEFAULT_LIMITS.listItems),
      memoryBytes: whole('FLOWDECK_MAX_MEMORY_MB', DEFAULT_LIMITS.memoryBytes, MEGABYTE, LEAST_MEMORY_MB),
    },
    runners: whole('FLOWDECK_RUNNERS', Math.min(availableParallelism(), MOST_RUNNERS_BY_DEFAULT)),
    runnerSilenceSeconds: whole('FLOWDECK_RUNNER_SILENCE_SECONDS', 15),
    allowedAddresses,
  };
}
