// Stacks and queues.
import type { ClassName } from './classes.ts';
import type { Closure } from './closure.ts';
import { fail, unsupported } from './exceptions.ts';
import { ArrayList, Collection } from './lists.ts';
import type { GroovyValue } from './value.ts';

export class Stack extends ArrayList {
  override get type(): ClassName {
    return 'Stack';
  }

  override similar(items: GroovyValue[]): Collection {
    return new Stack(items);
  }
}

export class LinkedList extends ArrayList {
  override get type(): ClassName {
    return 'LinkedList';
  }

  override similar(items: GroovyValue[]): Collection {
    return new LinkedList(items);
  }
}

/** A queue that is no list. It takes no `null`, which is what `poll` gives when it is empty. */
export abstract class Queue extends Collection {
  protected elements: GroovyValue[] = [];

  get size(): number {
    return this.elements.length;
  }

  items(): readonly GroovyValue[] {
    return this.elements;
  }

  edit(): GroovyValue[] {
    return this.elements;
  }

  admit(item: GroovyValue): GroovyValue {
    return item ?? fail('NullPointerException', null, `${this.type} cannot hold null.`);
  }

  override similar(items: GroovyValue[]): Collection {
    return new LinkedList(items);
  }
}

export class ArrayDeque extends Queue {
  static of(items: readonly GroovyValue[]): ArrayDeque {
    const deque = new ArrayDeque();
    for (const item of items) deque.add(item);
    return deque;
  }

  get type(): ClassName {
    return 'ArrayDeque';
  }

  add(item: GroovyValue): boolean {
    this.elements.push(this.admit(item));
    return true;
  }

  keep(test: (item: GroovyValue, index: number) => boolean): void {
    this.elements = this.elements.filter(test);
  }
}

/** Java's binary heap, whose layout shows in a loop. Its comparison may wait, so it is the library that sifts it. */
export class PriorityQueue extends Queue {
  constructor(readonly comparison: Closure | undefined) {
    super();
  }

  get type(): ClassName {
    return 'PriorityQueue';
  }

  add(): boolean {
    return unsupported('Additions to a PriorityQueue other than by add(), addAll(), offer() and <<');
  }

  keep(test: (item: GroovyValue, index: number) => boolean): void {
    const kept = this.elements.filter(test);
    if (kept.length === 0) this.elements = kept;
    if (kept.length < this.size) unsupported('Removals from the middle of a PriorityQueue');
  }
}
