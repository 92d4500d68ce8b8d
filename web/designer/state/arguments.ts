// What a card passes under headers: to a flow that it calls, or to its action.
import { fieldOf } from '#shared/cards/catalogue.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import { isAlwaysRequired, typeOfParameter } from '#shared/connectors/parameters.ts';
import { partsOf } from '#shared/flow/edits/parts.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { type Attribute, type HeaderSchema, hasFields } from '#shared/types/header-schema.ts';
import { actionOf } from './action.ts';

/** The schema's attributes. A header also has the fields that the card gives it and the schema lacks. */
export function argumentsOf(placed: PlacedCard, schema: HeaderSchema | undefined): readonly Attribute[] {
  // A name that the card has a field for is the card's own, and is not passed on.
  const passed = (schema?.attributes ?? []).filter(({ name }) => !fieldOf(placed.definition, name));
  return passed.map((top) => (hasFields(top) ? withGivenFields(placed, top) : top));
}

/** An action's objects as headers, so that a wire can reach one field. Among several, an unused one stays one port. */
export function objectParametersOf(placed: PlacedCard): readonly Attribute[] {
  const { card, definition } = placed;
  const objects = (actionOf(card)?.inputParameters ?? []).filter(
    ({ name, dataType, properties }) => dataType === 'object' && properties?.length && fieldOf(definition, name),
  );
  return objects.flatMap((parameter) => {
    const { name, properties = [] } = parameter;
    const isInUse = isAlwaysRequired(parameter) || Object.hasOwn(card.inputs, name);
    if (!isInUse && objects.length > 1) return [];
    return withGivenFields(placed, { name, attributes: properties.map((inner) => attributeOf(inner, isInUse)) });
  });
}

function attributeOf(parameter: Parameter, isInUse: boolean): Attribute {
  const { name: type, list: collection } = typeOfParameter(parameter);
  return { name: parameter.name, type, collection, required: isInUse && isAlwaysRequired(parameter) };
}

function withGivenFields(placed: PlacedCard, header: Attribute): Attribute {
  const declared = header.attributes ?? [];
  const others = Object.keys(partsOf(placed, header.name) ?? {})
    .filter((name) => !declared.some((field) => field.name === name))
    .map((name): Attribute => ({ name, type: '*' }));
  return { ...header, attributes: [...declared, ...others] };
}
