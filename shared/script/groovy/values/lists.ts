// Collections and lists. The library sees only the abstract classes, whether a script made the list or read it.

import type { ClassName } from './classes.ts';
import type { Closure } from './closure.ts';
import { classType, type DeclaredType } from './declared-type.ts';
import { fail, unsupported } from './exceptions.ts';
import { GroovyObject, type GroovyValue, hashOf, type Key, keyText, markedKey, textOf } from './value.ts';

export abstract class Collection extends GroovyObject {
  abstract get size(): number;

  /** For reading at once: it may or may not show later changes. */
  abstract items(): readonly GroovyValue[];

  /** Whether the collection changed. */
  abstract add(item: GroovyValue): boolean;

  /** Removes the items that fail the test. */
  abstract keep(test: (item: GroovyValue, index: number) => boolean): void;

  /** A new collection of the same family, as `findAll` and `plus` give. */
  similar(items: GroovyValue[]): Collection {
    return new ArrayList(items);
  }

  copy(): Collection {
    return this.similar([...this.items()]);
  }

  override isTrue(): boolean {
    return this.size > 0;
  }

  override text(): string {
    return `[${this.items()
      .map((item) => (item === this ? '(this Collection)' : textOf(item)))
      .join(', ')}]`;
  }
}

export abstract class List extends Collection {
  /** `null` past the end. */
  abstract at(index: number): GroovyValue;

  /** The items, to be changed in place. `set` and `add` can be far cheaper. */
  abstract edit(): GroovyValue[];

  /** The index must be one that the list has. */
  set(index: number, item: GroovyValue): void {
    this.edit()[index] = item;
  }

  add(item: GroovyValue): boolean {
    this.edit().push(item);
    return true;
  }

  keep(test: (item: GroovyValue, index: number) => boolean): void {
    const kept = this.items().filter(test);
    if (kept.length < this.size) this.replace(kept);
  }

  replace(items: readonly GroovyValue[]): void {
    const own = this.edit();
    own.length = items.length;
    for (const [index, item] of items.entries()) own[index] = item;
  }

  override key(): Key {
    return markedKey(`[${this.items().map(keyText).join()}]`);
  }

  override hash(): number {
    return this.items().reduce<number>((hash, item) => (Math.imul(hash, 31) + hashOf(item)) | 0, 1);
  }
}

export class ArrayList extends List {
  constructor(protected readonly elements: GroovyValue[]) {
    super();
  }

  get type(): ClassName {
    return 'ArrayList';
  }

  get size(): number {
    return this.elements.length;
  }

  at(index: number): GroovyValue {
    return this.elements[index] ?? null;
  }

  items(): readonly GroovyValue[] {
    return this.elements;
  }

  edit(): GroovyValue[] {
    return this.elements;
  }
}

/** An array: its items can be replaced, but its length is fixed. */
export class FixedArray extends ArrayList {
  constructor(
    elements: GroovyValue[],
    readonly itemType: DeclaredType = classType('Object'),
  ) {
    super(elements);
  }

  override get type(): ClassName {
    return 'Array';
  }

  override edit(): GroovyValue[] {
    return fail('UnsupportedOperationException', null, 'An array cannot change its length. Call toList() on it first.');
  }

  override set(index: number, item: GroovyValue): void {
    this.elements[index] = item;
  }

  override replace(items: readonly GroovyValue[]): void {
    if (items.length !== this.size) this.edit();
    for (const [index, item] of items.entries()) this.set(index, item);
  }
}

export class ImmutableList extends ArrayList {
  override edit(): GroovyValue[] {
    return fail('UnsupportedOperationException', null, 'This list is immutable.');
  }
}

export class Tuple extends ImmutableList {
  override get type(): ClassName {
    return TUPLE_TYPES[this.size] ?? 'Tuple';
  }
}

const TUPLE_TYPES: Readonly<Record<number, ClassName>> = { 2: 'Tuple2', 3: 'Tuple3', 4: 'Tuple4' };

/** Stands in front of another list. */
abstract class ListFacade extends List {
  constructor(protected readonly inner: List) {
    super();
  }

  get size(): number {
    return this.inner.size;
  }

  at(index: number): GroovyValue {
    return this.inner.at(index);
  }

  items(): readonly GroovyValue[] {
    return this.inner.items();
  }
}

/** It shows later changes to the list behind it. */
export class UnmodifiableList extends ListFacade {
  get type(): ClassName {
    return 'List';
  }

  edit(): GroovyValue[] {
    return fail('UnsupportedOperationException', null, 'This list cannot be changed.');
  }
}

/** What `withDefault` gives. Its closure may wait, so it is the library that calls it, not `at`. */
export class ListWithDefault extends ListFacade {
  /** @param isEager Whether a gap before a new item is filled with defaults too, and not with `null`. */
  constructor(
    inner: List,
    readonly makeDefault: Closure,
    readonly isEager: boolean,
  ) {
    super(inner);
  }

  get type(): ClassName {
    return 'ListWithDefault';
  }

  edit(): GroovyValue[] {
    return this.inner.edit();
  }
}

/** What `subList` gives: a stretch of another list, through which that list can be changed. */
export class SubList extends List {
  constructor(
    private readonly whole: List,
    private readonly from: number,
    public size: number,
  ) {
    super();
  }

  get type(): ClassName {
    return 'List';
  }

  at(index: number): GroovyValue {
    return index < this.size ? this.whole.at(this.from + index) : null;
  }

  items(): readonly GroovyValue[] {
    return Array.from({ length: this.size }, (_, index) => this.at(index));
  }

  edit(): GroovyValue[] {
    return unsupported('Insertions and removals by index in a subList');
  }

  override set(index: number, item: GroovyValue): void {
    this.whole.set(this.from + index, item);
  }

  override add(item: GroovyValue): boolean {
    this.whole.edit().splice(this.from + this.size, 0, item);
    this.size++;
    return true;
  }

  override replace(items: readonly GroovyValue[]): void {
    const all = this.whole.items();
    this.whole.replace([...all.slice(0, this.from), ...items, ...all.slice(this.from + this.size)]);
    this.size = items.length;
  }
}

export class Cursor extends GroovyObject {
  position = 0;
  /** How many items have been removed from the collection through this cursor. */
  removed = 0;

  constructor(
    readonly items: readonly GroovyValue[],
    readonly owner?: Collection,
  ) {
    super();
  }

  get type(): ClassName {
    return 'Iterator';
  }

  override isTrue(): boolean {
    return this.position < this.items.length;
  }
}
