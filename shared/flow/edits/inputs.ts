// Edits of one input of a card.
import type { Flow } from '../flow.ts';
import { type Input, writeInput } from '../input.ts';
import { updateCard } from './update.ts';

export function setInput(flow: Flow, key: string, field: string, input: Input): Flow {
  return updateCard(flow, key, (card) => ({ ...card, inputs: { ...card.inputs, [field]: writeInput(input) } }));
}

export function removeInput(flow: Flow, key: string, field: string): Flow {
  return updateCard(flow, key, (card) => {
    const { [field]: _removed, ...inputs } = card.inputs;
    return { ...card, inputs };
  });
}
