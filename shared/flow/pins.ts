// A pin stands on its card, and so follows every edit. The engine never looks there: only a run that is handed pins has any.
import type { ValueObject } from '../values/value.ts';
import type { Flow } from './flow.ts';
import { openHelper } from './open-helper.ts';
import { outlineOf, type PlacedCard } from './outline.ts';

/** The outputs of cards, by their keys. */
export type Pins = Readonly<Record<string, ValueObject>>;

/** Those of the flow and of its helpers. */
export function pinsOf(flow: Flow): Pins {
  const sheets = [flow, ...(flow.flows ?? []).flatMap(({ name }) => openHelper(flow, name) ?? [])];
  const cards = sheets.flatMap((sheet) => [...outlineOf(sheet).cards.values()]);
  return Object.fromEntries(
    cards.flatMap((placed) => (placed.card.pin && canBePinned(placed) ? [[placed.key, placed.card.pin]] : [])),
  );
}

/** A card without outputs is there for what it does, such as ending its flow. */
export function canBePinned({ definition }: PlacedCard): boolean {
  return Object.keys(definition?.outputs ?? {}).length > 0;
}
