import { ANY } from '../../types/field-type.ts';
import { mapValues } from '../../values/value.ts';
import { type CardDefinition, defineCard } from '../definition.ts';

export const letCard: CardDefinition = defineCard({
  brick: 'control.let',
  title: 'Let',
  help: 'Gives names to values. Each field is an output too.',
  defaultId: 'values',
  keywords: 'variable constant assign define name',
  inputs: {},
  added: { help: 'A value to name.', namedBy: 'key' },
  outputs: {},
  example: { inputs: { net: 100, tax: { _script: '100 * 0.2' } }, gives: { net: 100, tax: 20 } },
  tailor: ({ inputs }) => ({
    ...letCard,
    outputs: mapValues(inputs, () => ({ type: ANY, help: 'The input of the same name.' })),
  }),
  infer: (_inputs, { added }) => Object.fromEntries(added),
  run: (_inputs, { added }) => added,
});
