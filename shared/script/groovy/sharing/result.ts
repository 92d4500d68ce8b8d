// A script's result, as it leaves for the flow. Unwritten data leaves as itself, and written data as a patch.

import { Halt, RunError } from '../../../runtime/errors.ts';
import { type Change, type Editable, editableList, editableObject, Patch, REMOVED } from '../../../values/patch.ts';
import { readStep } from '../../../values/path.ts';
import { isContainer, isList, type Value, type ValueList, type ValueObject } from '../../../values/value.ts';
import { TimeValue } from '../time/values/time-value.ts';
import { NamedValue } from '../values/class-value.ts';
import { Collection } from '../values/lists.ts';
import { Entry, MapValue, TableMap } from '../values/maps.ts';
import { BoxedDouble, BoxedNumber } from '../values/numbers.ts';
import { LazyObject } from '../values/open-objects.ts';
import { Character, TextValue } from '../values/texts.ts';
import { describe, type GroovyValue } from '../values/value.ts';
import { isData } from './data.ts';
import type { Draft } from './place.ts';

export function toResult(value: GroovyValue, nestingLimit: number): Editable {
  return new ResultWriter(nestingLimit).write(value, 0);
}

function plainNumber(boxed: BoxedNumber): number | bigint {
  // A Float leaves as the digits that it shows, not as the Double that it widens to.
  const near = boxed.type === 'Float' ? Number(boxed.text()) : boxed.toDouble();
  if (Math.abs(near) <= Number.MAX_SAFE_INTEGER) return near + 0;
  const number = boxed instanceof BoxedDouble && !Number.isFinite(near) ? near : boxed.toDecimal().toValue();
  if (typeof number === 'bigint' || Number.isFinite(number)) return number;
  throw new RunError(`The result holds ${number}, which is not a number that a flow can carry.`);
}

class ResultWriter {
  /** A place that the result holds twice is one patch, so that the engine applies it once. */
  private patches: Map<Draft, Editable> | undefined;

  constructor(private readonly nestingLimit: number) {}

  write(value: GroovyValue, depth: number): Editable {
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Collection || value instanceof MapValue) return this.writeContainer(value, depth + 1);
    if (value instanceof TextValue || value instanceof Character || value instanceof NamedValue) return value.text();
    if (value instanceof BoxedNumber) return plainNumber(value);
    if (value instanceof TimeValue) return value.iso();
    if (value instanceof LazyObject) return this.write(value.settled(), depth);
    if (value instanceof Entry) return this.write(TableMap.of([value]), depth);
    throw new RunError(
      `The result holds ${describe(value)}. A script can give only texts, numbers, booleans, lists and maps.`,
    );
  }

  private writeContainer(container: Collection | MapValue, depth: number): Editable {
    if (depth > this.nestingLimit) {
      throw new Halt(`The result holds itself, or is nested deeper than the limit of ${this.nestingLimit} levels.`);
    }
    if (isData(container)) return this.writePlace(container.source, container.draft, depth);
    if (container instanceof Collection) return this.writeItems(container.items(), depth);
    return editableObject(container.toObject((value) => this.write(value, depth)));
  }

  private writeItems(items: readonly GroovyValue[], depth: number): Editable {
    return editableList(items.map((item) => this.write(item, depth)));
  }

  private writePlace(source: Value, draft: Draft | undefined, depth: number): Editable {
    if (!draft || !isContainer(source)) return source;
    this.patches ??= new Map();
    const patch =
      this.patches.get(draft) ??
      (isList(source) ? this.writeList(source, draft, depth) : this.writeMap(source, draft, depth));
    this.patches.set(draft, patch);
    return patch;
  }

  private writeList(source: ValueList, draft: Draft, depth: number): Editable {
    if (draft.copy) return this.writeItems(draft.copy, depth);
    return new Patch(
      source,
      this.changesOf(source, draft, depth),
      draft.appended?.map((item) => this.write(item, depth)),
    );
  }

  private writeMap(source: ValueObject, draft: Draft, depth: number): Editable {
    const changes = this.changesOf(source, draft, depth);
    const added = [...(draft.added ?? [])];
    // A key that was removed and put back has moved to the end, which one patch cannot say.
    const hasMoved = added.some(([name]) => changes.has(name));
    const all = hasMoved ? withSourceFirst(source, changes) : changes;
    for (const [name, value] of added) all.set(name, this.write(value, depth));
    return new Patch(hasMoved ? {} : source, all);
  }

  private changesOf(source: ValueList | ValueObject, draft: Draft, depth: number): Map<string, Change> {
    const changes = new Map<string, Change>();
    for (const [key, child] of draft.children ?? []) {
      const step = String(key);
      if (!draft.replaced?.has(key)) changes.set(step, this.writePlace(readStep(source, step), child, depth + 1));
    }
    for (const [key, value] of draft.replaced ?? [])
      changes.set(String(key), value === REMOVED ? value : this.write(value, depth));
    return changes;
  }
}

/** Every entry that is left of the source, changed or not. */
function withSourceFirst(source: ValueObject, changes: ReadonlyMap<string, Change>): Map<string, Change> {
  const all = new Map<string, Change>([...Object.entries(source), ...changes]);
  for (const [name, change] of changes) if (change === REMOVED) all.delete(name);
  return all;
}
