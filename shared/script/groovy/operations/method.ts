// How library methods are declared. One row gives a method's signature, its help and its behaviour; the signature is
// also what the arguments are checked against, so the editor cannot show one thing and the script do another.
import type { Budget } from '../../../runtime/budget.ts';
import type { Step } from '../../../runtime/step.ts';
import type { Execution } from '../execution.ts';
import { type ClassName, isClassName } from '../values/classes.ts';
import { Closure } from '../values/closure.ts';
import { Collection } from '../values/lists.ts';
import { MapValue } from '../values/maps.ts';
import { type GroovyNumber, isNumber, isWhole, toDouble, toInt } from '../values/numbers.ts';
import { Pattern } from '../values/regex.ts';
import { Character, isText } from '../values/texts.ts';
import { type GroovyValue, isInstance, textOf } from '../values/value.ts';
import { parseSignature, type RowParameter, type Signature } from './signature.ts';

/** The arguments of one call, which already fit the signature. */
export class Call {
  constructor(
    readonly execution: Execution,
    readonly args: readonly GroovyValue[],
  ) {}

  get budget(): Budget {
    return this.execution.budget;
  }

  has(index: number): boolean {
    return index < this.args.length;
  }

  value(index: number): GroovyValue {
    return this.args[index] ?? null;
  }

  text(index: number, absent = ''): string {
    return this.has(index) ? textOf(this.value(index)) : absent;
  }

  number(index: number): GroovyNumber {
    const value = this.value(index);
    return isNumber(value) ? value : misdeclared();
  }

  int(index: number, absent = 0): number {
    return this.has(index) ? toInt(this.number(index)) : absent;
  }

  double(index: number): number {
    return toDouble(this.number(index));
  }

  pattern(index: number): Pattern {
    return Pattern.of(this.value(index));
  }

  instance<T>(index: number, type: abstract new (...args: never[]) => T): T {
    const value = this.value(index);
    return value instanceof type ? value : misdeclared();
  }

  items(index: number): readonly GroovyValue[] {
    return this.instance(index, Collection).items();
  }

  map(index: number): MapValue {
    return this.instance(index, MapValue);
  }

  closure(index: number): Closure {
    const value = this.value(index);
    return value instanceof Closure ? value : misdeclared();
  }
}

/** Narrows a receiver for the rows of its table. */
export function instance<T>(type: abstract new (...args: never[]) => T): (value: GroovyValue) => T {
  return (value) => (value instanceof type ? value : misdeclared());
}

export function misdeclared(): never {
  throw new TypeError('a library method does not match its signature');
}

/**
 * A signature reads `padLeft(int width, String padding?) -> String`, with `Object... rest` for any number of arguments,
 * `a|b(…)` for two names, `new(…)` for a constructor, and no parentheses for a constant. The first row that fits is
 * taken. Inference trusts what follows the arrow, so a method that changes a list or a map must say so there.
 */
export type Row<Self> = readonly [signature: string, help: string, run: (self: Self, call: Call) => Step<GroovyValue>];

/** The behaviour of a row that gives `void`. */
export function voidly<Self>(act: (self: Self, call: Call) => unknown): (self: Self, call: Call) => null {
  return (self, call) => {
    act(self, call);
    return null;
  };
}

export interface Method {
  readonly name: string;
  readonly signature: string;
  readonly declared: Signature;
  readonly help: string;
  readonly isStatic: boolean;
  readonly isConstant: boolean;
  readonly arity: number;
  accepts(args: readonly GroovyValue[]): boolean;
  run(self: GroovyValue, call: Call): Step<GroovyValue>;
}

export interface MethodTable {
  readonly receiver: ClassName | 'global';
  readonly isStatic: boolean;
  readonly methods: readonly Method[];
}

export function methods<Self>(
  receiver: ClassName,
  narrow: (self: GroovyValue) => Self,
  rows: readonly Row<Self>[],
): MethodTable {
  return tableOf(receiver, false, () => rows.flatMap((row) => methodsOf(row, narrow, false)));
}

/** Those called on a class, or on nothing. */
export function statics(receiver: ClassName | 'global', rows: readonly Row<null>[]): MethodTable {
  return tableOf(receiver, true, () => rows.flatMap((row) => methodsOf(row, () => null, true)));
}

/** Its rows are read when they are first needed, since a script uses few of the tables. */
function tableOf(receiver: MethodTable['receiver'], isStatic: boolean, read: () => Method[]): MethodTable {
  let all: readonly Method[] | undefined;
  return {
    receiver,
    isStatic,
    get methods(): readonly Method[] {
      all ??= read();
      return all;
    },
  };
}

function methodsOf<Self>(
  [written, help, run]: Row<Self>,
  narrow: (self: GroovyValue) => Self,
  isStatic: boolean,
): Method[] {
  const declared = parseSignature(written);
  const accepts = argumentTest(declared.parameters);
  return declared.names.map((name) => ({
    name,
    signature: name + declared.shown,
    declared,
    help,
    isStatic,
    isConstant: declared.shown === '',
    arity: declared.parameters.length,
    accepts,
    run: (self, call) => run(narrow(self), call),
  }));
}

type ValueTest = (value: GroovyValue) => boolean;

/** The parameter types that take more than the instances of one class. */
const LOOSE_TYPES = new Map<string, ValueTest>([
  ['Object', () => true],
  ['int', isWhole],
  ['Number', isNumber],
  ['String', (value) => isText(value) || value instanceof Character],
  ['Pattern', (value) => isText(value) || value instanceof Pattern],
  ['Collection', (value) => value instanceof Collection],
]);

function argumentTest(parameters: readonly RowParameter[]): (args: readonly GroovyValue[]) => boolean {
  const tests = parameters.map(
    ({ type }): ValueTest =>
      LOOSE_TYPES.get(type) ?? (isClassName(type) ? (value) => isInstance(value, type) : misdeclared()),
  );
  const least = parameters.filter(({ isOptional, takesRest }) => !isOptional && !takesRest).length;
  const restTest = parameters.at(-1)?.takesRest ? tests.at(-1) : undefined;
  return (args) => {
    if (args.length < least) return false;
    for (let index = 0; index < args.length; index++) {
      if (!(tests[index] ?? restTest)?.(args[index] ?? null)) return false;
    }
    return true;
  };
}
