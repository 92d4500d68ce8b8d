// One call of one library row: what its signature says that it passes, changes and gives.
import type { Choice, Form, RowParameter, Term } from '../operations/signature.ts';
import { type ClassName, extendsClass } from '../values/classes.ts';
import { classOfCopy, collectionOf, entryOf, itemsOf, leavesOf, mapBehind, putAll } from './contents.ts';
import type { Context } from './context.ts';
import type { Heap } from './heap.ts';
import type { Match } from './overloads.ts';
import { plus, sum } from './plus.ts';
import { passArguments, resultOf } from './routines.ts';
import {
  ANY,
  type Argument,
  type Container,
  isA,
  isSampled,
  mayBe,
  NULL,
  plain,
  type Routine,
  type Type,
  union,
  unionOf,
  type Variant,
} from './type.ts';

/** A value of any other class may hold on to the receiver or an argument. */
const HOLDS_NOTHING: readonly ClassName[] = ['CharSequence', 'Number', 'Boolean', 'Character', 'Class'];

export class RowCall {
  private readonly heap: Heap;
  private readonly restsOnSample: boolean;
  /** A closure's body is not read until it has all its arguments, though `inject` passes it its own result. */
  private hasPassed = false;

  constructor(
    private readonly match: Match,
    private readonly place: object,
    private readonly context: Context,
  ) {
    this.heap = context.heap;
    this.restsOnSample = match.self.some(isSampled) || match.args.some(({ type }) => type.some(isSampled));
  }

  passToClosures(): void {
    for (const { parameter, closure } of this.closures()) {
      if (closure.kind === 'routine' && parameter.passes) this.passTo(closure, parameter);
      else this.heap.escape(this.handedOver());
    }
    this.hasPassed = true;
  }

  result(): Type {
    const { result, change } = this.match.method.declared;
    if (!result) return this.heap.surrender(this.handedOver());
    // Now, so that what the closures write is known to the code after the call.
    this.closureResult();
    if (change) this.change(this.typeOf(change.target), this.typeOf(change.added));
    return unionOf(result, (term) => (isNeverNull(term) ? this.typeOfTerm(term) : union(this.typeOfTerm(term), NULL)));
  }

  private closures(): { readonly parameter: RowParameter; readonly closure: Variant }[] {
    const { parameters } = this.match.method.declared;
    return this.match.args.flatMap(({ type }, index) => {
      const parameter = parameters[index] ?? parameters.at(-1);
      if (!parameter || (parameter.type !== 'Closure' && !parameter.passes)) return [];
      return type.filter((variant) => mayBe(variant, 'Closure')).map((closure) => ({ parameter, closure }));
    });
  }

  private passTo(closure: Routine, { passes = [], passesSpare }: RowParameter): void {
    const { self } = this.match;
    const room = this.context.unit.outline.parametersOf(closure.node).length;
    const args = passes.map((choice) => this.typeOf(choice));
    const item = passes.findLastIndex((choice) => isForm(choice, 'E'));
    if (passesSpare && room !== args.length) args.pop();
    if (item >= 0 && room === args.length + 1 && self.some((variant) => mayBe(variant, 'Map'))) {
      args.splice(item, 1, this.typeOfForm('K', []), this.typeOfForm('V', []));
    }
    const [delegate] = closure.delegates;
    if (delegate && passes.some((choice) => isForm(choice, 'this'))) this.heap.write(delegate, self);
    passArguments(closure, args, this.context);
  }

  private closureResult(): Type {
    return unionOf(this.closures(), ({ closure }) => {
      if (closure.kind !== 'routine') return ANY;
      return this.hasPassed ? resultOf(closure, this.context.unit) : this.heap.read(closure.result);
    });
  }

  private change(target: Type, added: Type): void {
    for (const holder of target.map(mapBehind)) {
      if (mayBe(holder, 'Map') || mayBe(holder, 'Entry')) putAll(holder, added, this.heap);
      if (mayBe(holder, 'Collection') || isA(holder, 'ListIterator')) this.heap.add(holder, added);
    }
  }

  private handedOver(): Type {
    return union(
      this.match.self,
      unionOf(this.match.args, ({ type }) => type),
    );
  }

  private typeOf(choice: Choice = []): Type {
    return unionOf(choice, (term) => this.typeOfTerm(term));
  }

