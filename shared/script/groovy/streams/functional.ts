// A closure that stands for one of Java's functional interfaces.

import { type ClassName, extendsClass } from '../values/classes.ts';
import { Closure, LibraryClosure } from '../values/closure.ts';
import type { GroovyValue } from '../values/value.ts';

export class Functional extends LibraryClosure {
  constructor(
    private readonly implemented: ClassName,
    arity: number,
    invoke: LibraryClosure['invoke'],
  ) {
    super(arity, invoke);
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
