// The storage of maps and sets, in each of Java's three orders.
import { fail } from './exceptions.ts';
import { BoxedDecimal } from './numbers.ts';
import { binarySearch, type Comparison, compare } from './order.ts';
import { plain } from './texts.ts';
import { type GroovyValue, hashOf, type Key, keyOf } from './value.ts';

export type OrderKind = 'insertion' | 'hash' | 'sorted';
export type Order = OrderKind | Comparison;

export function kindOf(order: Order): OrderKind {
  return typeof order === 'string' ? order : 'sorted';
}

export interface Row {
  readonly key: GroovyValue;
  value: GroovyValue;
}

export const FIRST_BUCKETS = 16;
export const LOAD_FACTOR = 0.75;

export class Table {
  private readonly byKey = new Map<Key, Row>();
  private buckets = FIRST_BUCKETS;
  /** Only under a comparison: the keys, in its order. */
  private ranked: GroovyValue[] | undefined = undefined;

  constructor(readonly order: Order) {}

  get size(): number {
    return this.byKey.size;
  }

  get(key: GroovyValue): GroovyValue | undefined {
    return this.byKey.get(this.identityOf(key))?.value;
  }

  set(key: GroovyValue, value: GroovyValue): void {
    if (typeof this.order !== 'string') this.rank(key, this.order);
    const identity = this.identityOf(key);
    const row = this.byKey.get(identity);
    if (row) row.value = value;
    else this.byKey.set(identity, { key, value });
    if (this.size > this.buckets * LOAD_FACTOR) this.buckets *= 2;
  }

  delete(key: GroovyValue): void {
    const identity = this.identityOf(key);
    if (this.byKey.delete(identity) && this.ranked) this.ranked = this.ranked.filter((own) => keyOf(own) !== identity);
  }

  /** Sizes the empty table as a HashMap's constructor would, since its order depends on that. */
  reserve(capacity: number): void {
    this.buckets = 2 ** Math.ceil(Math.log2(Math.max(capacity, 1)));
  }

  /** Sizes the empty table as a HashMap that is made as a copy. */
  reserveForCopy(size: number): void {
    this.reserve(size === 0 ? FIRST_BUCKETS : Math.floor(size / LOAD_FACTOR + 1));
  }

  rows(): Row[] {
    if (this.ranked) return this.ranked.flatMap((key) => this.byKey.get(keyOf(key)) ?? []);
    const rows = [...this.byKey.values()];
    if (this.order === 'insertion') return rows;
    if (this.order === 'sorted') return rows.sort((left, right) => compare(left.key, right.key));
    const placed = rows.map((row) => ({ row, bucket: this.bucketOf(row.key) }));
    return placed.sort((left, right) => left.bucket - right.bucket).map(({ row }) => row);
  }

  /** A sorted table goes by `compareTo`, for which a GString is its text and 1.0 is 1.00. */
  private identityOf(key: GroovyValue): Key {
    if (this.order === 'insertion' || this.order === 'hash') return keyOf(key);
    if (this.order !== 'sorted') return keyOf(this.ranked?.[binarySearch(this.ranked, key, this.order)] ?? key);
    if (key === null) fail('NullPointerException', null, 'A sorted map or set cannot hold null as a key.');
    return key instanceof BoxedDecimal ? key.value.toValue() : keyOf(plain(key));
  }

  private rank(key: GroovyValue, comparison: Comparison): void {
    this.ranked ??= [];
    const index = binarySearch(this.ranked, key, comparison);
    if (index < 0) this.ranked.splice(-1 - index, 0, key);
  }

  private bucketOf(key: GroovyValue): number {
    const hash = hashOf(key);
    return (hash ^ (hash >>> 16)) & (this.buckets - 1);
  }
}
