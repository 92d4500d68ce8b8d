// What may follow what in a dot walk, and the errors that say so. The checker raises the same ones before a run.

import { type Form, type FormField, fieldNamed, isMultiple } from '../../../records/form.ts';
import { RunError } from '../../../runtime/errors.ts';
import { constantText, type Node, type NodeOf } from '../syntax/tree.ts';

/** Where a walk stands, whatever its records are. */
export interface Stop {
  readonly form: Form;
  /** The reference that led here. `undefined` for one record: the first, a found one, or a closure's. */
  readonly via: FormField | undefined;
  /** It is the `_(…)` itself. */
  readonly isEntry: boolean;
}

export const ENTRY_KEYS = ['pbcToken', 'formEntityToken', 'id'] as const;
const FILTERING_FUNCTIONS: ReadonlySet<string> = new Set(['_filter', '_findOne', '_exists', '_notExists']);
export const WALK_FUNCTIONS: ReadonlySet<string> = new Set(['_resolve', ...FILTERING_FUNCTIONS]);

const ENTRY = '_() takes a map with pbcToken, formEntityToken and id';

/** @throws RunError */
export function fieldAfter({ form, via }: Pick<Stop, 'form' | 'via'>, token: string): FormField {
  if (!via || !isMultiple(via)) return fieldNamed(form, token);
  const many = via.token;
  throw new RunError(
    `"${many}" refers to several records, so .${token} cannot follow it. Pick one with ${many}._findOne { … }.${token}, ` +
      `or take a list with ${many}._filter { … }*.${token} or ${many}._resolve()*.${token}.`,
  );
}

export function entryIsNoMap(described: string): RunError {
  return new RunError(`${ENTRY}, but it got ${described}.`);
}

export function entryLacks(keys: readonly string[]): RunError {
  return new RunError(`${ENTRY}, but this one has no ${keys.join(' and no ')}.`);
}

export function functionAtEntry(form: Form): RunError {
  return new RunError(
    `Only a field can follow _(…), such as .${someField(form)}. The Get record card gives a whole record.`,
  );
}

export function functionAfterEnd(name: string, className: string): RunError {
  return new RunError(
    `${name} must follow a reference field of a dot walk, but it follows a ${className}. ` +
      'A walk has ended at a basic field, at _filter and at _resolve. On a list, write findAll, find or any.',
  );
}

export function existsOnBasic({ token }: FormField): RunError {
  return new RunError(`"${token}" is no reference, so it has no _exists. Write ${token}._notBlank().`);
}

export function referenceTested({ token }: FormField): RunError {
  return new RunError(
    `"${token}" is a reference, and cannot be tested itself. Write ${token}._exists { it.id == … }, or ${token}._exists().`,
  );
}

export function unfinished({ form, via, isEntry }: Stop): RunError {
  const end = via && isMultiple(via) ? '._filter { … }' : `a field such as .${someField(form)}`;
  const others = isEntry ? '' : ', with ._resolve() or with ._exists()';
  return new RunError(`The walk to "${via?.token ?? form.token}" is no value yet. End it with ${end}${others}.`);
}

function someField({ fields }: Form): string {
  return fields[0]?.token ?? 'id';
}

/** The closure of a `_filter` and its kin. */
export function filterOf(node: Node): NodeOf<'closure'> | undefined {
  if (node.kind !== 'methodCall' || !FILTERING_FUNCTIONS.has(constantText(node.name) ?? '')) return undefined;
  return node.args.find((arg) => arg.kind === 'closure');
}
