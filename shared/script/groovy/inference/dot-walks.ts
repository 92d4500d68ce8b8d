// Follows a dot walk from form to form. Past a step that cannot be taken all is unknown, so a mistake is reported once.
import { findField, isMultiple, isReference, keyOfForm } from '../../../records/form.ts';
import { type Stop, WALK_FUNCTIONS } from '../records/rules.ts';
import { constantText, type Expression } from '../syntax/tree.ts';
import type { Context, Unit, WalkEntry } from './context.ts';
import { callClosure } from './routines.ts';
import {
  ANY,
  type Argument,
  BOOLEAN,
  isSampled,
  NEVER,
  stopOf,
  type Token,
  type Type,
  unionOf,
  type Variant,
  withoutNull,
} from './type.ts';

export const TOKEN_KEYS = ['pbcToken', 'formEntityToken'] as const;
export type TokenKey = (typeof TOKEN_KEYS)[number];

/** `undefined` unless the entry can hold only one text under this key. */
export function tokenIn({ node, type }: WalkEntry, key: TokenKey, { forms, heap }: Unit): Token | undefined {
  if (!forms) return undefined;
  const last = lastWritten(node, key);
  const text = constantText(last);
  const held =
    text === undefined ? unionOf(withoutNull(type), (map) => heap.valueAt(map, key)) : forms.typeOfText(text, last);
  const tokens = withoutNull(held).map((variant) => forms.tokenOf(variant));
  const [first] = tokens;
  if (!first || tokens.some((token) => token?.text !== first.text)) return undefined;
  return { ...first, isSampled: tokens.some((token) => token?.isSampled) };
}

/** In `data + [formEntityToken: 'task']` the right side wins, which a type does not say. */
function lastWritten(node: Expression, key: TokenKey): Expression | undefined {
  if (node.kind === 'binary' && node.operator === '+') return lastWritten(node.right, key);
  if (node.kind !== 'map') return undefined;
  const last = node.entries.findLast((entry) => (constantText(entry.key) ?? key) === key);
  return constantText(last?.key) === key ? last?.value : undefined;
}

/** `undefined` where the form is not known. */
export function enterWalk(entry: WalkEntry, unit: Unit): Type | undefined {
  const [group, name] = TOKEN_KEYS.map((key) => tokenIn(entry, key, unit));
  if (!group || !name) return undefined;
  const form = unit.forms?.all.get(keyOfForm({ pbcToken: group.text, token: name.text }));
  return form && unit.forms?.walkAt({ form, via: undefined, isEntry: true }, group.isSampled || name.isSampled);
}

/** @param token Left out if it is computed. */
export function readField(walk: Variant, token: string | undefined, { heap, unit: { forms } }: Context): Type {
  const stop = stopOf(walk);
  if (!forms || !stop || token === undefined || (stop.via && isMultiple(stop.via))) return ANY;
  const field = findField(stop.form, token);
  if (!field) return ANY;
  if (!isReference(field)) return heap.typeOfData(forms.fieldOf(stop.form, field, isSampled(walk)));
  const form = forms.all.get(keyOfForm({ pbcToken: stop.form.pbcToken, token: field.source ?? '' }));
  return form ? forms.walkAt({ form, via: field, isEntry: false }, isSampled(walk)) : ANY;
}

/** `undefined` for any other call, and where the form is not known. The library's rows answer for those. */
export function callWalkFunction(
  walk: Variant,
  name: string,
  [test]: readonly Argument[],
  context: Context,
): Type | undefined {
  const { forms, heap } = context.unit;
  const stop = stopOf(walk);
  if (!forms || !stop || !WALK_FUNCTIONS.has(name)) return undefined;
  const one: Stop = { form: stop.form, via: undefined, isEntry: false };
  const record = forms.walkAt(one, isSampled(walk));
  callClosure(test?.type ?? NEVER, [record], context);
  if (name === '_findOne') return record;
  if (name === '_exists' || name === '_notExists') return BOOLEAN;
  return withoutNull(heap.typeOfData(forms.listOf(stop.form, isSampled(walk))));
}
