// Carries out the actions of one run: inputs, sign-in, the script or the cards, one refresh, and the result.
import type { ActionCaller, Host } from '../engine/host.ts';
import type { Journal } from '../engine/journal.ts';
import type { HttpOutcome, HttpRequest } from '../http/message.ts';
import type { Budget } from '../runtime/budget.ts';
import { Halt, locatedMessage, RunError, toRunError } from '../runtime/errors.ts';
import { mismatch } from '../types/convert.ts';
import { applySchema, type HeaderSchema } from '../types/header-schema.ts';
import { stringifyJson } from '../values/json.ts';
import { toText } from '../values/text.ts';
import { isContainer, isList, isObject, type Value, type ValueObject } from '../values/value.ts';
import { programOf } from './action-program.ts';
import { baseUrlOf, isOwnOrigin, withCredentials } from './credentials.ts';
import { fitForm } from './form.ts';
import { actionService, responseOf } from './http-block.ts';
import { maskedHost, type Recorder } from './masked-host.ts';
import type { ActionOutcome, ActionRequest, BoundAction } from './model.ts';
import { splitPasswords } from './passwords.ts';
import { canRefresh, needsRefresh } from './refresh.ts';
import { runCards, runScript, type Stage } from './run-script.ts';
import { dynamicFieldsOf, inputSchemaOf, type ListedFields, outputSchemaOf } from './schemas.ts';
import { Secrets } from './secrets.ts';
import type { Connection, Sessions } from './sessions.ts';

/** A journal that keeps nothing, for the sign-ins of a run. */
const UNRECORDED: Journal = { known: new Map(), write: () => Promise.resolve() };

interface Task extends ActionRequest, ActionCaller {
  readonly call: string;
  readonly secrets: Secrets;
}

interface Attempt {
  readonly ending: { readonly result: Value } | { readonly error: RunError };
  readonly last: readonly [HttpRequest, HttpOutcome] | undefined;
}

export class Performer {
  /** A metadata action runs once in a run. */
  private readonly listings = new Map<string, Promise<readonly string[]>>();

  constructor(
    private readonly world: Host,
    private readonly sessions: Sessions,
    private readonly journal: Journal,
    private readonly signIns: Journal = UNRECORDED,
  ) {}

  /** @throws Halt alone. */
  async perform(call: string, request: ActionRequest, caller: ActionCaller): Promise<ActionOutcome> {
    const secrets = new Secrets();
    const log = (line: string): void => caller.log(secrets.mask(line));
    try {
      return { result: secrets.maskIn(await this.resultOf({ ...request, budget: caller.budget, log, call, secrets })) };
    } catch (thrown) {
      caller.budget.throwIfStopped();
      const error = toRunError(thrown);
      if (error instanceof Halt) throw new Halt(secrets.mask(inAction(request, error).message));
      return { failure: secrets.mask(error.message), field: error.field };
    }
  }

  /** @throws RunError */
  async listFields({ connector, action, metadata }: BoundAction, caller: ActionCaller): Promise<ListedFields> {
    const listed: [string, readonly string[]][] = [];
    for (const { metadata: name, data: inputs = {} } of dynamicFieldsOf(action)) {
      const lister = metadata.find((each) => each.name === name);
      if (!lister) throw new RunError(`The action "${action.name}" cannot list its own dynamic fields.`);
      const call = `fields of ${stringifyJson([connector, name, inputs])}`;
      const listing =
        this.listings.get(call) ??
        this.perform(call, { connector, action: lister, metadata: [], inputs }, caller).then((outcome) =>
          namesIn(outcome, name),
        );
      this.listings.set(call, listing);
      listed.push([name, await listing]);
    }
    return Object.fromEntries(listed);
  }

