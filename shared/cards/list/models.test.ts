import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCard } from '../../engine/engine.fixture.ts';
import { toText } from '../../values/text.ts';
import { assertModel, inputsOf } from '../model.fixture.ts';
import { LIST_CARDS } from './family.ts';
import { LIST_MODELS, OPERATION_MODELS } from './models.fixture.ts';

test('every list card has a model', () => {
  const bricks = LIST_CARDS.map(({ brick }) => brick).filter((brick) => brick.startsWith('list.'));
  expect(bricks.toSorted()).toEqual(
    Object.keys(LIST_MODELS)
      .map((name) => `list.${name}`)
      .toSorted(),
  );
});

test.each(Object.entries(LIST_MODELS))('%s agrees with its model', (name, model) => assertModel(`list.${name}`, model));

const anyText = fc.string({ unit: fc.constantFrom('a', 'b', '0', '7', 'é', '😀', '\ue000'), maxLength: 6 });
const asText = (characters) => characters.map(toText).join('');

test.each(Object.entries(OPERATION_MODELS))('%s takes a text as the list of its characters', async (name, model) => {
  const input = name === 'flatten' ? 'lists' : 'list';
  const property = fc.asyncProperty(inputsOf(model), anyText, async (inputs, text) => {
    const ofList = await runCard(`list.${name}`, { ...inputs, [input]: [...text] });
    const ofText = await runCard(`list.${name}`, { ...inputs, [input]: text });
    if (Array.isArray(ofList)) expect(ofText).toBe(asText(ofList));
    else expect(ofText).toEqual(ofList?.list ? { ...ofList, list: asText(ofList.list) } : ofList);
  });
  await fc.assert(property, { numRuns: 30 });
});
