// The checker against the engine, on generated flows: its shapes must hold what runs give, and its errors must be real.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CARDS } from '../cards/catalogue.ts';
import { flowOf } from '../engine/engine.fixture.ts';
import { fits, spell } from '../types/shape.fixture.ts';
import { stringifyJson } from '../values/json.ts';
import { FRAME_RECIPES, PLAIN_RECIPES } from './card-recipes.fixture.ts';
import { analyseFlow } from './check-flow.ts';
import { generateAttributes, generateCards, generateData, outcomeOf } from './generated-flow.fixture.ts';
import { errorsIn } from './problem.ts';

/** Set GENERATED_FLOWS for a longer search. */
const FLOWS = Number(process.env.GENERATED_FLOWS ?? 400);

const anyChooser = fc
  .noBias(fc.infiniteStream(fc.nat()))
  .map((numbers) => (options) => options[numbers.next().value % options.length]);

test('generated flows use every list and object card', () => {
  const bricks = CARDS.map(({ brick }) => brick).filter((brick) => /^(list|object|array)\./.test(brick));
  expect(Object.keys({ ...PLAIN_RECIPES, ...FRAME_RECIPES })).toEqual(expect.arrayContaining(bricks));
});

test('what a flow gives fits its shape, and a flow that runs on full data has no error', async () => {
  const ended = { full: 0, withHoles: 0 };
  let refused = 0;
  const property = fc.asyncProperty(anyChooser, async (oneOf) => {
    const attributes = generateAttributes(oneOf);
    const inputs = { full: generateData(attributes, oneOf, false), withHoles: generateData(attributes, oneOf, true) };
    const sketch = { input: { attributes }, cards: await generateCards(inputs.full, oneOf) };
    const { problems, result } = analyseFlow(flowOf(sketch));
    const errors = errorsIn(problems);
    if (errors.length > 0) {
      refused++;
      expect(
        await outcomeOf(sketch, inputs.full),
        stringifyJson({ errors, sketch, input: inputs.full }),
      ).toBeUndefined();
      return;
    }
    for (const [kind, input] of Object.entries(inputs)) {
      const output = await outcomeOf(sketch, input);
      if (output === undefined) continue;
      ended[kind]++;
      expect(fits(output, result), stringifyJson({ shape: spell(result), output, sketch, input })).toBe(true);
    }
  });
  await fc.assert(property, { numRuns: FLOWS, endOnFailure: true });

  expect(ended.full / FLOWS).toBeGreaterThan(0.7);
  expect(ended.withHoles / FLOWS).toBeGreaterThan(0.5);
  expect(refused).toBeGreaterThan(0);
});
