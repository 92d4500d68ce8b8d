// Edits of one input of a card.
import { fieldOf } from '../../cards/catalogue.ts';
import type { Flow } from '../flow.ts';
import { type Input, writeInput } from '../input.ts';
import { cardAt, updateCard } from './update.ts';

export function setInput(flow: Flow, key: string, field: string, input: Input): Flow {
  return updateCard(flow, key, (card) => ({ ...card, inputs: { ...card.inputs, [field]: writeInput(input) } }));
}

export function removeInput(flow: Flow, key: string, field: string): Flow {
  return updateCard(flow, key, (card) => {
    const { [field]: _removed, ...inputs } = card.inputs;
    return { ...card, inputs };
  });
}

/** `setInput` for a choice that decides which fields the card has. The inputs of fields that are gone go too. */
export function chooseInput(flow: Flow, key: string, field: string, input: Input): Flow {
  const chosen = setInput(flow, key, field, input);
  const before = cardAt(flow, key);
  const { definition } = cardAt(chosen, key);
  return Object.keys(before.card.inputs)
    .filter((name) => fieldOf(before.definition, name)?.kind === 'value' && !fieldOf(definition, name))
    .reduce((edited, name) => removeInput(edited, key, name), chosen);
}
