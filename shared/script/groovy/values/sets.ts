// Sets, and the collections through which a map shows its keys, values and entries.
import type { ClassName } from './classes.ts';
import { fail } from './exceptions.ts';
import { Collection } from './lists.ts';
import { Entry, type MapValue } from './maps.ts';
import { kindOf, type Order, type OrderKind, Table } from './table.ts';
import { type GroovyValue, hashOf, isSame, type Key, keyText, markedKey } from './value.ts';

export abstract class SetValue extends Collection {
  abstract has(item: GroovyValue): boolean;

  get type(): ClassName {
    return 'Set';
  }

  override similar(items: GroovyValue[]): Collection {
    return TableSet.of(items);
  }

  override key(): Key {
    return markedKey(`(${this.items().map(keyText).sort().join()})`);
  }

  override hash(): number {
    return this.items().reduce<number>((hash, item) => (hash + hashOf(item)) | 0, 0);
  }
}

const SET_TYPES: Record<OrderKind, ClassName> = { insertion: 'LinkedHashSet', hash: 'HashSet', sorted: 'TreeSet' };

export class TableSet extends SetValue {
  constructor(readonly table: Table) {
    super();
  }

  static of(items: readonly GroovyValue[], order: Order = 'insertion'): TableSet {
    const table = new Table(order);
    table.reserve(Math.max(Math.floor(items.length / 0.75) + 1, 16));
    for (const item of items) table.set(item, true);
    return new TableSet(table);
  }

  override get type(): ClassName {
    return SET_TYPES[kindOf(this.table.order)];
  }

  get size(): number {
    return this.table.size;
  }

  has(item: GroovyValue): boolean {
    return this.table.get(item) !== undefined;
  }

  items(): readonly GroovyValue[] {
    return this.table.rows().map(({ key }) => key);
  }

  override similar(items: GroovyValue[]): Collection {
    const { order } = this.table;
    return TableSet.of(items, order === 'hash' ? 'insertion' : order);
  }

  override copy(): Collection {
    const copy = new TableSet(new Table(this.table.order));
    copy.table.reserveForCopy(this.size);
    for (const item of this.items()) copy.add(item);
    return copy;
  }

  add(item: GroovyValue): boolean {
    const { size } = this;
    this.table.set(item, true);
    return this.size > size;
  }

  keep(test: (item: GroovyValue, index: number) => boolean): void {
    for (const [index, item] of this.items().entries()) if (!test(item, index)) this.table.delete(item);
  }
}

/** It shows later changes to the set behind it. */
export class UnmodifiableSet extends SetValue {
  constructor(private readonly inner: SetValue) {
    super();
  }

  get size(): number {
    return this.inner.size;
  }

  has(item: GroovyValue): boolean {
    return this.inner.has(item);
  }

  items(): readonly GroovyValue[] {
    return this.inner.items();
  }

  add(): boolean {
    return fail('UnsupportedOperationException', null, 'This set cannot be changed.');
  }

  keep(): void {
    this.add();
  }
}

export class MapSetView extends SetValue {
  constructor(
    private readonly map: MapValue,
    private readonly shows: 'keys' | 'entries',
  ) {
    super();
  }

  get size(): number {
    return this.map.size;
  }

  has(item: GroovyValue): boolean {
    if (this.shows === 'keys') return this.map.get(item) !== undefined;
    return item instanceof Entry && this.items().some((entry) => isSame(entry, item));
  }

  items(): readonly GroovyValue[] {
    return this.shows === 'keys' ? this.map.entries().map(({ name }) => name) : this.map.entries();
  }

  add(): boolean {
    return refuseToAdd();
  }

  keep(test: (item: GroovyValue, index: number) => boolean): void {
    keepEntries(this.map, (entry, index) => test(this.shows === 'keys' ? entry.name : entry, index));
  }
}

export class MapValuesView extends Collection {
  constructor(private readonly map: MapValue) {
    super();
  }

  get type(): ClassName {
    return 'Collection';
  }

  get size(): number {
    return this.map.size;
  }

  items(): readonly GroovyValue[] {
    return this.map.entries().map(({ value }) => value);
  }

  add(): boolean {
    return refuseToAdd();
  }

  keep(test: (item: GroovyValue, index: number) => boolean): void {
    keepEntries(this.map, (entry, index) => test(entry.value, index));
  }
}

export function keepEntries(map: MapValue, test: (entry: Entry, index: number) => boolean): void {
  for (const [index, entry] of map.entries().entries()) if (!test(entry, index)) map.remove(entry.name);
}

function refuseToAdd(): never {
  return fail(
    'UnsupportedOperationException',
    null,
    'Nothing can be added to a view of a map. Call toList() on it first.',
  );
}
