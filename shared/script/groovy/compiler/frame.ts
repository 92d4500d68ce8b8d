// What a script compiles to: functions of a frame. The combinators here are the only places where an expression or
// a block waits. Each keeps its waiting in a function apart, because a function that holds a closure allocates on
// every call, waiting or not.

import type { Step } from '../../../runtime/step.ts';
import type { Execution } from '../execution.ts';
import type { Delegation } from '../values/closure.ts';
import type { GroovyValue } from '../values/value.ts';

/** The variables of the script, of one call, or of one turn of a loop whose closures need their own. */
export class Frame {
  constructor(
    readonly execution: Execution,
    readonly parent: Frame | undefined,
    readonly slots: (GroovyValue | undefined)[],
    /** In a closure that has a delegate, as inside `with` or `tap`: what takes unknown names. */
    readonly delegation: Delegation | undefined,
  ) {}
}

/** A statement's way out of those around it. */
export class Jump {
  constructor(
    readonly keyword: 'break' | 'continue' | 'return' | 'yield',
    readonly label: string | undefined,
    readonly value: GroovyValue,
  ) {}
}

export type Outcome = GroovyValue | Jump;
export type Code<T> = (frame: Frame) => Step<T>;
export type Evaluate = Code<GroovyValue>;
export type Run = Code<Outcome>;

export function withValue<T, U>(first: Code<T>, next: (value: T, frame: Frame) => Step<U>): Code<U> {
  return (frame) => {
    const value = first(frame);
    return value instanceof Promise ? resume(value, frame, next) : next(value, frame);
  };
}

export function resume<T, U>(waiting: Promise<T>, frame: Frame, next: (value: T, frame: Frame) => Step<U>): Promise<U> {
  return waiting.then((value) => next(value, frame));
}

export function withBoth<A, B, U>(
  first: Code<A>,
  second: Code<B>,
  next: (a: A, b: B, frame: Frame) => Step<U>,
): Code<U> {
  const resumeBoth = async (a: Step<A>, b: Promise<B> | undefined, frame: Frame): Promise<U> =>
    next(await a, await (b ?? second(frame)), frame);
  return (frame) => {
    const a = first(frame);
    if (a instanceof Promise) return resumeBoth(a, undefined, frame);
    const b = second(frame);
    return b instanceof Promise ? resumeBoth(a, b, frame) : next(a, b, frame);
  };
}

/** Works each out in turn, into a new array. */
export function all<T>(parts: readonly Code<T>[]): Code<T[]> {
  const [first, second, third] = parts;
  // Most calls and maps have no more, and V8 is quicker to make a literal than an array of some length.
  if (first && !second) return withValue(first, (a) => [a]);
  if (first && second && !third) return withBoth(first, second, (a, b) => [a, b]);
  const resumeAll = async (values: T[], waitingAt: number, waiting: Promise<T>, frame: Frame): Promise<T[]> => {
    values[waitingAt] = await waiting;
    for (const [index, part] of parts.entries()) if (index > waitingAt) values[index] = await part(frame);
    return values;
  };
  return (frame) => {
    const values = new Array<T>(parts.length);
    for (let index = 0; index < parts.length; index++) {
      const value = parts[index]?.(frame);
      if (value instanceof Promise) return resumeAll(values, index, value, frame);
      if (value !== undefined) values[index] = value;
    }
    return values;
  };
}

/** Runs each in turn, until one jumps. The outcome is that of the last one run. */
export function sequence(statements: readonly Run[]): Run {
  const [first, second] = statements;
  if (first && !second) return first;
  const runFrom = (start: number, previous: Outcome, frame: Frame): Step<Outcome> => {
    let outcome = previous;
    for (let index = start; index < statements.length && !(outcome instanceof Jump); index++) {
      const step = statements[index]?.(frame) ?? null;
      if (step instanceof Promise) return resumeFrom(index + 1, step, frame);
      outcome = step;
    }
    return outcome;
  };
  const resumeFrom = async (start: number, waiting: Promise<Outcome>, frame: Frame): Promise<Outcome> =>
    runFrom(start, await waiting, frame);
  return (frame) => runFrom(0, null, frame);
}

export function valueOfOutcome(outcome: Outcome): GroovyValue {
  return outcome instanceof Jump ? outcome.value : outcome;
}
