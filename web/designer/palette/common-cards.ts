// The cards of a family that the palette shows until the user asks for all.
import type { Family, FamilyName } from '#shared/cards/catalogue.ts';
import type { CardDefinition } from '#shared/cards/definition.ts';

/** The other families start with their most common cards. */
const PICKED: Partial<Record<FamilyName, readonly string[]>> = {
  list: ['list.filterBy', 'list.map', 'list.groupBy', 'list.reduce', 'list.sum', 'list.sortBy'],
  object: ['object.construct', 'object.map', 'object.get', 'object.set'],
  control: ['control.if', 'control.return', 'control.call', 'control.try'],
};
const FEW = 2;

export function commonCards({ name, cards }: Family): readonly CardDefinition[] {
  const common = cards.filter(({ brick }, index) => PICKED[name]?.includes(brick) ?? index < FEW);
  // A row that stands for a single card takes as much room as the card.
  return common.length < cards.length - 1 ? common : cards;
}
