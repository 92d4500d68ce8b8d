import { single } from '../../types/field-type.ts';
import { joinAll } from '../../types/join.ts';
import { type Editable, Patch, REMOVED } from '../../values/patch.ts';
import { defineCard, type Outputs } from '../definition.ts';
import { asObject } from './edit-shapes.ts';
import { readyFor } from './edits.ts';
import { editableObjectField } from './fields.ts';

export const merge = defineCard({
  brick: 'object.merge',
  title: 'Merge',
  help: 'Makes one object with the keys of several. Where two have a key, the later value replaces the earlier whole.',
  defaultId: 'merged',
  keywords: 'object combine extend assign defaults',
  inputs: {
    'object 1': editableObjectField('The object to start from. It is left as it is.'),
    'object 2': editableObjectField('The keys to add or replace.'),
  },
  added: { help: 'More keys. The highest number wins.', namedBy: 'key', type: single('object'), stem: 'object' },
  outputs: { output: { type: single('object'), help: 'An object with every key.' } },
  example: {
    inputs: { 'object 1': { colour: 'white', size: 'M' }, 'object 2': { size: 'XL' } },
    gives: { colour: 'white', size: 'XL' },
  },
  // A later object may lack a field that its shape has, so the earlier one's shape counts too.
  infer: (inputs, { added }) => ({
    output: joinAll([inputs['object 1'].shape, inputs['object 2'].shape, ...added.values()].map(asObject)),
  }),
  run: (inputs, { added }) => ({
    output: inOrder(added).reduce(overlay, overlay(inputs['object 1'], inputs['object 2'])),
  }),
});

/** By the number that ends each name. One that has none comes last. */
function inOrder(objects: Outputs): readonly Editable[] {
  const numberIn = (name: string): number => Number(/(?<!\d)\d+$/.exec(name)?.[0] ?? Number.MAX_VALUE);
  return Object.entries(objects)
    .sort(([first], [second]) => numberIn(first) - numberIn(second))
    .map(([, object]) => object);
}

function overlay(under: Patch, over: Editable): Patch {
  const entries = entriesOf(over);
  const ready = entries.reduce((patch, [key]) => readyFor(patch, key), under);
  return new Patch(ready.base, new Map([...ready.changes, ...entries]));
}

/** A value that is itself a patch stays one. */
function entriesOf(object: Editable): readonly (readonly [string, Editable])[] {
  const patch = Patch.over(object);
  if (patch.changes.size === 0) return Object.entries(patch.base);
  const keys = new Set([...Object.keys(patch.base), ...patch.changes.keys()]);
  return [...keys].filter((key) => patch.changes.get(key) !== REMOVED).map((key) => [key, patch.child(key)]);
}
