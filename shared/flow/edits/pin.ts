import type { ValueObject } from '../../values/value.ts';
import type { Flow } from '../flow.ts';
import { canBePinned } from '../pins.ts';
import { cardAt, EditRefused, updateCard } from './update.ts';

export function pinCard(flow: Flow, key: string, pin: ValueObject): Flow {
  const placed = cardAt(flow, key);
  if (!canBePinned(placed)) throw new EditRefused(`"${placed.card.id}" has no outputs to pin.`);
  return updateCard(flow, key, (card) => ({ ...card, pin }));
}

export function unpinCard(flow: Flow, key: string): Flow {
  return updateCard(flow, key, ({ pin: _pin, ...card }) => card);
}
