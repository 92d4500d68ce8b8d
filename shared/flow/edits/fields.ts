// Edits of the fields that users add to a card, and of which child flow a card runs.

import { fieldOf } from '../../cards/catalogue.ts';
import { KEYWORDS } from '../../script/groovy/keywords.ts';
import { isPlainName } from '../../script/walk.ts';
import { indexOfStep } from '../../values/path.ts';
import { withKeyRenamed } from '../../values/value.ts';
import type { Flow } from '../flow.ts';
import { writeChildInput } from '../input.ts';
import type { PlacedCard } from '../outline.ts';
import { renameOutput } from './outputs.ts';
import { cardAt, EditRefused, updateCard } from './update.ts';

/** The name that the next added field gets. */
export function freeFieldName(placed: PlacedCard): string {
  const namedBy = placed.definition?.added?.namedBy;
  if (namedBy === 'index') return String(Math.max(-1, ...Object.keys(placed.card.inputs).map(indexOfStep)) + 1);
  const stem = placed.definition?.added?.stem;
  const word = namedBy === 'variable' ? 'value' : 'field';
  let name = stem === undefined ? word : `${stem} 1`;
  for (let number = 2; isTaken(placed, name); number++) name = stem === undefined ? word + number : `${stem} ${number}`;
  return name;
}

export function addField(flow: Flow, key: string, name: string): Flow {
  checkFieldName(cardAt(flow, key), name);
  return updateCard(flow, key, (card) => ({ ...card, inputs: { ...card.inputs, [name]: null } }));
}

/** The field keeps its place among the others. Where it is an output too, as on a Let card, references follow. */
export function renameField(flow: Flow, key: string, from: string, to: string): Flow {
  if (from === to) return flow;
  const placed = cardAt(flow, key);
  checkFieldName(placed, to);
  const renamed = updateCard(flow, key, (card) => ({ ...card, inputs: withKeyRenamed(card.inputs, from, to) }));
  const givesIt = ({ definition }: PlacedCard): boolean => Object.hasOwn(definition?.outputs ?? {}, from);
  return givesIt(placed) && !givesIt(cardAt(renamed, key)) ? renameOutput(renamed, key, from, to) : renamed;
}

/** Has a card call a flow by name or, without a name, run the cards of a new, empty frame. */
export function setChildFlow(flow: Flow, key: string, field: string, name: string | undefined): Flow {
  return updateCard(flow, key, (card) => {
    return { ...card, inputs: { ...card.inputs, [field]: writeChildInput(card.inputs[field], name ?? []) } };
  });
}

function isTaken({ card, definition }: PlacedCard, name: string): boolean {
  return Object.hasOwn(card.inputs, name) || fieldOf(definition, name) !== undefined;
}

function checkFieldName(placed: PlacedCard, name: string): void {
  const namedBy = placed.definition?.added?.namedBy;
  if (name.trim() === '') throw new EditRefused('A field needs a name.');
  if (namedBy ? isTaken(placed, name) : Object.hasOwn(placed.card.inputs, name)) {
    throw new EditRefused(`The card already has a field "${name}".`);
  }
  if (fieldOf(placed.definition, name)?.kind === 'flow') throw new EditRefused(`"${name}" is the card's child flow.`);
  if (namedBy === 'index' && indexOfStep(name) < 0) {
    throw new EditRefused('An item is named by its index: 0, 1, 2 and so on.');
  }
  if (namedBy === 'variable' && (!isPlainName(name) || KEYWORDS.includes(name))) {
    throw new EditRefused(`"${name}" cannot name a variable. Use letters, digits and _, and no Groovy keyword.`);
  }
}
