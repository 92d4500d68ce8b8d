// Calling a closure or a function that the script defines.
import { Halt } from '../../../runtime/errors.ts';
import type { Step } from '../../../runtime/step.ts';
import type { Execution } from '../execution.ts';
import { cast, fitsParameter, hasType } from '../operations/conversion.ts';
import { describeArguments } from '../operations/dispatch.ts';
import { arrayOf } from '../values/bytes.ts';
import { type ClassName, lineageOf } from '../values/classes.ts';
import { Closure, type Turn } from '../values/closure.ts';
import { classType, type DeclaredType, itemTypeOf } from '../values/declared-type.ts';
import { fail } from '../values/exceptions.ts';
import { List } from '../values/lists.ts';
import { type GroovyValue, isInstance, typeOf } from '../values/value.ts';
import { Frame, type Outcome, type Run, valueOfOutcome } from './frame.ts';

/** Deep recursion goes on from a promise this often, on an empty stack, so the limit is ours and not JavaScript's. */
const CALLS_ON_ONE_STACK = 64;
/** Farther than any class is from an ancestor. */
const FAR = 100;
const WIDENING: readonly ClassName[] = [
  'Byte',
  'Short',
  'Integer',
  'Long',
  'BigInteger',
  'Float',
  'Double',
  'BigDecimal',
  'Number',
];
const OBJECTS: DeclaredType = { ...classType('Object'), dimensions: 1 };

export interface RoutineParameter {
  readonly type: DeclaredType | undefined;
  readonly isOptional: boolean;
  readonly takesRest: boolean;
}

type Slots = Frame['slots'];

export class Routine {
  private readonly required: number;
  private readonly isPlain: boolean;

  /** @param body Finds the parameters in the first slots, and gives those left undefined their defaults. */
  constructor(
    readonly parameters: readonly RoutineParameter[],
    readonly body: Run,
  ) {
    this.required = parameters.filter(({ isOptional, takesRest }) => !isOptional && !takesRest).length;
    this.isPlain = parameters.every(({ type, takesRest }) => !type && !takesRest);
  }

  /** The first slots of a call with these arguments, if they fit. */
  bind(args: GroovyValue[]): Slots | undefined {
    return this.takesAsTheyAre(args.length) ? args : this.bindEach(args);
  }

  takesAsTheyAre(count: number): boolean {
    return this.isPlain && count === this.parameters.length;
  }

  /** How loosely the arguments fit. Of several functions with one name, the closest is called. */
  distance(args: readonly GroovyValue[]): number {
    const distances = this.parameters.map(({ type, takesRest }, index) => {
      const arg = args[index];
      if (arg === undefined || (takesRest && !hasType(arg, type ?? OBJECTS))) return FAR * FAR;
      return distanceTo(type ?? classType('Object'), arg);
    });
    return distances.reduce((sum, distance) => sum + distance, 0);
  }

  private bindEach(args: readonly GroovyValue[]): Slots | undefined {
    const left = args.length === 0 && this.required === 1 && this.parameters.length === 1 ? [null] : [...args];
    let spare = left.length - this.required;
    if (spare < 0) return undefined;
    const slots: Slots = [];
    for (const { type, isOptional, takesRest } of this.parameters) {
      if (isOptional && spare-- <= 0) {
        slots.push(undefined);
        continue;
      }
      const bound = takesRest ? bindRest(left.splice(0), type ?? OBJECTS) : bindOne(left.shift() ?? null, type);
      if (bound === undefined) return undefined;
      slots.push(bound);
    }
    return left.length === 0 ? slots : undefined;
  }
}

function distanceTo(type: DeclaredType, arg: GroovyValue): number {
  if (type.name === 'Object' && type.dimensions === 0) return arg === null ? 0 : FAR;
  const [from, to] = [WIDENING.indexOf(typeOf(arg)), WIDENING.indexOf(type.name)];
  // Any other class that takes a BigInteger or a BigDecimal comes after Object.
  const isBig = isInstance(arg, 'BigInteger') || isInstance(arg, 'BigDecimal');
  if (from >= 0 && to >= 0) return isBig && !hasType(arg, type) ? FAR + to : to - from;
  return hasType(arg, type) ? Math.max(lineageOf(typeOf(arg)).indexOf(type.name), 0) : FAR / 2;
}

