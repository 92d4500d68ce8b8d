// An edit that has not been carried out: a container, and what differs from it.
// Forcing a patch copies. A reduce instead applies it to the memo in place (cards/list/memo.ts), which keeps it linear.
import { indexOfStep, readStep } from './path.ts';
import { type Container, copyOf, isContainer, isList, setKey, type Value } from './value.ts';

export type Editable = Value | Patch;

export const REMOVED: unique symbol = Symbol('removed');
export type Change = Editable | typeof REMOVED;

const NO_CHANGES: ReadonlyMap<string, Change> = new Map();
const NOTHING_APPENDED: readonly Editable[] = [];

export class Patch {
  private forced: Value | undefined;

  /**
   * @param changes By key; on a list, by an index that the base has, and never `REMOVED`.
   * @param appended Items after the end of a list.
   */
  constructor(
    readonly base: Container,
    readonly changes: ReadonlyMap<string, Change> = NO_CHANGES,
    readonly appended: readonly Editable[] = NOTHING_APPENDED,
  ) {}

  /** A patch to build on. What is no container gives way to an empty object. */
  static over(target: Editable): Patch {
    if (target instanceof Patch) return target;
    return new Patch(isContainer(target) ? target : {});
  }

  /** The number of items, for a patch on a list. */
  get length(): number {
    return isList(this.base) ? this.base.length + this.appended.length : 0;
  }

  /** What stands at a step, read without a copy. */
  child(step: string): Editable {
    const change = this.changes.get(step);
    if (change !== undefined) return change === REMOVED ? null : change;
    const pastBase = isList(this.base) ? indexOfStep(step) - this.base.length : -1;
    return pastBase >= 0 ? (this.appended[pastBase] ?? null) : readStep(this.base, step);
  }

  /** On a list the step must be an index, and a gap before it is filled with `null`. */
  with(step: string, value: Editable): Patch {
    const pastBase = isList(this.base) ? indexOfStep(step) - this.base.length : -1;
    if (pastBase < 0) return new Patch(this.base, new Map(this.changes).set(step, value), this.appended);
    const appended = [...this.appended];
    while (appended.length < pastBase) appended.push(null);
    appended[pastBase] = value;
    return new Patch(this.base, this.changes, appended);
  }

  append(item: Editable): Patch {
    return new Patch(this.base, this.changes, [...this.appended, item]);
  }

  force(): Value {
    this.forced ??= this.copy();
    return this.forced;
  }

  private copy(): Value {
    if (isList(this.base)) {
      const list = this.base.concat(this.appended.map(force));
      for (const [index, change] of this.changes) if (change !== REMOVED) list[Number(index)] = force(change);
      return list;
    }
    const object = copyOf(this.base);
    for (const [key, change] of this.changes) {
      if (change === REMOVED) delete object[key];
      else setKey(object, key, force(change));
    }
    return object;
  }
}

export function force(editable: Editable): Value {
  return editable instanceof Patch ? editable.force() : editable;
}

/** `readStep` that leaves patches unforced. */
export function readEditable(from: Editable, step: string): Editable {
  return from instanceof Patch ? from.child(step) : readStep(from, step);
}

function isPlainList(items: readonly Editable[]): items is readonly Value[] {
  return !items.some((item) => item instanceof Patch);
}

export function isPlainObject(fields: Readonly<Record<string, Editable>>): fields is Readonly<Record<string, Value>> {
  for (const key in fields) if (fields[key] instanceof Patch) return false;
  return true;
}

/** A new list, which is itself a patch if one of its items is. */
export function editableList(items: readonly Editable[]): Editable {
  return isPlainList(items) ? items : new Patch([], NO_CHANGES, items);
}

/** A new object, which is itself a patch if one of its fields is. */
export function editableObject(fields: Readonly<Record<string, Editable>>): Editable {
  return isPlainObject(fields) ? fields : new Patch({}, new Map(Object.entries(fields)));
}
