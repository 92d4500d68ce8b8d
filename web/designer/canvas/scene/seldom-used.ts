// The ports that a card tucks away behind its "more" row.
import { childFlowFields, fieldOf, isRequired } from '#shared/cards/catalogue.ts';
import type { Field } from '#shared/cards/definition.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { isActionCard } from '../../state/action.ts';
import type { PortRow } from './rows.ts';

/** The outputs that some reference uses, each with those of its fields that one does. */
export type WiredOutputs = ReadonlyMap<string, readonly string[]>;

const FEW_OUTPUTS = 3;
const FEW_FIELDS = 5;

/** Optional and unset, and neither the choice that shapes what the card does nor the start of a loop value. */
export function isSeldomSet({ card, definition }: PlacedCard, name: string): boolean {
  const field = fieldOf(definition, name);
  if (field?.kind !== 'value' || isRequired(field) || Object.hasOwn(card.inputs, name)) return false;
  const startsLoopValue = childFlowFields(definition).some(([, { names }]) => names.includes(name));
  const isMainChoice = !isActionCard(card) && Object.values(definition?.inputs ?? {}).find(isOptionalChoice) === field;
  return !startsLoopValue && !isMainChoice;
}

function isOptionalChoice(field: Field): boolean {
  return field.kind === 'value' && !isRequired(field) && (field.choices?.length ?? 0) >= 2;
}

/** The first output and those of open type carry the substance; the rest describe it. An action's are all its own. */
export function outputsAside(
  { card, definition }: PlacedCard,
  outputs: readonly PortRow[],
  wired: WiredOutputs,
): readonly PortRow[] {
  if (!definition || definition.addedOutputs || outputs.length <= FEW_OUTPUTS) return [];
  return outputs
    .slice(isActionCard(card) ? FEW_FIELDS : 1)
    .filter(({ name }) => definition.outputs[name]?.type.name !== '*' && !wired.has(name));
}

/** Of the rows of a header schema: under each header, the unused fields after the first few. */
export function fieldsAside(rows: readonly PortRow[], wired?: WiredOutputs): readonly PortRow[] {
  let count = 0;
  return rows.filter(({ isHeader, written, name, path: [header = ''] }) => {
    count = isHeader ? 0 : count + 1;
    return count > FEW_FIELDS && !written && !wired?.get(header)?.includes(name);
  });
}
