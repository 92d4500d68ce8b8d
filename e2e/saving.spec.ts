import { card } from '../shared/flow/edits/sketch.fixture.ts';
import { expect, refusal, test, UNREACHABLE } from './support/test.ts';

test('edits are saved, undone and redone, by button and by key', async ({ page, flows, designer }) => {
  const { canvas, inspector, palette } = designer;
  await designer.open([card('a', { n: 1 })]);
  await expect(designer.button('Undo')).toBeDisabled();
  await palette.click('Construct object');
  await canvas.connect(canvas.outputPort('a', 'output'), canvas.card('object'));
  await inspector.renameCard('b');
  const edited = [card('a', { n: 1 }), card('b', { a: '{{a.output}}' })];
  await designer.saved('cards').toEqual(edited);

  await canvas.select('a');
  for (const key of ['Delete', 'ControlOrMeta+z', 'ControlOrMeta+z']) await page.keyboard.press(key);
  await expect(inspector.cardId).toHaveValue('object');
  await designer.press('Undo');
  await designer.press('Undo');
  await designer.saved('cards').toEqual([card('a', { n: 1 })]);
  await designer.press('Redo');
  for (const key of ['ControlOrMeta+Shift+z', 'ControlOrMeta+y']) await page.keyboard.press(key);
  await designer.saved('cards').toEqual(edited);

  await palette.click('Get');
  await expect(designer.button('Redo')).toBeDisabled();
  await flows.goBack();
  await flows.open('Test');
  await expect(canvas.card('found')).toBeVisible();
});

test('edits wait for a server that is away', async ({ server, designer, expectedErrors }) => {
  expectedErrors.push(UNREACHABLE);
  const { palette, panel } = designer;
  await designer.open([]);
  await panel.typeInput('1');
  await server.stop();
  await palette.click('Construct object');
  await expect(designer.message('Keep this page open')).toBeVisible();
  await palette.showAll('List');
  await palette.click('Construct list');
  await panel.typeInput('[2]');
  await expect(designer.saveStatus).toHaveText('Draft · not saved');

  await server.start();
  await expect(designer.saveStatus).toHaveText('Draft · saved');
  await expect(designer.message('Keep this page open')).toBeHidden();
  const { flow, testInput } = (await server.api('GET', '/flows/Test')).json;
  expect(flow.cards).toMatchObject([{ brick: 'object.construct' }, { brick: 'list.construct' }]);
  expect(testInput.text).toBe('[2]');
});

test('a flow that was changed elsewhere is not overwritten unasked', async ({ server, designer, expectedErrors }) => {
  expectedErrors.push(refusal(409), refusal(404));
  const { canvas, palette } = designer;
  await designer.open([]);
  await server.load({ name: 'Test', cards: [card('theirs')] });
  await palette.click('Get');
  await designer.press('Discard my changes');
  await expect(canvas.card('theirs')).toBeVisible();
  await expect(canvas.card('found')).toHaveCount(0);

  await server.load({ name: 'Test', cards: [card('again')] });
  await palette.click('Get');
  await expect(designer.saveStatus).toHaveText('Draft · not saved');
  await designer.saved('cards').toEqual([card('again')]);
  await designer.press('Keep my version');
  await designer.saved('cards').toMatchObject([{ id: 'theirs' }, { id: 'found' }]);

  await server.api('DELETE', '/flows/Test');
  await designer.press('Undo');
  await designer.press('Keep my version');
  await expect(designer.saveStatus).toHaveText('Draft · saved');
  await designer.saved('cards').toEqual([card('theirs')]);
});
