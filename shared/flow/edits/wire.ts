// A wire is a reference in an input. These edits make one.
import { isRequired } from '../../cards/catalogue.ts';
import { indexOfStep, type Path } from '../../values/path.ts';
import type { Flow } from '../flow.ts';
import { namedCall } from '../named-call.ts';
import type { PlacedCard } from '../outline.ts';
import { inputOf } from '../references.ts';
import { freeName } from './add.ts';
import { setInput } from './inputs.ts';
import { type Outlet, reach } from './reach.ts';
import { cardAt, EditRefused } from './update.ts';
import { nameAfter, withReference } from './with-reference.ts';

export function wire(flow: Flow, outlet: Outlet, key: string, field: string): Flow {
  const placed = cardAt(flow, key);
  const before = inputOf(placed, field);
  const after = withReference(before, outlet.path);
  // An added field of a named call sees the loop names, so the field must exist before its scope is judged.
  const declared = Object.hasOwn(placed.card.inputs, field) ? flow : setInput(flow, key, field, before);
  const reached = reach(declared, outlet, key, field);
  return after === before ? reached : setInput(reached, key, field, after);
}

/** For a wire that was dropped on a card and on none of its ports: a new field, or else the first missing input. */
export function wireToCard(flow: Flow, outlet: Outlet, key: string): Flow {
  const placed = cardAt(flow, key);
  const field = takesAddedFields(placed) ? newFieldName(placed, outlet.path) : firstMissingInput(placed);
  if (field === undefined) throw new EditRefused(`Drop the wire on one of the inputs of "${placed.card.id}".`);
  return wire(flow, outlet, key, field);
}

export function takesAddedFields(placed: PlacedCard): boolean {
  return placed.definition?.added !== undefined || namedCall(placed) !== undefined;
}

function newFieldName({ card, definition }: PlacedCard, path: Path): string {
  const taken = [...Object.keys(card.inputs), ...Object.keys(definition?.inputs ?? {})];
  switch (definition?.added?.namedBy ?? 'key') {
    case 'index':
      return String(Math.max(-1, ...taken.map(indexOfStep)) + 1);
    case 'variable':
      return freeName(asVariable(nameAfter(path)), new Set(taken));
    case 'key':
      return freeName(nameAfter(path), new Set(taken));
  }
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
