// Maps. The library sees only the abstract class, whether a script made the map or read it.
import type { Accessor } from '../../../values/accessor.ts';
import { setKey } from '../../../values/value.ts';
import type { ClassName } from './classes.ts';
import type { Closure } from './closure.ts';
import { fail } from './exceptions.ts';
import { kindOf, type Order, type OrderKind, Table } from './table.ts';
import { GroovyObject, type GroovyValue, hashOf, type Key, keyText, markedKey, textOf } from './value.ts';

export abstract class MapValue extends GroovyObject {
  abstract get size(): number;
  /** Undefined for a key that it lacks. */
  abstract get(key: GroovyValue): GroovyValue | undefined;
  abstract put(key: GroovyValue, value: GroovyValue): void;
  abstract remove(key: GroovyValue): void;
  abstract entries(): Entry[];

  /** `get`, for a key that is written out in the script. */
  field({ key }: Accessor): GroovyValue | undefined {
    return this.get(key);
  }

  /** With each key as its text. */
  toObject<T>(convert: (value: GroovyValue) => T): Record<string, T> {
    const object: Record<string, T> = {};
    for (const { name, value } of this.entries()) setKey(object, textOf(name), convert(value));
    return object;
  }

  get type(): ClassName {
    return 'LinkedHashMap';
  }

  get order(): Order {
    return 'insertion';
  }

  override isTrue(): boolean {
    return this.size > 0;
  }

  override text(): string {
    const parts = this.entries().map(
      ({ name, value }) => `${textOf(name)}:${value === this ? '(this Map)' : textOf(value)}`,
    );
    return `[${parts.join(', ') || ':'}]`;
  }

  override key(): Key {
    return markedKey(`{${this.entries().map(keyText).sort().join()}}`);
  }

  override hash(): number {
    return this.entries().reduce((hash, entry) => (hash + entry.hash()) | 0, 0);
  }
}

export class Entry extends GroovyObject {
  /** @param name The entry's key in its map. */
  constructor(
    readonly name: GroovyValue,
    public value: GroovyValue,
    private readonly map?: MapValue,
  ) {
    super();
  }

  get type(): ClassName {
    return 'Entry';
  }

  setValue(value: GroovyValue): void {
    this.map?.put(this.name, value);
    this.value = value;
  }

  override text(): string {
    return `${textOf(this.name)}=${textOf(this.value)}`;
  }

  override key(): Key {
    return markedKey(`${keyText(this.name)}=${keyText(this.value)}`);
  }

  override hash(): number {
    return hashOf(this.name) ^ hashOf(this.value);
  }
}

const MAP_TYPES: Record<OrderKind, ClassName> = { insertion: 'LinkedHashMap', hash: 'HashMap', sorted: 'TreeMap' };

export class TableMap extends MapValue {
  constructor(
    order: Order = 'insertion',
    readonly table = new Table(order),
  ) {
    super();
  }

  static of(entries: readonly Entry[], order?: Order): TableMap {
    const map = new TableMap(order);
    for (const { name, value } of entries) map.put(name, value);
    return map;
  }

  static copyOf(source: MapValue, order = source.order): TableMap {
    const map = new TableMap(order);
    map.table.reserveForCopy(source.size);
    for (const { name, value } of source.entries()) map.put(name, value);
    return map;
  }

  override get type(): ClassName {
    return MAP_TYPES[kindOf(this.order)];
  }

  override get order(): Order {
    return this.table.order;
  }

  get size(): number {
    return this.table.size;
  }

  get(key: GroovyValue): GroovyValue | undefined {
    return this.table.get(key);
  }

  put(key: GroovyValue, value: GroovyValue): void {
    this.table.set(key, value);
  }

  remove(key: GroovyValue): void {
    this.table.delete(key);
  }

  entries(): Entry[] {
    return this.table.rows().map(({ key, value }) => new Entry(key, value, this));
  }
}

/**
 * The map of a literal such as `[id: 1, name: n]`. Scripts make these by the hundred thousand, so all those of one
 * literal share its keys, and one gets a table of its own only when its keys change.
 */
export class RecordMap extends MapValue {
  private grown: TableMap | undefined = undefined;

  constructor(
    private readonly fields: readonly Accessor[],
    private readonly values: GroovyValue[],
  ) {
    super();
  }

  get size(): number {
    return this.grown?.size ?? this.fields.length;
  }

  get(key: GroovyValue): GroovyValue | undefined {
    if (this.grown) return this.grown.get(key);
    const index = this.indexOf(key);
    return index < 0 ? undefined : this.values[index];
  }

  put(key: GroovyValue, value: GroovyValue): void {
    const index = this.grown ? -1 : this.indexOf(key);
    if (index < 0) this.grow().put(key, value);
    else this.values[index] = value;
  }

  remove(key: GroovyValue): void {
    this.grow().remove(key);
  }

  entries(): Entry[] {
    return (
      this.grown?.entries() ?? this.fields.map(({ key }, index) => new Entry(key, this.values[index] ?? null, this))
    );
  }

  override toObject<T>(convert: (value: GroovyValue) => T): Record<string, T> {
    if (this.grown) return this.grown.toObject(convert);
    const object: Record<string, T> = {};
    const { fields, values } = this;
    for (let index = 0; index < fields.length; index++) fields[index]?.write(object, convert(values[index] ?? null));
    return object;
  }

  private indexOf(key: GroovyValue): number {
    const { fields } = this;
    if (typeof key !== 'string') return -1;
    for (let index = 0; index < fields.length; index++) if (fields[index]?.key === key) return index;
    return -1;
  }

  private grow(): TableMap {
    this.grown ??= TableMap.of(this.entries());
    return this.grown;
  }
}

/** Stands in front of another map. */
abstract class MapFacade extends MapValue {
  constructor(protected readonly inner: MapValue) {
    super();
  }

  get size(): number {
    return this.inner.size;
  }

  get(key: GroovyValue): GroovyValue | undefined {
    return this.inner.get(key);
  }

  put(key: GroovyValue, value: GroovyValue): void {
    this.inner.put(key, value);
  }

  remove(key: GroovyValue): void {
    this.inner.remove(key);
  }

  entries(): Entry[] {
    return this.inner.entries();
  }
}

/** What `withDefault` gives. Its closure may wait, so it is `readKey` that calls it, not `get`. */
export class MapWithDefault extends MapFacade {
  constructor(
    inner: MapValue,
    readonly makeDefault: Closure,
  ) {
    super(inner);
  }
}

export class ImmutableMap extends MapFacade {
  override put(): void {
    fail('UnsupportedOperationException', null, 'This map is immutable.');
  }

  override remove(): void {
    this.put();
  }
}
