// Makes a test of a past run. The run is replayed on its data without the secrets, and so the test is known to pass.
import { type Answer, isAnswer, type Question, type Reply } from '../engine/answers.ts';
import type { JournalEntry } from '../engine/journal.ts';
import type { LoadedFlow } from '../flow/dependencies.ts';
import type { Pins } from '../flow/pins.ts';
import { Halt, RunError } from '../runtime/errors.ts';
import { parseJson, stringifyJson } from '../values/json.ts';
import { toText } from '../values/text.ts';
import { isObject, mapValues, type Value } from '../values/value.ts';
import { endingOf, runOf, type Stage } from './replay-test.ts';
import { MOST_TEST_CHARACTERS, type SavedTest } from './saved-test.ts';
import { StandIns } from './stand-ins.ts';

export interface PastRun {
  readonly loaded: LoadedFlow;
  readonly input: Value;
  readonly trigger?: Value;
  readonly seed: string;
  readonly pins: Pins;
  readonly journal: readonly JournalEntry[];
}

export interface Recorded {
  readonly test: SavedTest;
  /** The names of the fields and headers whose values were replaced. */
  readonly secretNames: readonly string[];
}

/** A test is of no use if it is slow, and a replay must not repeat a spin that ended the run. */
const MOST_SECONDS = 20;

/** @throws RunError */
export async function recordTest(name: string, past: PastRun, stage: Stage): Promise<Recorded> {
  const { loaded, seed } = past;
  const given = past.journal.filter(isAnswer);
  refuseIfLarge([past.input, given]);
  const { cleared, names } = StandIns.over((standIns) => ({
    input: standIns.inValue(past.input),
    trigger: standIns.inValue(past.trigger ?? null),
    pins: mapValues(past.pins, (pin) => standIns.inValue(pin)),
    answers: given.map((answer) => standIns.inAnswer(answer)),
  }));

  const byCall = new Map(cleared.answers.map((answer) => [answer.call, answer]));
  const answers: Answer[] = cleared.answers.flatMap((each) =>
    each.kind === 'now' ? [{ call: each.call, kind: 'now', time: each.time }] : [],
  );
  const timed = { ...loaded, flow: { ...loaded.flow, timeoutSeconds: MOST_SECONDS } };
  const run = runOf(timed, { name, seed, ...cleared }, stage, (question) => {
    const answer = byCall.get(question.call);
    if (!answer || answer.kind === 'now') throw new Halt('It was cut off while it waited for an answer.');
    answers.push(asAsked(answer, question));
    return answer;
  });
  const end = await run.start();
  if (run.cause instanceof Halt) throw new RunError(`This run cannot be a test. ${run.cause.message}`);

  const actions = actionsOf(loaded);
  const test: SavedTest = {
    name,
    input: cleared.input,
    ...(cleared.trigger !== null && { trigger: cleared.trigger }),
    ...endingOf(end),
    seed,
    ...(answers.length > 0 && { answers }),
    ...(Object.keys(cleared.pins).length > 0 && { pins: cleared.pins }),
    ...(actions.length > 0 && { actions }),
  };
  refuseIfLarge(test);
  return { test, secretNames: names };
}

/** The request of the replay, which has the stand-ins too. */
function asAsked(reply: Reply, { call, request: text }: Question): Reply {
  const request = parseJson(text);
  if (reply.kind === 'action') return { call, kind: reply.kind, request, outcome: reply.outcome };
  if (reply.kind === 'records') return { call, kind: reply.kind, request, outcome: reply.outcome };
  const { url = null, body } = isObject(request) ? request : {};
  const { kind, method, outcome } = reply;
  return { call, kind, method, url: toText(url), ...(body !== undefined && { body: toText(body) }), outcome };
}

/** Without how they work, which a test does not need, and in which someone may have written a secret. */
function actionsOf({ links }: LoadedFlow): NonNullable<SavedTest['actions']> {
  return [...links.values()].flatMap((link) => {
    if ('fault' in link) return [];
    const { name, inputParameters, outputParameters, input, output } = link.action;
    return [
      { connector: link.connector, action: { name, inputParameters, outputParameters, input, output }, metadata: [] },
    ];
  });
}

function refuseIfLarge(data: unknown): void {
  const megabytes = (characters: number): string => `${(characters / 1e6).toFixed(1)} MB`;
  const { length } = stringifyJson(data);
  if (length <= MOST_TEST_CHARACTERS) return;
  throw new RunError(
    `This run has ${megabytes(length)} of data, and a test holds at most ${megabytes(MOST_TEST_CHARACTERS)}. Run the flow on a smaller input.`,
  );
}
