// Edits of a card's `outputs`: the types that it declares, and the outputs that users add.
import type { FieldType } from '../../types/field-type.ts';
import { type ValueObject, withKeyRenamed } from '../../values/value.ts';
import type { Flow } from '../flow.ts';
import { writeType } from '../input.ts';
import { followOutput } from './rename.ts';
import { cardAt, EditRefused, updateCard } from './update.ts';

/** Without a type, the output is inferred again. */
export function declareOutput(flow: Flow, key: string, name: string, type: FieldType | undefined): Flow {
  if (!type && !cardAt(flow, key).definition?.addedOutputs) return removeOutput(flow, key, name);
  return updateOutputs(flow, key, (outputs) => ({ ...outputs, [name]: writeType(type) }));
}

export function addOutput(flow: Flow, key: string, name: string): Flow {
  checkOutputName(flow, key, name);
  return declareOutput(flow, key, name, undefined);
}

/** References to it follow, and so does the card's pin. */
export function renameOutput(flow: Flow, key: string, from: string, to: string): Flow {
  checkOutputName(flow, key, to);
  const renamed = updateOutputs(followOutput(flow, key, from, to), key, (outputs) => withKeyRenamed(outputs, from, to));
  return updateCard(renamed, key, (card) => (card.pin ? { ...card, pin: withKeyRenamed(card.pin, from, to) } : card));
}

export function removeOutput(flow: Flow, key: string, name: string): Flow {
  return updateOutputs(flow, key, ({ [name]: _removed, ...others }) => others);
}

function checkOutputName(flow: Flow, key: string, name: string): void {
  if (name.trim() === '') throw new EditRefused('An output needs a name.');
  if (Object.hasOwn(cardAt(flow, key).card.outputs ?? {}, name)) {
    throw new EditRefused(`The card already has an output "${name}".`);
  }
}

function updateOutputs(flow: Flow, key: string, change: (outputs: ValueObject) => ValueObject): Flow {
  return updateCard(flow, key, ({ outputs: before = {}, ...card }) => {
    const outputs = change(before);
    return Object.keys(outputs).length > 0 ? { ...card, outputs } : card;
  });
}
