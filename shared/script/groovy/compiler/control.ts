// Loops, `switch` and `try`.
import { after, attempt, forEachIndex, repeat, type Step } from '../../../runtime/step.ts';
import { isCase } from '../operations/equality.ts';
import { asList, forEachItem } from '../operations/iteration.ts';
import { holdsClosure } from '../syntax/traverse.ts';
import type { Block, Catch, NodeOf } from '../syntax/tree.ts';
import { type ClassName, extendsClass } from '../values/classes.ts';
import { Missing, Thrown } from '../values/exceptions.ts';
import { type GroovyValue, isTrue } from '../values/value.ts';
import type { Context } from './context.ts';
import {
  type Code,
  type Evaluate,
  Frame,
  Jump,
  type Outcome,
  type Run,
  sequence,
  valueOfOutcome,
  withValue,
} from './frame.ts';
import { writeLocal } from './names.ts';

function compileLoopBody(body: Block, label: string | undefined, context: Context): Run {
  const own = ['break', 'continue'].flatMap((keyword) => (label ? [keyword, `${keyword} ${label}`] : [keyword]));
  const jumps = [...context.jumps, ...own];
  if (!body.some(holdsClosure)) return context.inner(jumps).statements(body);
  // A closure keeps the variables of the turn that made it, so each turn needs its own.
  const run = context.inNewFrame(jumps).statements(body);
  return (frame) => run(new Frame(frame.execution, frame, [], undefined));
}

/** Reads the outcomes of one loop's turns. */
class LoopExit {
  /** A jump that is meant for something further out. */
  outcome: Outcome = null;

  constructor(private readonly label: string | undefined) {}

  readonly goesOn = (outcome: Outcome): boolean => {
    if (!(outcome instanceof Jump)) return true;
    const { keyword, label } = outcome;
    const isOwn = (keyword === 'break' || keyword === 'continue') && (label === undefined || label === this.label);
    if (!isOwn) this.outcome = outcome;
    return isOwn && keyword === 'continue';
  };
}

export function compileLoop(node: NodeOf<'loop'>, outer: Context): Run {
  const context = outer.inner();
  const setUp = context.statements(node.setUp);
  const test: Evaluate = node.test ? context.expression(node.test) : () => true;
  const updates = context.statements(node.updates);
  const body = compileLoopBody(node.body, node.label, context);
  const stop = new Jump('break', undefined, null);
  const testedTurn = withValue(test, (value, frame) => (isTrue(value) ? body(frame) : stop));
  const firstTurn = node.testsFirst ? testedTurn : body;
  const laterTurn = sequence([updates, testedTurn]);
  return withValue(setUp, (_, frame) => {
    const exit = new LoopExit(node.label);
    frame.execution.at = node.start;
    const done = repeat(frame.execution.budget, (index) =>
      after(index === 0 ? firstTurn(frame) : laterTurn(frame), exit.goesOn),
    );
    return after(done, () => exit.outcome);
  });
}

export function compileForIn(node: NodeOf<'forIn'>, outer: Context): Run {
  const items = outer.expression(node.items);
  const context = outer.inner();
  const write = writeLocal(context.declare(node.variable), node.variable.start);
  const body = compileLoopBody(node.body, node.label, context);
  return withValue(items, (value, frame) => {
    const exit = new LoopExit(node.label);
    const turn = (item: GroovyValue): Step<Outcome> => {
      write(item, frame);
      return body(frame);
    };
    return after(forEachItem(frame.execution.budget, asList(value), turn, exit.goesOn), () => exit.outcome);
  });
}

export function compileSwitch(node: NodeOf<'switch'>, context: Context): Run {
  const run = compileCases(node, context.inner([...context.jumps, 'break']));
  return withValue(run, (outcome) =>
    outcome instanceof Jump && outcome.keyword === 'break' && !outcome.label ? outcome.value : outcome,
  );
}

export function compileSwitchValue(node: NodeOf<'switchValue'>, context: Context): Evaluate {
  return withValue(compileCases(node, context.inner(['yield'])), valueOfOutcome);
}

function compileCases({ subject, cases }: NodeOf<'switch' | 'switchValue'>, context: Context): Run {
  const evaluateSubject = context.expression(subject);
  const tests = cases.flatMap((one, index) => one.tests.map((test) => ({ evaluate: context.expression(test), index })));
  const bodies = cases.map(({ body }) => compileCaseBody(body, context));
  // Without a `break`, a case runs on into those after it.
  const entries = bodies.map((_, index) => sequence(bodies.slice(index)));
  const fallback = cases.findIndex((one) => one.tests.length === 0);
  return withValue(evaluateSubject, (value, frame) => {
    let chosen = fallback;
    const matches = (index: number): Step<boolean> =>
      after(tests[index]?.evaluate(frame) ?? null, (test) => isCase(test, value));
    const done = forEachIndex(frame.execution.budget, tests.length, matches, (isMatch, index) => {
      if (isMatch) chosen = tests[index]?.index ?? fallback;
      return !isMatch;
    });
    return after(done, () => entries[chosen]?.(frame) ?? null);
  });
}

/** The value before a closing `break` is that of the `switch`. */
function compileCaseBody(body: Block, context: Context): Run {
  const last = body.at(-1);
  if (last?.kind !== 'jump' || last.keyword !== 'break' || last.label) return context.block(body);
  return withValue(context.block(body.slice(0, -1)), (outcome) =>
    outcome instanceof Jump ? outcome : new Jump('break', undefined, outcome),
  );
}

type Handler = (thrown: Thrown, frame: Frame) => Step<Outcome>;

export function compileTry(node: NodeOf<'try'>, context: Context): Run {
  const body = context.block(node.body);
  const catches = node.catches.map((clause) => compileCatch(clause, context));
  const caught = guarded(body, context, (thrown, frame) => {
    const clause = catches.find(({ types }) => types.some((type) => takes(type, thrown)));
    if (!clause) throw thrown;
    return clause.handle(thrown, frame);
  });
  if (node.cleanUp.length === 0) return caught;

  const cleanUp = context.block(node.cleanUp);
  const settled = guarded<Outcome | Thrown>(caught, context, (thrown) => thrown);
  return withValue(settled, (outcome, frame) =>
    after(cleanUp(frame), (ending) => {
      if (ending instanceof Jump) return ending;
      if (outcome instanceof Thrown) throw outcome;
      return outcome;
    }),
  );
}

function takes(type: ClassName, thrown: Thrown): boolean {
  return thrown instanceof Missing ? type === thrown.exception.type : extendsClass(thrown.exception.type, type);
}

function compileCatch({ types, variable, body }: Catch, outer: Context): { types: ClassName[]; handle: Handler } {
  const context = outer.inner();
  const { slot } = context.declare(variable);
  const run = context.statements(body);
  return {
    types: types.length === 0 ? ['Exception'] : types.map((type) => context.unit.imports.typeOf(type).name),
    handle: (thrown, frame) => {
      frame.slots[slot] = thrown.exception;
      return run(frame);
    },
  };
}

/** Only a script's own exceptions reach `rescue`. A limit or a cancel runs no `catch` and no `finally`. */
function guarded<T>(run: Code<T>, { unit }: Context, rescue: (thrown: Thrown, frame: Frame) => Step<T>): Code<T> {
  return (frame) => {
    const { execution } = frame;
    const { callDepth } = execution;
    return attempt(
      () => run(frame),
      (error) => {
        if (!(error instanceof Thrown)) throw error;
        error.position ??= unit.source.positionOf(execution.at);
        execution.callDepth = callDepth;
        return rescue(error, frame);
      },
    );
  };
}