  private async resultOf(given: Task): Promise<Value> {
    const { action, secrets } = given;
    const { inputParameters = [] } = action;
    secrets.add(splitPasswords(inputParameters, given.inputs).passwords.map(([, value]) => value));
    const listed = await this.listFields(given, given);
    const takes = inputSchemaOf(action, listed);
    const inputs = takes
      ? applySchema(given.inputs, takes, 'input')
      : await fitForm(inputParameters, given.inputs, this.asideOf(given));
    const task = { ...given, inputs };

    const connection = await this.connect(task);
    let attempt = await this.attempt(task, connection, 1);
    const isRefused =
      canRefresh(connection.instance) &&
      (await needsRefresh(connection.instance, verdictOf(attempt, task.budget), this.asideOf(task)));
    if (isRefused) attempt = await this.attempt(task, await this.connect(task, connection.generation), 2);
    if ('error' in attempt.ending) throw inAction(task, attempt.ending.error);

    const { result } = attempt.ending;
    const gives = outputSchemaOf(action, listed);
    return gives ? fitResult(result, gives, task) : result;
  }

  private async connect({ connector, secrets, budget, log }: Task, refused?: string): Promise<Connection> {
    const recorder: Recorder = { journal: this.signIns, log };
    const connection = await unlessStopped(this.sessions.open(connector, recorder, refused), budget);
    secrets.add(connection.secrets);
    return connection;
  }

  /** For the scripts of parameters, replies and refreshes, which send no request. */
  private asideOf({ budget, log, secrets }: Task): Stage {
    return { budget, log, host: maskedHost(this.world, UNRECORDED, '', secrets) };
  }

  private async attempt(task: Task, { instance }: Connection, number: number): Promise<Attempt> {
    const { action, inputs, budget, log } = task;
    const recorded = maskedHost(this.world, this.journal, `${task.call}>${number}>`, task.secrets);
    let last: Attempt['last'];
    const host: Host = {
      ...recorded,
      baseUrl: baseUrlOf(instance),
      async http(call, request, signal): Promise<HttpOutcome> {
        const outcome = await recorded.http(call, withCredentials(request, instance), signal);
        last = [request, outcome];
        if ('status' in outcome && [401, 403].includes(outcome.status) && !isOwnOrigin(request.url, instance)) {
          log(`${new URL(request.url).origin} is not the origin of the connector, and so got none of its credentials.`);
        }
        return outcome;
      },
    };
    const stage = { host, budget, log };
    const aside = this.asideOf(task);
    try {
      const result = await (action.cards
        ? runCards(programOf(action, budget.limits), inputs, stage)
        : runScript(action.script ?? '', { inputs, connectorInstance: instance }, stage, (effects) =>
            actionService(effects, aside),
          ));
      return { ending: { result }, last };
    } catch (error) {
      if (!(error instanceof RunError) || error instanceof Halt) throw error;
      return { ending: { error }, last };
    }
  }
}

/** The `actionResult` of the refresh rules: the action's result, over its last reply, which a result need not show. */
function verdictOf({ ending, last }: Attempt, { limits }: Budget): ValueObject {
  const result = 'result' in ending && isObject(ending.result) ? ending.result : {};
  const reply = last && !('statusCode' in result) ? responseOf(...last, 'auto', limits) : {};
  return { ...reply, ...result, ...('error' in ending && { success: false }) };
}

/** The result of a failed request would become a row of nulls, unless the schema lets the failure show. */
function fitResult(result: Value, schema: HeaderSchema, task: Task): Value {
  const hasFailed = isObject(result) && result.success === false && 'statusCode' in result;
  const showsFailure = schema.attributes.some(({ name }) => name === 'success' || name === 'statusCode');
  if (hasFailed && !showsFailure) throw inAction(task, new RunError(toText(result.message ?? null)));
  return applySchema(result, schema, 'result');
}

function inAction({ action }: BoundAction, error: RunError): RunError {
  if (action.name === '') return new RunError(error.message);
  const card = error.card ? ` in its card "${error.card.id}"` : '';
  return new RunError(`The action "${action.name}" failed${card}. ${locatedMessage(error)}`);
}

function namesIn(outcome: ActionOutcome, action: string): readonly string[] {
  if ('failure' in outcome) throw new RunError(outcome.failure);
  const { result } = outcome;
  const names = isObject(result) && 'statusCode' in result ? (result.data ?? null) : result;
  if (isList(names) && !names.some(isContainer)) return names.map(toText);
  throw mismatch(`What the metadata action "${action}" gives`, 'a list of names', names);
}

/** The work goes on for those who share it. */
function unlessStopped<T>(work: Promise<T>, { signal }: Budget): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}
