import { after } from '../../runtime/step.ts';
import { mismatch } from '../../types/convert.ts';
import { single } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { dictionaryShape, TEXT } from '../../types/shape.ts';
import { stepInto } from '../../types/shape-steps.ts';
import { force } from '../../values/patch.ts';
import { toText } from '../../values/text.ts';
import { isContainer, isObject, type Value } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { concurrencyField, containerField, flowField } from '../fields.ts';

type Entry = readonly [key: string, value: Value];

export const map = defineCard({
  brick: 'object.map',
  title: 'Map object',
  help: 'Runs a child flow for each key, and makes an object of the key and value that each run returns.',
  defaultId: 'byKey',
  keywords: 'loop each keys values groups transform',
  inputs: {
    object: containerField('The object to go through. A list is keyed by index.'),
    flo: flowField('Ends in a Return card with the fields key and value.', ['key', 'value']),
    concurrency: concurrencyField(),
  },
  outputs: { output: { type: single('object'), help: 'The returned values, under the returned keys.' } },
  example: {
    inputs: {
      object: { FR: 'France' },
      flo: [{ id: 'pair', brick: 'control.return', inputs: { key: '{{value}}', value: '{{key}}' } }],
    },
    gives: { France: 'FR' },
  },
  infer: ({ object, flo }) => ({
    output: dictionaryShape(stepInto(flo({ key: TEXT, value: itemOf(object.shape) }), 'value')),
  }),
  run({ object, flo, concurrency }) {
    const entries: readonly Entry[] = Object.entries(force(object) ?? {});
    const results = new Array<Entry | undefined>(entries.length);
    const loop = flo.each({
      count: entries.length,
      concurrency,
      values: { key: (index) => entries[index]?.[0] ?? null, value: (index) => entries[index]?.[1] ?? null },
      take(result, index) {
        if (result !== undefined) results[index] = toEntry(force(result), `for the key "${entries[index]?.[0]}"`);
      },
    });
    return after(loop, () => ({ output: Object.fromEntries(results.filter((entry) => entry !== undefined)) }));
  },
});

function toEntry(result: Value, place: string): Entry {
  if (!isObject(result) || result.key === undefined || result.value === undefined) {
    throw mismatch(`The child flow's result ${place}`, 'an object with key and value, as a Return card gives', result);
  }
  if (result.key === null || isContainer(result.key)) throw mismatch(`The key returned ${place}`, 'text', result.key);
  return [toText(result.key), result.value];
}
