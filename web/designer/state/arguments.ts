// What a card passes to a flow that it calls, by that flow's input schema.
import { fieldOf } from '#shared/cards/catalogue.ts';
import { partsOf } from '#shared/flow/edits/parts.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { type Attribute, type HeaderSchema, hasFields } from '#shared/types/header-schema.ts';

/** The schema's attributes. A header also has the fields that the card gives it and the schema lacks. */
export function argumentsOf(placed: PlacedCard, schema: HeaderSchema | undefined): readonly Attribute[] {
  // A name that the card has a field for is the card's own, and is not passed on.
  const passed = (schema?.attributes ?? []).filter(({ name }) => !fieldOf(placed.definition, name));
  return passed.map((top) => {
    if (!hasFields(top)) return top;
    const declared = top.attributes ?? [];
    const others = Object.keys(partsOf(placed, top.name) ?? {})
      .filter((name) => !declared.some((field) => field.name === name))
      .map((name): Attribute => ({ name, type: '*' }));
    return { ...top, attributes: [...declared, ...others] };
  });
}
