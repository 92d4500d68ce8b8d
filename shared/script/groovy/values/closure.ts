import type { Step } from '../../../runtime/step.ts';
import type { ClassName } from './classes.ts';
import { unsupported } from './exceptions.ts';
import { GroovyObject, type GroovyValue } from './value.ts';

/** Whether a closure asks its delegate for a name before the code around it, after that, or not at all. */
export type Turn = 'first' | 'last' | 'never';

export interface Delegation {
  /** Undefined while the script has set only the turn. */
  readonly value: GroovyValue | undefined;
  readonly turn: Turn;
}

export abstract class Closure extends GroovyObject {
  delegation: Delegation | undefined = undefined;

  get type(): ClassName {
    return 'Closure';
  }

  /** How many parameters it declares. Library methods choose by it what to hand over. */
  abstract get arity(): number;

  /** The closure keeps `args` and may change it, so each call needs an array of its own. */
  abstract invoke(args: GroovyValue[]): Step<GroovyValue>;

  /** `invoke` for a loop, where a closure may do without an array and a frame for each call. */
  invokeOn(first: GroovyValue, second?: GroovyValue): Step<GroovyValue> {
    return this.invoke(second === undefined ? [first] : [first, second]);
  }

  override interpolated(): string {
    return unsupported('Closures as the value of a placeholder');
  }

  /** A copy whose body finds unknown names on `delegate`, as in `with` and `tap`. */
  withDelegate(_delegate: GroovyValue | undefined, _turn?: Turn): Closure {
    return this;
  }
}

/** One that the library makes: a curried closure, a method pointer. */
export class LibraryClosure extends Closure {
  constructor(
    readonly arity: number,
    readonly invoke: (args: GroovyValue[]) => Step<GroovyValue>,
  ) {
    super();
  }
}
