// A closure that stands for one of Java's functional interfaces.
import type { Step } from '../../../runtime/step.ts';
import { type ClassName, extendsClass } from '../values/classes.ts';
import { Closure } from '../values/closure.ts';
import type { GroovyValue } from '../values/value.ts';

export class Functional extends Closure {
  constructor(
    private readonly implemented: ClassName,
    readonly arity: number,
    readonly invoke: (args: GroovyValue[]) => Step<GroovyValue>,
  ) {
    super();
  }

  override get type(): ClassName {
    return this.implemented;
  }
}

/** What a cast gives, if it is that of a closure to such an interface. */
export function asFunctional(value: GroovyValue, name: ClassName): Functional | undefined {
  if (!(value instanceof Closure) || !extendsClass(name, 'Closure')) return undefined;
  return new Functional(name, name === 'Comparator' ? 2 : value.arity, (args) => value.invoke(args));
}
