// The memo of a reduce. Copying it at every push or set would make the reduce quadratic, so from the first edit on
// it is a private tree, and patches are applied to it in place. That is safe because it happens between two items,
// when no card can read the old memo any more, and because whatever enters the tree is copied.
import type { Budget } from '../../runtime/budget.ts';
import { Halt } from '../../runtime/errors.ts';
import { forgetFit } from '../../types/convert.ts';
import { recountKey } from '../../values/key-count.ts';
import { type Editable, Patch, REMOVED } from '../../values/patch.ts';
import { readStep } from '../../values/path.ts';
import { type Container, isContainer, isList, mapValues, setKey, type Value } from '../../values/value.ts';

type Private = Value[] | Record<string, Value>;

export class Memo {
  private isPrivate = false;
  /** Held back until every copy has been taken, since a copy must see the memo as it was. */
  private writes: (() => void)[] = [];
  /** Parts of the old memo that may move into the new one without a copy, each once. */
  private readonly movable = new Set<Value>();

  constructor(
    public value: Value,
    private readonly budget: Budget,
  ) {}

  become(result: Editable): void {
    if (result === this.value) return;
    if (!this.isPrivate && !(result instanceof Patch)) {
      this.value = result;
      return;
    }
    const keepsRoot = this.isPrivate && result instanceof Patch && result.base === this.value;
    if (this.isPrivate && !keepsRoot && isContainer(this.value)) {
      for (const part of Object.values(this.value)) if (isContainer(part)) this.movable.add(part);
    }
    this.value = this.adopt(result, keepsRoot ? this.value : null, 0);
    for (const write of this.writes) write();
    this.writes = [];
    if (this.movable.size > 0) this.movable.clear();
    this.isPrivate = true;
  }

  /** The private form of a value. `incumbent` is the private value that stands in its place now. */
  private adopt(editable: Editable, incumbent: Value, depth: number): Value {
    if (editable instanceof Patch) {
      const target = this.take(editable.base, incumbent, depth);
      this.planWrites(target, editable, depth + 1);
      return target;
    }
    return isContainer(editable) ? this.take(editable, incumbent, depth) : editable;
  }

  private take(container: Container, incumbent: Value, depth: number): Private {
    // The one place where a value stops being read-only: these containers are copies that this memo made.
    if (container === incumbent || this.movable.delete(container)) return container as Private;
    const { nesting } = this.budget.limits;
    if (depth >= nesting) throw new Halt(`The memo is nested deeper than the limit of ${nesting} levels.`);
    const copy = (part: Value): Value => this.adopt(part, null, depth + 1);
    return isList(container) ? container.map(copy) : mapValues(container, copy);
  }

  private planWrites(target: Private, { changes, appended }: Patch, depth: number): void {
    for (const [key, change] of changes) {
      const next = change === REMOVED ? undefined : this.adopt(change, readStep(target, key), depth);
      this.writes.push(() => write(target, key, next));
    }
    if (!Array.isArray(target) || appended.length === 0) return;
    this.budget.allowItems(target.length + appended.length);
    const items = appended.map((item) => this.adopt(item, null, depth));
    this.writes.push(() => {
      for (const item of items) target.push(item);
    });
  }
}

function write(target: Private, key: string, value: Value | undefined): void {
  if (Array.isArray(target)) {
    target[Number(key)] = value ?? null;
    forgetFit(target);
    return;
  }
  recountKey(target, key, value !== undefined);
  if (value === undefined) delete target[key];
  else setKey(target, key, value);
}
