// Settings come from the environment. docs/operations.md lists them. Runners get them as an argument, so none is a secret.
import { availableParallelism } from 'node:os';
import { DEFAULT_LIMITS, DEFAULT_TIMEOUT_SECONDS, type Limits, MEGABYTE } from '#shared/runtime/limits.ts';
import { LOG_LEVELS, type LogLevel } from './log.ts';
import { isAddressRange, isLoopback } from './outbound/address-policy.ts';
import { WrongCall } from './wrong-call.ts';

export interface Settings {
  readonly limits: Limits;
  /** The most runner processes that share the runs. */
  readonly runners: number;
  /** How long a runner may stay deaf before it is killed. */
  readonly runnerSilenceSeconds: number;
  /** The most that a server or a worker carries out at once. */
  readonly concurrentRuns: number;
  /** With so many waiting for their turn, no more are accepted. */
  readonly queuedRuns: number;
  /** Of all the requests that a server holds at once. */
  readonly bufferedBytes: number;
  /** A run that has only to wait, for this long or longer, is put away until then. */
  readonly longWaitSeconds: number;
  readonly drainSeconds: number;
  /** How long a worker may be silent before others take its runs. */
  readonly takeoverSeconds: number;
  /** 0 keeps them for good. */
  readonly keepRunsDays: number;
  readonly logLevel: LogLevel;
  /** Where users reach the server, if that is through a proxy. An origin. */
  readonly publicUrl: string | undefined;
  /** Other machines can reach the server, so the private network is not its users' own. */
  readonly isExposed: boolean;
  /** Addresses and ranges that requests may go to although the policy would refuse them. */
  readonly allowedAddresses: readonly string[];
  /** Those, beside loopback, whose `X-Forwarded-For` is believed. */
  readonly trustedProxies: readonly string[];
  readonly sessionSeconds: number;
}

type Environment = Readonly<Record<string, string | undefined>>;

const MOST_RUNNERS_BY_DEFAULT = 4;
const LARGEST = 999_999_999;
/** With less, a runner cannot load its own code. */
const LEAST_MEMORY_MB = 32;
const BODIES_BUFFERED = 3;
const WEEK_SECONDS = 7 * 24 * 3600;

/** @throws WrongCall, which names the setting. */
export function readSettings(environment: Environment): Settings {
  const whole = (name: string, fallback: number, unit = 1, least = 1): number => {
    const text = environment[name]?.trim();
    if (!text) return fallback;
    const count = Number(text);
    if (/^\d+$/.test(text) && count >= least && count <= LARGEST) return count * unit;
    throw new WrongCall(`${name} must be a whole number from ${least} to ${LARGEST}, but it is "${text}".`);
  };
  const bodyBytes = whole('FLOWDECK_MAX_BODY_MB', DEFAULT_LIMITS.bodyBytes, MEGABYTE);
  const buffered = BODIES_BUFFERED * Math.max(bodyBytes, DEFAULT_LIMITS.bodyBytes);
  const publicUrl = originIn(environment, 'FLOWDECK_PUBLIC_URL');
  return {
    limits: {
      bodyBytes,
      nesting: whole('FLOWDECK_MAX_NESTING', DEFAULT_LIMITS.nesting),
      cards: whole('FLOWDECK_MAX_CARDS', DEFAULT_LIMITS.cards),
      childFlowDepth: whole('FLOWDECK_MAX_FLOW_DEPTH', DEFAULT_LIMITS.childFlowDepth),
      scriptCallDepth: whole('FLOWDECK_MAX_CALL_DEPTH', DEFAULT_LIMITS.scriptCallDepth),
      listItems: whole('FLOWDECK_MAX_LIST_ITEMS', DEFAULT_LIMITS.listItems),
      memoryBytes: whole('FLOWDECK_MAX_MEMORY_MB', DEFAULT_LIMITS.memoryBytes, MEGABYTE, LEAST_MEMORY_MB),
    },
    runners: whole('FLOWDECK_RUNNERS', Math.min(availableParallelism(), MOST_RUNNERS_BY_DEFAULT)),
    runnerSilenceSeconds: whole('FLOWDECK_RUNNER_SILENCE_SECONDS', 15),
    concurrentRuns: whole('FLOWDECK_CONCURRENT_RUNS', 2000, 1, databaseUrlIn(environment) ? 0 : 1),
    queuedRuns: whole('FLOWDECK_MAX_QUEUED_RUNS', 20_000),
    bufferedBytes: whole('FLOWDECK_MAX_BUFFERED_MB', buffered, MEGABYTE, bodyBytes / MEGABYTE),
    longWaitSeconds: whole('FLOWDECK_LONG_WAIT_SECONDS', 10),
    drainSeconds: whole('FLOWDECK_DRAIN_SECONDS', 20, 1, 0),
    takeoverSeconds: whole('FLOWDECK_TAKEOVER_SECONDS', 30, 1, 3),
    keepRunsDays: whole('FLOWDECK_KEEP_RUNS_DAYS', 0, 1, 0),
    logLevel: logLevelIn(environment),
    publicUrl,
    isExposed: publicUrl !== undefined,
    allowedAddresses: rangesIn(environment, 'FLOWDECK_ALLOWED_ADDRESSES'),
    trustedProxies: rangesIn(environment, 'FLOWDECK_TRUSTED_PROXIES'),
    sessionSeconds: whole('FLOWDECK_SESSION_HOURS', WEEK_SECONDS, 3600),
  };
}

export function settingsOfServer(environment: Environment, host: string): Settings {
  const settings = readSettings(environment);
  return { ...settings, isExposed: settings.isExposed || !isLoopback(host) };
}

/** For a command that has a runner to itself, and no store to put a run away in. */
export function settingsOfCommand(environment: Environment): Settings {
  const patience = { runnerSilenceSeconds: DEFAULT_TIMEOUT_SECONDS, longWaitSeconds: Number.MAX_SAFE_INTEGER };
  return { ...readSettings(environment), ...patience, isExposed: false };
}

/** @throws WrongCall, which does not repeat the address: it may hold a password. */
export function databaseUrlIn(environment: Environment): string | undefined {
  const url = environment.DATABASE_URL?.trim() || undefined;
  if (url === undefined || /^postgres(?:ql)?:\/\//.test(url)) return url;
  throw new WrongCall(
    'DATABASE_URL must start with postgres://. Leave it out to use the SQLite file in the data folder.',
  );
}

function rangesIn(environment: Environment, name: string): readonly string[] {
  const ranges = (environment[name] ?? '').split(/[\s,]+/).filter(Boolean);
  const malformed = ranges.find((range) => !isAddressRange(range));
  if (malformed) throw new WrongCall(`${name} holds "${malformed}", which is no address or range.`);
  return ranges;
}

function originIn(environment: Environment, name: string): string | undefined {
  const text = environment[name]?.trim();
  if (!text) return undefined;
  if (/^https?:\/\/[^/?#@]+\/?$/i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new WrongCall(
    `${name} must be an address without a path, such as https://flows.example.com, but it is "${text}".`,
  );
}

function logLevelIn({ FLOWDECK_LOG_LEVEL: given }: Environment): LogLevel {
  const level = LOG_LEVELS.find((each) => each === (given?.trim().toLowerCase() || 'info'));
  if (level) return level;
  throw new WrongCall(`FLOWDECK_LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}, but it is "${given}".`);
}
