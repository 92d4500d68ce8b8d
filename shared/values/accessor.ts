// Reads or writes one key of many objects, about as fast as `object.name` in code.
//
// At each `object[key]` in the source, V8 remembers the key and the shapes that it has met. A place that meets every
// key of every flow goes through a hash table instead, which is six times slower. So an accessor that has proved busy
// takes a place of its own, from a stock of copies. When the stock is used up, it stays with the shared place.
import { copies } from '../runtime/copies.ts';
import { getKey, setKey } from './value.ts';

type Read = <T>(object: Readonly<Record<string, T>>) => T | undefined;
type Write = <T>(object: Record<string, T>, value: T) => void;

const BUSY_AFTER_USES = 500;
const WIDEST_SHAPE = 16;

class Stock<Access> {
  private readonly taken = new Map<string, Access>();

  constructor(
    private readonly own: readonly ((key: string) => Access)[],
    private readonly shared: (key: string) => Access,
  ) {}

  /**
   * V8 never forgets what a place has met, so none is given back. Instead, a key gets the same one again for objects with
   * as many keys, which most likely have the same shape.
   */
  take(key: string, object: object): Access {
    // Only the shared place tells an object's own key from one that it inherits.
    if (key in Object.prototype) return this.shared(key);
    const use = `${Math.min(Object.keys(object).length, WIDEST_SHAPE)} ${key}`;
    const access = this.taken.get(use) ?? this.own[this.taken.size]?.(key);
    if (access) this.taken.set(use, access);
    return access ?? this.shared(key);
  }
}

const OWN_READS = copies(
  512,
  (key: string): Read =>
    (object) =>
      object[key],
);
const OWN_WRITES = copies(
  512,
  (key: string): Write =>
    (object, value) => {
      object[key] = value;
    },
);

const READS = new Stock(OWN_READS, (key) => (object) => getKey(object, key));
const WRITES = new Stock(OWN_WRITES, (key) => (object, value) => setKey(object, key, value));

/** `getKey` and `setKey`, for one key at one point of a flow. */
export class Accessor {
  readonly key: string;
  private uses = 0;
  private busyRead: Read | undefined = undefined;
  private busyWrite: Write | undefined = undefined;

  constructor(key: string) {
    // V8's own string for a key is compared by its address, and any other by its characters.
    [this.key = key] = Object.keys({ __proto__: null, [key]: true });
  }

  read<T>(object: Readonly<Record<string, T>>): T | undefined {
    return this.busyRead ? this.busyRead(object) : this.readCounted(object);
  }

  write<T>(object: Record<string, T>, value: T): void {
    if (this.busyWrite) this.busyWrite(object, value);
    else this.writeCounted(object, value);
  }

  private readCounted<T>(object: Readonly<Record<string, T>>): T | undefined {
    if (++this.uses >= BUSY_AFTER_USES) this.busyRead = READS.take(this.key, object);
    return getKey(object, this.key);
  }

  private writeCounted<T>(object: Record<string, T>, value: T): void {
    if (++this.uses >= BUSY_AFTER_USES) this.busyWrite = WRITES.take(this.key, object);
    setKey(object, this.key, value);
  }
}
