import { readJsonText } from '../../formats/read-file.ts';
import { ANY, single } from '../../types/field-type.ts';
import { stringifyJson } from '../../values/json.ts';
import { defineCard } from '../definition.ts';
import { anyField, booleanField, textField } from '../fields.ts';
import { readText } from './reading.ts';

export const parseJsonCard = defineCard({
  brick: 'json.parse',
  title: 'Parse JSON',
  help: 'Reads JSON from a text, with every digit of a long number. JSON Lines give a list.',
  defaultId: 'parsed',
  keywords: 'read decode deserialize jsonl',
  inputs: { text: textField('The JSON.') },
  outputs: { output: { type: ANY, help: 'The value; null for a blank text.' } },
  example: { inputs: { text: '{"ids": [7, 8]}' }, gives: { ids: [7, 8] } },
  run: ({ text }, { budget }) => ({ output: readText(text, (json) => readJsonText(json, budget.limits)) }),
});

export const formatJson = defineCard({
  brick: 'json.format',
  title: 'Format JSON',
  help: 'Writes a value as JSON.',
  defaultId: 'json',
  keywords: 'stringify serialize encode write',
  inputs: {
    value: anyField('The value to write.'),
    indent: booleanField('Whether to write a line for each entry.', false),
  },
  outputs: { text: { type: single('string'), help: 'The JSON.' } },
  example: { inputs: { value: { ids: [7, 8] } }, gives: '{"ids":[7,8]}' },
  run: ({ value, indent }) => ({ text: stringifyJson(value, indent ? 2 : undefined) }),
});