  private typeOfTerm(term: Term): Type {
    if (term.kind === 'form') return this.typeOfForm(term.name, term.parts);
    if (term.kind === 'class') return this.typeOfClass(term.name, term.parts);
    const takesRest = this.match.method.declared.parameters[term.index]?.takesRest;
    return unionOf(this.match.args.slice(term.index, takesRest ? undefined : term.index + 1), ({ type }) => type);
  }

  private typeOfClass(name: ClassName, parts: readonly Choice[]): Type {
    const { heap } = this;
    const [first, second] = parts;
    if (!first) {
      if (!HOLDS_NOTHING.some((each) => extendsClass(name, each))) heap.escape(this.handedOver());
      return plain(name, this.restsOnSample);
    }
    if (extendsClass(name, 'Tuple') && second) return [this.tupleOf(name, parts)];
    // A row's `List` is a plain one: no range, and no array.
    const className = name === 'List' ? 'ArrayList' : name;
    const container = this.allocate(parts, second ? 'Map' : className);
    if (second) heap.put(container, this.keyOf(first), this.typeOf(second));
    else heap.store(container, undefined, this.typeOf(first));
    return [name === 'Entry' ? entryOf(container) : container];
  }

  private typeOfForm(form: Form, parts: readonly Choice[]): Type {
    const { heap, place } = this;
    const { self } = this.match;
    const [first, second] = parts;
    switch (form) {
      case 'Self':
      case 'this':
        return self;
      case 'E':
        return itemsOf(self, heap);
      case 'K':
        return unionOf(self, (variant) => heap.keysOf(mapBehind(variant)));
      case 'V':
        return unionOf(self, (variant) => heap.valueAt(mapBehind(variant)));
      case 'R':
        return this.closures().length > 0 ? this.closureResult() : itemsOf(self, heap);
      case 'Like':
        return unionOf(self, (variant) => [this.copyOf(variant)]);
      case 'void':
        return NULL;
      case 'Items':
        return itemsOf(this.typeOf(first), heap);
      case 'Leaves':
        return leavesOf(this.typeOf(first), heap);
      case 'ValueAt':
        return valueUnder(self, this.keyOf(first), heap);
      case 'Pair':
        return [this.tupleOf('ArrayList', parts)];
      case 'MapOf': {
        const map = this.allocate(parts, 'Map');
        putAll(map, this.typeOf(first), heap);
        return [map];
      }
      case 'Plus':
        return plus(this.typeOf(first), this.typeOf(second), place, heap);
      case 'Sum':
        return sum(this.typeOf(first), this.typeOf(second), place, heap);
    }
  }

  private tupleOf(className: ClassName, parts: readonly Choice[]): Container {
    const tuple = this.allocate(parts, className);
    for (const [index, part] of parts.entries()) this.heap.store(tuple, String(index), this.typeOf(part));
    return tuple;
  }

  private copyOf(variant: Variant): Container {
    const { heap, place, restsOnSample } = this;
    if (!isA(variant, 'Map')) {
      return collectionOf(itemsOf([variant], heap), classOfCopy(variant), place, heap, restsOnSample);
    }
    const map = this.allocate('Map', 'Map');
    putAll(map, [variant], heap);
    return map;
  }

  private keyOf(choice: Choice = []): Argument {
    const [term] = choice;
    const isLone = choice.length === 1 && term?.kind === 'argument';
    const takesRest = isLone && this.match.method.declared.parameters[term.index]?.takesRest;
    return (isLone && !takesRest ? this.match.args[term.index] : undefined) ?? { type: this.typeOf(choice) };
  }

  private allocate(role: unknown, className: ClassName): Container {
    return this.heap.allocate(this.place, role, className, this.restsOnSample);
  }
}

/** The key escapes, because a map with a default hands it to its closure. */
export function valueUnder(holders: Type, { type, key }: Argument, heap: Heap): Type {
  heap.escape(type);
  return unionOf(holders, (holder) => heap.valueAt(holder, key));
}

function isForm([term, other]: Choice, name: Form): boolean {
  return term?.kind === 'form' && term.name === name && !other;
}

function isNeverNull(term: Term): boolean {
  if (term.kind === 'argument') return true;
  return term.kind === 'class' ? term.parts.length > 0 : ['Self', 'Like', 'MapOf', 'Plus'].includes(term.name);
}