function bindOne(arg: GroovyValue, type: DeclaredType | undefined): GroovyValue | undefined {
  if (!type) return arg;
  return fitsParameter(arg, type) ? cast(arg, type) : undefined;
}

/** A lone array, or `null`, is taken as it is. */
function bindRest(args: readonly GroovyValue[], type: DeclaredType): GroovyValue | undefined {
  const [only] = args;
  if (only !== undefined && args.length === 1 && fitsParameter(only, type)) return only;
  const items = args.map((arg) => bindOne(arg, itemTypeOf(type)));
  return items.every((item) => item !== undefined) ? arrayOf(itemTypeOf(type), items) : undefined;
}

function enter(routine: Routine, frame: Frame): Step<GroovyValue> {
  const { execution } = frame;
  const { at, budget } = execution;
  const depth = ++execution.callDepth;
  if (depth > budget.limits.scriptCallDepth) {
    throw new Halt(`The script passed the call depth limit of ${budget.limits.scriptCallDepth.toLocaleString('en')}.`);
  }
  const pause = budget.tick();
  const outcome = pause || depth % CALLS_ON_ONE_STACK === 0 ? runLater(routine, frame, pause) : routine.body(frame);
  return outcome instanceof Promise ? leaveLater(outcome, execution, at) : leave(outcome, execution, at);
}

async function runLater(routine: Routine, frame: Frame, pause: Promise<void> | undefined): Promise<Outcome> {
  await pause;
  return routine.body(frame);
}

/** An exception skips this. The `try` that takes it puts the depth back. */
function leave(outcome: Outcome, execution: Execution, at: number): GroovyValue {
  execution.callDepth--;
  execution.at = at;
  return valueOfOutcome(outcome);
}

async function leaveLater(outcome: Promise<Outcome>, execution: Execution, at: number): Promise<GroovyValue> {
  return leave(await outcome, execution, at);
}

export class ScriptClosure extends Closure {
  /** Of a call that has ended, for the next one. */
  private spare: Frame | undefined = undefined;

  /** @param outlivesCall Whether a closure inside it may hold on to a call's variables. */
  constructor(
    private readonly routine: Routine,
    private readonly home: Frame,
    private readonly outlivesCall: boolean,
  ) {
    super();
  }

  get arity(): number {
    return this.routine.parameters.length;
  }

  invoke(args: GroovyValue[]): Step<GroovyValue> {
    const slots = this.routine.bind(args) ?? this.bindItems(args);
    return enter(this.routine, new Frame(this.home.execution, this.home, slots, this.delegation));
  }

  override invokeOn(first: GroovyValue, second?: GroovyValue): Step<GroovyValue> {
    const { routine, home } = this;
    if (this.outlivesCall || this.delegation || !routine.takesAsTheyAre(second === undefined ? 1 : 2)) {
      return super.invokeOn(first, second);
    }
    const frame = this.spare ?? new Frame(home.execution, home, [], undefined);
    this.spare = undefined;
    frame.slots[0] = first;
    if (second !== undefined) frame.slots[1] = second;
    const value = enter(routine, frame);
    if (!(value instanceof Promise)) this.spare = frame;
    return value;
  }

  override withDelegate(value: GroovyValue | undefined, turn: Turn = 'first'): Closure {
    const copy = new ScriptClosure(this.routine, this.home, this.outlivesCall);
    copy.delegation = { value, turn };
    return copy;
  }

  /** A lone list is spread over several parameters: `pairs.collect { name, count -> … }`. */
  private bindItems(args: GroovyValue[]): Slots {
    const [only] = args;
    const slots = only instanceof List && args.length === 1 ? this.routine.bind([...only.items()]) : undefined;
    return slots ?? fail('MissingMethodException', `The closure's parameters cannot take ${describeArguments(args)}.`);
  }
}

export function callFunction(
  name: string,
  overloads: readonly Routine[],
  args: GroovyValue[],
  execution: Execution,
): Step<GroovyValue> {
  for (const routine of overloads.length === 1 ? overloads : closestFirst(overloads, args)) {
    const slots = routine.bind(args);
    if (slots) return enter(routine, new Frame(execution, undefined, slots, undefined));
  }
  return fail('MissingMethodException', `The function ${name}() cannot take ${describeArguments(args)}.`);
}

function closestFirst(overloads: readonly Routine[], args: readonly GroovyValue[]): Routine[] {
  return overloads.toSorted((left, right) => left.distance(args) - right.distance(args));
}
