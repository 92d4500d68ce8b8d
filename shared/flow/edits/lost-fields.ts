// A choice such as an HTTP card's paging decides which fields its card has.
import type { ValueObject } from '../../values/value.ts';
import type { Flow } from '../flow.ts';
import { cardAt, updateCard } from './update.ts';

/** Drops what a card says of the inputs and outputs that an edit has taken from it, which would be errors now. */
export function withoutLostFields(before: Flow, after: Flow, key: string): Flow {
  const had = cardAt(before, key).definition;
  if (!had?.tailor || had.added || had.addedOutputs) return after;
  const { card, definition: has = had } = cardAt(after, key);
  const kept = (side: 'inputs' | 'outputs'): ValueObject => {
    const isLost = (name: string): boolean => Object.hasOwn(had[side], name) && !Object.hasOwn(has[side], name);
    return Object.fromEntries(Object.entries(card[side] ?? {}).filter(([name]) => !isLost(name)));
  };
  if (has === had) return after;
  return updateCard(after, key, () => ({
    ...card,
    inputs: kept('inputs'),
    ...(card.outputs && { outputs: kept('outputs') }),
  }));
}
