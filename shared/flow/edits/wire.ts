// A wire is a reference in an input. These edits make one.

import { fieldOf, isRequired } from '../../cards/catalogue.ts';
import { lonePath } from '../../script/lone-path.ts';
import type { HeaderSchema } from '../../types/header-schema.ts';
import { sameContent } from '../../values/compare.ts';
import type { Path } from '../../values/path.ts';
import type { Flow } from '../flow.ts';
import { holdsReferences } from '../input.ts';
import { namedCall } from '../named-call.ts';
import type { PlacedCard } from '../outline.ts';
import { inputOf } from '../references.ts';
import { freeName } from './add.ts';
import { freeFieldName } from './fields.ts';
import { setInput } from './inputs.ts';
import { inputAt, setPart } from './parts.ts';
import { type Outlet, reach } from './reach.ts';
import { cardAt, EditRefused } from './update.ts';
import { nameAfter, withReference } from './with-reference.ts';

export function wire(flow: Flow, outlet: Outlet, key: string, field: string): Flow {
  const placed = cardAt(flow, key);
  const before = inputOf(placed, field);
  if (!holdsReferences(before)) return wire(flow, outlet, key, variableFor(placed, outlet.path));
  const after = withReference(before, outlet.path);
  // An added field of a named call sees the loop names, so the field must exist before its scope is judged.
  const declared = Object.hasOwn(placed.card.inputs, field) ? flow : setInput(flow, key, field, before);
  const reached = reach(declared, outlet, key, field);
  return after === before ? reached : setInput(reached, key, field, after);
}

/** @param place An input's name, or a header and its field. */
export function wireAt(flow: Flow, outlet: Outlet, key: string, place: Path): Flow {
  const [name = '', part] = place;
  if (part === undefined) return wire(flow, outlet, key, name);
  const before = inputAt(cardAt(flow, key), place) ?? { form: 'value', value: null };
  const after = withReference(before, outlet.path);
  return reach(after.form === 'value' ? setPart(flow, key, name, part, after.value) : flow, outlet, key, name);
}

/** For a wire that was dropped on a card and on none of its ports: a new field, or else the first missing input. */
export function fieldForWire(placed: PlacedCard, path: Path, called?: HeaderSchema): string {
  const missing = firstMissingInput(placed);
  // Numbered fields are filled in their order.
  const isNew = takesAddedFields(placed, called) && !(missing && placed.definition?.added?.stem);
  const field = isNew ? newFieldName(placed, path) : missing;
  if (field === undefined) throw new EditRefused(`Drop the wire on one of the inputs of "${placed.card.id}".`);
  return field;
}

/** @param called The input schema of the flow that the card calls by name, if that has one. */
export function takesAddedFields(placed: PlacedCard, called?: HeaderSchema): boolean {
  if (namedCall(placed)) return !called || called.extensible === true;
  const { added, takes } = placed.definition ?? {};
  return takes ? takes.extensible === true : added !== undefined;
}

/** The added field that hands a value to a card's script: one that holds it already, or else a new one. */
export function variableFor(placed: PlacedCard, path: Path): string {
  const added = Object.keys(placed.card.inputs).filter((name) => !fieldOf(placed.definition, name));
  const holder = added.find((name) => sameContent(lonePath(inputOf(placed, name)), path));
  return holder ?? newFieldName(placed, path);
}

export function newFieldName(placed: PlacedCard, path: Path): string {
  const { added, inputs = {} } = placed.definition ?? {};
  if (added?.namedBy === 'index' || added?.stem !== undefined) return freeFieldName(placed);
  const taken = new Set([...Object.keys(placed.card.inputs), ...Object.keys(inputs)]);
  return freeName(added?.namedBy === 'variable' ? asVariable(nameAfter(path)) : nameAfter(path), taken);
}

/** `new list` gives `newList`. */
function asVariable(name: string): string {
  const joined = name.replace(/\W+(\w?)/g, (_gap, letter: string) => letter.toUpperCase());
  return /^[A-Za-z_]/.test(joined) ? joined : `value${joined}`;
}

function firstMissingInput({ card, definition }: PlacedCard): string | undefined {
  return Object.entries(definition?.inputs ?? {}).find(
    ([name, field]) => field.kind === 'value' && isRequired(field) && !Object.hasOwn(card.inputs, name),
  )?.[0];
}
