// A card that calls a flow by name passes its other inputs to it. They are worked out for each item.
import { childFlowFields, fieldOf } from '../cards/catalogue.ts';
import { readChildInput } from './input.ts';
import { keyOf, loopNames, type PlacedCard, type Viewpoint } from './outline.ts';

export interface NamedCall {
  /** The inputs that make the called flow's `input`. */
  readonly arguments: readonly string[];
  /** They see what an inline child flow's first card would. */
  readonly viewpoint: Viewpoint;
}

/** @param input Which child flow, for a card that has several. The first that is called by name, if left out. */
export function namedCall(placed: PlacedCard, input?: string): NamedCall | undefined {
  const { card, definition } = placed;
  const call = childFlowFields(definition).find(
    ([name]) => name === (input ?? name) && readChildInput(card.inputs[name]).form === 'named',
  );
  if (!call) return undefined;
  const [name, field] = call;
  const owner = { card: placed, field: name };
  const frame = { key: keyOf(placed.key, name), owner, names: loopNames(field, card.item), cards: [], byId: new Map() };
  return {
    arguments: Object.keys(card.inputs).filter((given) => !fieldOf(definition, given)),
    viewpoint: { frame, index: 0 },
  };
}
