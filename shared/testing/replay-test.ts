// Replays a saved test. It passes if the flow asks the world for just what it did then, and ends as it did then.
import { askingHost, type Question, questionOf, type Reply } from '../engine/answers.ts';
import { FORMS_CALL, placeOfCall, withoutIndexes } from '../engine/call-name.ts';
import { compileFlow } from '../engine/compile.ts';
import type { Host } from '../engine/host.ts';
import { Run, type RunEnd } from '../engine/run.ts';
import type { LoadedFlow } from '../flow/dependencies.ts';
import { Halt } from '../runtime/errors.ts';
import type { Limits } from '../runtime/limits.ts';
import { parseJson, stringifyJson } from '../values/json.ts';
import { counted, shorten, toText } from '../values/text.ts';
import { isObject, type Value } from '../values/value.ts';
import { type Difference, differencesOf } from './differences.ts';
import { type Ending, MOST_TEST_CHARACTERS, type SavedTest } from './saved-test.ts';

export interface Stage extends Pick<Host, 'pause'> {
  readonly limits: Limits;
}

export interface TestOutcome {
  readonly name: string;
  /** In a sentence; `null` if the test passes. */
  readonly fault: string | null;
  /** The key of the card that it is about. */
  readonly key?: string;
  /** The first ones. */
  readonly differences: readonly Difference[];
  /** Present where the ending alone differs, so that the test can take it for the right one. */
  readonly ending?: Ending;
}

type Verdict = Omit<TestOutcome, 'name'>;

const MOST_DIFFERENCES = 30;

class Unanswered extends Halt {
  constructor(readonly question: Question) {
    super('The test has no answer to this.');
  }
}

export async function replayTest(loaded: LoadedFlow, test: SavedTest, stage: Stage): Promise<TestOutcome> {
  const expected = new Expected(test);
  const run = runOf(loaded, test, stage, (question) => expected.take(question));
  const end = await run.start();
  const verdict =
    run.cause instanceof Unanswered
      ? onUnanswered(run.cause.question, expected.left)
      : ((end.status === 'succeeded' ? onUnasked(expected.left) : undefined) ?? onEnding(test, end));
  return { name: test.name, ...verdict };
}

/** A run in the world of a test. */
export function runOf(
  { flow, stored }: LoadedFlow,
  test: SavedTest,
  { limits, pause }: Stage,
  reply: (question: Question) => Reply,
): Run {
  const { input = null, trigger, seed = '', answers = [], pins } = test;
  const times = new Map(answers.flatMap((answer) => (answer.kind === 'now' ? [[answer.call, answer.time]] : [])));
  const [firstTime = Date.now()] = times.values();
  const host: Host = {
    ...askingHost(reply),
    seed,
    pause,
    sleep: () => null,
    now: (call) => times.get(call) ?? firstTime,
  };
  return new Run(compileFlow(flow, { stored, limits, pins }), { input, trigger, host, limits });
}

export function endingOf(end: RunEnd): Ending {
  return end.status === 'succeeded'
    ? { result: end.output }
    : { error: { card: end.error.card, message: end.error.message } };
}

/** Each reply serves once: for its own call if that still asks the same, or else for any call that does. */
class Expected {
  private readonly byRequest = new Map<string, Reply[]>();

  constructor({ answers = [] }: SavedTest) {
    for (const answer of answers) {
      if (answer.kind === 'now') continue;
      const { kind, request } = questionOf(answer);
      const alike = this.byRequest.get(kind + request) ?? [];
      this.byRequest.set(kind + request, alike);
      alike.push(answer);
    }
  }

  get left(): readonly Question[] {
    return [...this.byRequest.values()]
      .flat()
      .map(questionOf)
      .filter(({ call }) => call !== FORMS_CALL);
  }

  take(question: Question): Reply {
    const alike = this.byRequest.get(question.kind + question.request) ?? [];
    const own = alike.findIndex(({ call }) => call === question.call);
    const [reply] = alike.splice(Math.max(own, 0), 1);
    if (!reply) throw new Unanswered(question);
    return reply;
  }
}

function onUnanswered(question: Question, left: readonly Question[]): Verdict {
  const { key, subject } = askerOf(question);
  const alike = left.filter(
    ({ kind, call }) => kind === question.kind && withoutIndexes(call) === withoutIndexes(question.call),
  );
  const meant = alike.find(({ call }) => call === question.call) ?? alike[0];
  if (!meant)
    return {
      key,
      fault: `${subject} asks for ${gistOf(question)}, and the test has no answer to that.`,
      differences: [],
    };
  const differences = firstOf(differencesOf(requestIn(meant), requestIn(question), ['request']));
  return { key, fault: `${subject} sends another request than it did.`, differences };
}

function onUnasked([first, ...others]: readonly Question[]): Verdict | undefined {
  if (!first) return undefined;
  const { key, subject } = askerOf(first);
  const more = others.length > 0 ? `, and ${counted(others.length, 'other request')} went missing too` : '';
  return { key, fault: `${subject} no longer asks for ${gistOf(first)}${more}.`, differences: [] };
}

function onEnding({ result = null, error }: SavedTest, end: RunEnd): Verdict {
  const ending = endingOf(end);
  const offer = stringifyJson(ending).length <= MOST_TEST_CHARACTERS ? { ending } : {};
  if (end.status === 'failed') {
    const { key, card, message } = end.error;
    // The card is not compared, so that it can be renamed.
    if (error?.message === message) return { fault: null, differences: [] };
    const fault = `${card === null ? 'The flow' : `Card "${card}"`} fails${error ? ' in another way.' : `: ${message}`}`;
    const differences = error ? firstOf(differencesOf(error.message, message, ['error'])) : [];
    return { key, fault, differences, ...(error && offer) };
  }
  if (error) return { fault: `The flow succeeds, where it failed with: ${error.message}`, differences: [], ...offer };
  const differences = firstOf(differencesOf(result, end.output, ['result']));
  return differences.length === 0
    ? { fault: null, differences }
    : { fault: 'The result differs.', differences, ...offer };
}

function firstOf(all: Iterable<Difference>): readonly Difference[] {
  const first: Difference[] = [];
  for (const difference of all) if (first.push(difference) === MOST_DIFFERENCES) break;
  return first;
}

function askerOf({ call }: Question): { readonly key: string | undefined; readonly subject: string } {
  const { key, item } = placeOfCall(call);
  if (key === '') return { key: undefined, subject: 'The flow' };
  const id = key.replace(/.*\//s, '').replace(/%([\da-f]{2})/g, decodeURIComponent);
  return { key, subject: `Card "${id}"${item.length > 0 ? `, at item ${item.join(', ')},` : ''}` };
}

/** With a body of JSON opened up, so that a difference names its field. */
function requestIn({ request }: Question): Value {
  const parsed = parseJson(request);
  if (!isObject(parsed) || typeof parsed.body !== 'string') return parsed;
  try {
    return { ...parsed, body: parseJson(parsed.body) };
  } catch {
    return parsed;
  }
}

function gistOf(question: Question): string {
  const request = requestIn(question);
  const {
    method = null,
    url = null,
    connector = null,
    action = null,
    kind = null,
    form,
    formEntityToken = form,
  } = isObject(request) ? request : {};
  if (question.kind === 'http') return shorten(`${toText(method)} ${toText(url)}`, 200);
  if (question.kind === 'action')
    return action
      ? `the action "${toText(action)}" of "${toText(connector)}"`
      : `a request through "${toText(connector)}"`;
  return formEntityToken ? `records of "${toText(formEntityToken)}" (${toText(kind)})` : 'the forms';
}
