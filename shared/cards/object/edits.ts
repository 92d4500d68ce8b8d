// Edits at a path. Each gives a patch, so that a memo is changed without a copy.
import type { Budget } from '../../runtime/budget.ts';
import { RunError } from '../../runtime/errors.ts';
import { type Editable, Patch, REMOVED, readEditable } from '../../values/patch.ts';
import { indexOfStep, type Path } from '../../values/path.ts';
import { isContainer, isList } from '../../values/value.ts';
import { allowDepth } from '../nesting.ts';

export function valueAt(from: Editable, path: Path): Editable {
  return path.reduce(readEditable, from);
}

/** Whether the path ends at a key or an index that is there, even if it holds `null`. */
export function hasValueAt(from: Editable, path: Path): boolean {
  const step = path.at(-1);
  const owner = valueAt(from, path.slice(0, -1));
  if (step === undefined || !(owner instanceof Patch || isContainer(owner))) return false;
  const { base, changes, length } = Patch.over(owner);
  if (isList(base)) return indexOfStep(step) >= 0 && indexOfStep(step) < length;
  return changes.has(step) ? changes.get(step) !== REMOVED : Object.hasOwn(base, step);
}

/** What stands in the way and is neither an object nor a list gives way to an object. */
export function withValueAt(target: Editable, path: Path, value: Editable, budget: Budget, depth = 0): Editable {
  const step = path[depth];
  if (step === undefined) return value;
  allowDepth(depth, budget);
  const patch = readyFor(Patch.over(target), step);
  if (isList(patch.base)) {
    const index = indexOfStep(step);
    if (index < 0) throw new RunError(`The path meets a list at "${step}", which is not an index.`);
    budget.allowItems(index + 1);
  }
  return patch.with(step, withValueAt(patch.child(step), path, value, budget, depth + 1));
}

/** An item of a list leaves a gap of `null`, so that the others keep their indexes. */
export function withoutValueAt(target: Editable, path: Path, budget: Budget): Editable {
  const step = path.at(-1);
  if (step === undefined || !hasValueAt(target, path)) return target;
  const way = path.slice(0, -1);
  const owner = Patch.over(valueAt(target, way));
  return withValueAt(target, way, isList(owner.base) ? owner.with(step, null) : withoutKey(owner, step), budget);
}

/** A key that was removed and is put back goes to the end, which one patch cannot say. */
export function readyFor(patch: Patch, key: string): Patch {
  return patch.changes.get(key) === REMOVED ? Patch.over(patch.force()) : patch;
}

function withoutKey({ base, changes }: Patch, key: string): Patch {
  const rest = new Map(changes);
  if (Object.hasOwn(base, key)) rest.set(key, REMOVED);
  else rest.delete(key);
  return new Patch(base, rest);
}
