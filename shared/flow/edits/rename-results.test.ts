// Renames against the engine, on generated flows.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkFlow } from '../../check/check-flow.ts';
import { generateAttributes, generateCards, generateData, outcomeOf } from '../../check/generated-flow.fixture.ts';
import { errorsIn } from '../../check/problem.ts';
import { flowOf } from '../../engine/engine.fixture.ts';
import { lonePath } from '../../script/lone-path.ts';
import { walkFor } from '../../script/walk.ts';
import { withFieldRenamed } from '../../types/rename-in-value.ts';
import { stringifyJson } from '../../values/json.ts';
import { outlineOf } from '../outline.ts';
import { setInput } from './inputs.ts';
import { renameCard, renameItem } from './rename.ts';
import { renameCardField, renameSchemaField } from './rename-field.ts';
import { makesKey } from './rename-key/origins.ts';

/** Set GENERATED_FLOWS for a longer search. */
const FLOWS = Number(process.env.GENERATED_FLOWS ?? 150);
/** Where a key becomes data, and is sorted or compared, the old name with this after it keeps its order. */
const SUFFIX = '_renamed';

const anyChooser = fc
  .noBias(fc.infiniteStream(fc.nat()))
  .map((numbers) => (options) => options[numbers.next().value % options.length]);

/** Generated flows have templates only, so some of the lone ones become scripts. */
function withScripts(flow, oneOf) {
  let changed = flow;
  for (const { key, card } of outlineOf(flow).cards.values()) {
    for (const [field, value] of Object.entries(card.inputs)) {
      const path = lonePath({ form: 'value', value });
      const isWalk = path?.every((step) => !/^\d\d|^-?\d+\.|^[1-9-]/.test(step));
      if (isWalk && oneOf([true, false, false]))
        changed = setInput(changed, key, field, { form: 'script', source: walkFor(path) });
    }
  }
  return changed;
}

function* addressesIn(attributes, above = []) {
  for (const [index, attribute] of attributes.entries()) {
    const trail = [...above, { index, name: attribute.name }];
    yield trail;
    yield* addressesIn(attribute.attributes ?? [], trail);
  }
}

/** By kind, each giving the flow, its doubts and its input. */
function renamesOf(flow, input) {
  const cards = [...outlineOf(flow).cards.values()];
  const plain = (renamed) => ({ flow: renamed, doubts: [], input });
  return {
    card: cards.map(
      ({ key, card }) =>
        () =>
          plain(renameCard(flow, key, card.id + SUFFIX)),
    ),
    item: cards
      .filter(({ frames }) => frames[0]?.names.includes('item'))
      .map(
        ({ key }) =>
          () =>
            plain(renameItem(flow, key, 'a row')),
      ),
    field: cards.flatMap((placed) =>
      Object.keys(placed.card.inputs)
        .filter((name) => makesKey(placed, name) && !['key', 'value'].includes(name))
        .map((name) => () => ({ ...renameCardField(flow, placed.key, name, name + SUFFIX), input })),
    ),
    schema: [...addressesIn(flow.input.attributes)].map((trail) => () => {
      const path = trail.map(({ name }) => name);
      const to = path.at(-1) + SUFFIX;
      const place = { helper: undefined, side: 'input', address: trail.map(({ index }) => index) };
      return { ...renameSchemaField(flow, place, to), input: withFieldRenamed(input, path, to) };
    }),
  };
}

test('a rename changes nothing in a result but the name, unless it tells of a doubt', async () => {
  const counts = { card: 0, item: 0, field: 0, schema: 0, doubted: 0 };
  const property = fc.asyncProperty(anyChooser, async (oneOf) => {
    const attributes = generateAttributes(oneOf);
    const input = generateData(attributes, oneOf, false);
    const flow = withScripts(flowOf({ input: { attributes }, cards: await generateCards(input, oneOf) }), oneOf);
    const before = errorsIn(checkFlow(flow)).length === 0 ? await outcomeOf(flow, input) : undefined;
    if (before === undefined) return;
    for (const [kind, renames] of Object.entries(renamesOf(flow, input))) {
      const renamed = oneOf(renames)?.();
      if (!renamed) continue;
      counts[renamed.doubts.length > 0 ? 'doubted' : kind]++;
      if (renamed.doubts.length > 0) continue;
      const after = stringifyJson((await outcomeOf(renamed.flow, renamed.input)) ?? 'failed');
      expect(after.replaceAll(SUFFIX, ''), stringifyJson({ renamed })).toBe(stringifyJson(before));
    }
  });
  await fc.assert(property, { numRuns: FLOWS, endOnFailure: true });

  for (const kind of ['card', 'field', 'schema']) expect(counts[kind] / FLOWS, kind).toBeGreaterThan(0.4);
  expect(counts.item / FLOWS).toBeGreaterThan(0.2);
  expect(counts.doubted / FLOWS).toBeLessThan(0.4);
});
