// Edits are pure functions from a flow to a flow, and share every part that they do not change.
// All that touch cards go through the two functions here.
import type { Card, Flow } from '../flow.ts';
import { readChildInput, writeChildInput } from '../input.ts';
import { type Frame, outlineOf, type PlacedCard } from '../outline.ts';

/** An edit that cannot be made. Its message tells the user why. */
export class EditRefused extends Error {}

/** The key of a card with a repeated id depends on its place, so it would not survive a move. */
export function repeatedId(id: string): EditRefused {
  return new EditRefused(`Two cards are called "${id}". Rename one of them first.`);
}

export function cardAt(flow: Flow, key: string): PlacedCard {
  const placed = outlineOf(flow).cards.get(key);
  if (!placed) throw new EditRefused('That card is no longer in the flow.');
  return placed;
}

/** The empty key stands for the flow's own cards, also in a helper. */
export function frameAt(flow: Flow, key: string): Frame {
  const { root, frames } = outlineOf(flow);
  const frame = key === '' ? root : frames.get(key);
  if (!frame) throw new EditRefused('That frame is no longer in the flow.');
  return frame;
}

export function updateFrame(flow: Flow, key: string, change: (cards: readonly Card[]) => readonly Card[]): Flow {
  const { owner } = frameAt(flow, key);
  if (!owner) return { ...flow, cards: change(flow.cards) };
  return updateCard(flow, owner.card.key, (card) => {
    const raw = card.inputs[owner.field];
    const child = readChildInput(raw);
    const cards = change(child.form === 'inline' ? child.cards : []);
    return { ...card, inputs: { ...card.inputs, [owner.field]: writeChildInput(raw, cards) } };
  });
}

export function updateCard(flow: Flow, key: string, change: (card: Card) => Card): Flow {
  const { frame, index, card } = cardAt(flow, key);
  return updateFrame(flow, frame.key, (cards) => cards.with(index, change(card)));
}
