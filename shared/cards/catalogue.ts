// Every card, by family, in the order of the palette.

import { getKey } from '../values/value.ts';
import { action } from './connector/action.ts';
import { CONTROL_CARDS } from './control/family.ts';
import { DATE_CARDS } from './date/family.ts';
import type { CardDefinition, Field, FlowField, WrittenCard } from './definition.ts';
import { FORMAT_CARDS } from './format/family.ts';
import { request } from './http/request.ts';
import { LIST_CARDS } from './list/family.ts';
import { NUMBER_CARDS } from './number/family.ts';
import { OBJECT_CARDS } from './object/family.ts';
import { RECORD_CARDS } from './record/family.ts';
import { run } from './script/run.ts';
import { TEXT_CARDS } from './text/family.ts';

export type FamilyName =
  'http' | 'list' | 'object' | 'control' | 'text' | 'number' | 'date' | 'format' | 'script' | 'record' | 'connector';

export interface Family {
  readonly name: FamilyName;
  readonly title: string;
  readonly cards: readonly CardDefinition[];
}

export const FAMILIES: readonly Family[] = [
  { name: 'http', title: 'HTTP', cards: [request] },
  { name: 'list', title: 'List', cards: LIST_CARDS },
  { name: 'object', title: 'Object', cards: OBJECT_CARDS },
  { name: 'control', title: 'Control', cards: CONTROL_CARDS },
  { name: 'text', title: 'Text', cards: TEXT_CARDS },
  { name: 'number', title: 'Number', cards: NUMBER_CARDS },
  { name: 'date', title: 'Date', cards: DATE_CARDS },
  { name: 'format', title: 'JSON, CSV and XML', cards: FORMAT_CARDS },
  { name: 'script', title: 'Script', cards: [run] },
  { name: 'record', title: 'Records', cards: RECORD_CARDS },
  { name: 'connector', title: 'Connectors', cards: [action] },
];

export const CARDS: readonly CardDefinition[] = FAMILIES.flatMap(({ cards }) => cards);

const BY_BRICK = new Map(CARDS.map((definition) => [definition.brick, definition]));

export function findCard(brick: string): CardDefinition | undefined {
  return BY_BRICK.get(brick);
}

const tailored = new WeakMap<WrittenCard, CardDefinition>();

/** With the fields that this very card has. `undefined` for an unknown brick. */
export function definitionOf(card: WrittenCard & { readonly brick: string }): CardDefinition | undefined {
  const general = findCard(card.brick);
  if (!general?.tailor) return general;
  const own = tailored.get(card) ?? general.tailor(card);
  tailored.set(card, own);
  return own;
}

export function familyOf(definition: CardDefinition | undefined): Family | undefined {
  return FAMILIES.find(({ cards }) => cards.some(({ brick }) => brick === definition?.brick));
}

/** `undefined` for a field that the user added. */
export function fieldOf(definition: CardDefinition | undefined, name: string): Field | undefined {
  return definition && getKey(definition.inputs, name);
}

export function childFlowFields(definition: CardDefinition | undefined): readonly [string, FlowField][] {
  const fields: [string, FlowField][] = [];
  for (const [name, field] of Object.entries(definition?.inputs ?? {})) {
    if (field.kind === 'flow') fields.push([name, field]);
  }
  return fields;
}

export function isRequired(field: Field): boolean {
  if (field.kind === 'flow') return !field.isOptional;
  return field.kind === 'script' || field.fallback === undefined;
}
