// The cards that run a child flow for every key.
import { after, type Step } from '../../runtime/step.ts';
import { listOf, single } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import { dictionaryShape, listShape, TEXT } from '../../types/shape.ts';
import { stepInto } from '../../types/shape-steps.ts';
import { type Editable, force } from '../../values/patch.ts';
import type { Value } from '../../values/value.ts';
import { type ChildFlow, defineCard } from '../definition.ts';
import { concurrencyField, containerField, flowField, objectField } from '../fields.ts';
import { checkEntry, toEntry } from './entry.ts';

const NAMES = ['key', 'value'] as const;
const OBJECT = containerField('The object to go through. A list is keyed by index.');

export const map = defineCard({
  brick: 'object.map',
  title: 'Map object',
  help: 'Runs a child flow for each key, and makes an object of the key and value that each run returns.',
  defaultId: 'byKey',
  keywords: 'loop each keys values groups transform',
  inputs: {
    object: OBJECT,
    flo: flowField('Ends in a Return card with the fields key and value. A run with no result adds no key.', NAMES),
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
  infer({ object, flo }, card) {
    const value = itemOf(object.shape);
    const result = flo({ key: TEXT, value });
    checkEntry(result, value, card);
    return { output: dictionaryShape(stepInto(result, 'value')) };
  },
  run(inputs) {
    const entries = mapEntries(inputs, (result, key) => (result === null ? undefined : toEntry(force(result), key)));
    return after(entries, (all) => ({ output: Object.fromEntries(all.filter((entry) => entry !== undefined)) }));
  },
});

export const mapToList = defineCard({
  brick: 'object.mapToList',
  title: 'Map to list',
  help: 'Runs a child flow for each key, and makes a list of the results.',
  defaultId: 'rows',
  keywords: 'object loop entries groups rows transform',
  inputs: { object: OBJECT, flo: flowField('Gives the item for a key.', NAMES), concurrency: concurrencyField() },
  outputs: { 'new list': { type: listOf('*'), help: 'One result for each key, in the order of the keys.' } },
  example: {
    inputs: {
      object: { lamps: 4 },
      flo: [{ id: 'row', brick: 'object.construct', inputs: { product: '{{key}}', stock: '{{value}}' } }],
    },
    gives: [{ product: 'lamps', stock: 4 }],
  },
  infer: ({ object, flo }) => ({ 'new list': listShape(flo({ key: TEXT, value: itemOf(object.shape) })) }),
  run: (inputs) => after(mapEntries<Value>(inputs, force), (results) => ({ 'new list': results })),
});

export const forEach = defineCard({
  brick: 'object.forEach',
  title: 'For each key',
  help: 'Runs a child flow for each key, for what it does. No result is kept.',
  defaultId: 'eachKey',
  keywords: 'object loop iterate entries',
  inputs: {
    object: objectField('The object to go through.'),
    flo: flowField('What to do with a key and its value.', NAMES),
    concurrency: concurrencyField(),
  },
  outputs: {},
  example: {
    inputs: {
      object: { north: 'open' },
      flo: [{ id: 'tell', brick: 'http.request', inputs: { url: 'https://example.com/gates/{{key}}/{{value}}' } }],
    },
    gives: null,
  },
  infer({ object, flo }) {
    flo({ key: TEXT, value: itemOf(object.shape) });
    return {};
  },
  run: (inputs) =>
    after(
      mapEntries(inputs, () => null),
      () => ({}),
    ),
});

interface KeyLoop {
  readonly object: Editable;
  readonly flo: ChildFlow<(typeof NAMES)[number]>;
  readonly concurrency: number;
}

/** What `keep` makes of each result, in the order of the keys. A child flow that ends without one gives it `null`. */
function mapEntries<T>({ object, flo, concurrency }: KeyLoop, keep: (result: Editable, key: string) => T): Step<T[]> {
  const container = force(object) ?? {};
  const keys = Object.keys(container);
  const kept = new Array<T>(keys.length);
  const loop = flo.each({
    count: keys.length,
    concurrency,
    values: { key: keys, value: Object.values(container) },
    take(result, index) {
      kept[index] = keep(result ?? null, keys[index] ?? '');
    },
  });
  return after(loop, () => kept);
}
