// Finds the method for a call in the library's tables. Nothing is ever looked up on a JavaScript object.

import type { Step } from '../../../runtime/step.ts';
import { didYouMean } from '../../suggest.ts';
import type { Execution } from '../execution.ts';
import { functionAfterEnd, WALK_FUNCTIONS } from '../records/rules.ts';
import { ClassValue } from '../values/class-value.ts';
import { type ClassName, extendsClass, lineageOf } from '../values/classes.ts';
import { Closure } from '../values/closure.ts';
import { fail, missing } from '../values/exceptions.ts';
import { MapValue } from '../values/maps.ts';
import { Builder, PropertyBag } from '../values/open-objects.ts';
import { type GroovyValue, typeOf } from '../values/value.ts';
import { Call, type Method, type MethodTable } from './method.ts';

/** The overloads of each name. */
export type Members = ReadonlyMap<string, readonly Method[]>;

export class Library {
  private readonly instanceMembers = new Map<ClassName, Members>();
  private readonly staticMembers = new Map<ClassName | 'global', Members>();

  constructor(readonly tables: readonly MethodTable[]) {}

  membersOf(self: GroovyValue): Members {
    return self instanceof ClassValue ? this.staticsOf(self.name) : this.methodsOf(typeOf(self));
  }

  methodsOf(type: ClassName): Members {
    const known = this.instanceMembers.get(type);
    if (known) return known;
    const members = byName(this.inherited(type));
    this.instanceMembers.set(type, members);
    return members;
  }

  staticsOf(receiver: ClassName | 'global'): Members {
    const known = this.staticMembers.get(receiver);
    if (known) return known;
    const own = this.tables.filter((table) => table.isStatic && table.receiver === receiver);
    const members = byName(receiver === 'global' ? own : [...own, ...this.inherited('Class')]);
    this.staticMembers.set(receiver, members);
    return members;
  }

  find(self: GroovyValue, name: string, args: readonly GroovyValue[]): Method | undefined {
    return overloadFor(this.membersOf(self).get(name), args);
  }

  invoke(execution: Execution, self: GroovyValue, name: string, args: GroovyValue[]): Step<GroovyValue> {
    const method = this.find(self, name, args);
    if (method) return method.run(self, new Call(execution, args));
    const held = self instanceof MapValue ? self.get(name) : undefined;
    if (held instanceof Closure) return held.invoke(args);
    const property = self instanceof PropertyBag ? self.properties.get(name) : undefined;
    if (property instanceof Closure) return property.withDelegate(self, 'last').invoke(args);
    if (self instanceof Builder) return self.build(name, args, execution);
    if (self === null) return fail('NullPointerException', `Cannot invoke method ${name}() on null object`);
    return refuseCall(self instanceof ClassValue ? self.name : typeOf(self), this.membersOf(self), name, args);
  }

  /** An array is no list, but Groovy gives it a list's methods. */
  private inherited(type: ClassName): MethodTable[] {
    const lineage = extendsClass(type, 'Array')
      ? [...lineageOf(type).slice(0, -1), ...lineageOf('List')]
      : lineageOf(type);
    return lineage.flatMap((receiver) => this.tables.filter((table) => !table.isStatic && table.receiver === receiver));
  }
}

function byName(tables: readonly MethodTable[]): Members {
  const members = new Map<string, Method[]>();
  for (const method of tables.flatMap((table) => table.methods)) {
    members.set(method.name, [...(members.get(method.name) ?? []), method]);
  }
  return members;
}

export function overloadFor(
  overloads: readonly Method[] | undefined,
  args: readonly GroovyValue[],
): Method | undefined {
  if (overloads) for (const method of overloads) if (!method.isConstant && method.accepts(args)) return method;
  return undefined;
}

export function describeArguments(args: readonly GroovyValue[]): string {
  return `(${args.map((arg) => (arg === null ? 'null' : typeOf(arg))).join(', ')})`;
}

export function refuseCall(owner: string, members: Members, name: string, args: readonly GroovyValue[]): never {
  const overloads = members.get(name);
  if (!overloads && WALK_FUNCTIONS.has(name)) throw functionAfterEnd(name, owner);
  if (!overloads) {
    return missing('Method', `${owner} has no method ${name}().${didYouMean(name, members.keys())}`);
  }
  const signatures = [...new Set(overloads.map(({ signature }) => signature))].join(' or ');
  return missing('Method', `${owner}.${name}() cannot take ${describeArguments(args)}. It is ${signatures}.`);
}
