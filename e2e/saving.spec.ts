import { card } from '../shared/flow/edits/sketch.fixture.ts';
import { DesignerPage } from './pages/designer.ts';
import { FlowListPage } from './pages/flow-list.ts';
import { SavingPage } from './pages/saving.ts';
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

  await canvas.select('b');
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
  await flows.goTo('Flows');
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
  await expect(designer.message('kept in this browser')).toBeVisible();
  await palette.showAll('List');
  await palette.click('Construct list');
  await panel.typeInput('[2]');
  await expect(designer.saveStatus).toHaveText('Draft · not saved');

  await server.start();
  await expect(designer.saveStatus).toHaveText('Draft · saved');
  await expect(designer.message('kept in this browser')).toBeHidden();
  const { flow, testInput } = (await server.api('GET', '/flows/Test')).json;
  expect(flow.cards).toMatchObject([{ brick: 'object.construct' }, { brick: 'list.construct' }]);
  expect(testInput.text).toBe('[2]');
});

test('a conflict ends in a choice, and each side can be opened and restored', async ({
  page,
  server,
  designer,
  expectedErrors,
}) => {
  expectedErrors.push(refusal(409), refusal(404));
  const { canvas, palette } = designer;
  const saving = new SavingPage(page);
  async function clashWith(id: string): Promise<void> {
    await server.load({ name: 'Test', cards: [card(id)] });
    await palette.click('Get');
    await saving.compare();
  }

  await designer.open([]);
  await clashWith('theirs');
  await expect(saving.differences).toContainText([/found.*Card: Get.*not there/, /theirs.*not there.*Card: Construct/]);
  await saving.choose('Take the saved one');
  await expect(canvas.card('theirs')).toBeVisible();
  await expect(canvas.card('found')).toHaveCount(0);

  await clashWith('again');
  await saving.choose('Keep mine as a copy');
  await expect(canvas.card('again')).toBeVisible();
  expect((await server.draft('Test (my copy)')).cards).toMatchObject([{ id: 'theirs' }, { id: 'found' }]);

  await clashWith('third');
  await designer.saved('cards').toEqual([card('third')]);
  await saving.choose('Keep mine');
  await designer.saved('cards').toMatchObject([{ id: 'again' }, { id: 'found' }]);

  await saving.showVersions();
  await expect(saving.versions).toContainText([/conflict/, /import/, /import/, /discarded/, /import/]);
  await saving.choose('Open');
  await expect(canvas.card('third')).toBeVisible();
  await expect(designer.message('This is an earlier version')).toBeVisible();
  await designer.press('Restore this version');
  await designer.saved('cards').toEqual([card('third')]);
  await saving.showVersions();
  await expect(saving.versions.first()).toContainText('2 cards · before a restore');
  await saving.versions.filter({ hasText: 'discarded' }).click();
  await saving.choose('Restore');
  await designer.saved('cards').toMatchObject([{ id: 'found' }]);

  await server.api('DELETE', '/flows/Test');
  await designer.press('Undo');
  await saving.compare();
  await saving.choose('Keep mine');
  await expect(designer.saveStatus).toHaveText('Draft · saved');
  await designer.saved('cards').toEqual([card('third')]);
});

test('a second tab follows the first, and recovers the last keystroke of a closed one', async ({
  page,
  context,
  server,
  flows,
  designer,
}) => {
  await designer.open([card('a')]);
  const tab = await context.newPage();
  const other = new DesignerPage(tab, server);
  await tab.goto('/flows/Test');
  await other.palette.click('Get');
  await expect(designer.canvas.card('found')).toBeVisible();
  await expect(designer.saveStatus).toHaveText('Draft · saved');

  // The save arrives, and its answer does not. That is no conflict.
  await tab.route('**/api/flows/Test', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await other.inspector.renameCard('b');
  await expect(other.message('kept in this browser')).toBeVisible();
  await expect(designer.canvas.card('b')).toBeVisible();
  await expect(other.saveStatus).toHaveText('Draft · saved');

  await flows.goTo('Flows');
  await context.route('**/api/flows/Test', (route) =>
    route.request().method() === 'PUT' ? route.abort() : route.continue(),
  );
  await other.inspector.renameCard('last');
  tab.on('dialog', (dialog) => dialog.accept());
  await Promise.all([tab.waitForEvent('close'), tab.close({ runBeforeUnload: true })]);
  await context.unrouteAll();

  const saving = new SavingPage(page);
  // What one tab stores takes a moment to reach another.
  await expect(async () => {
    await page.reload();
    await expect(designer.button('See them')).toBeVisible({ timeout: 3000 });
  }).toPass({ timeout: 30_000 });
  await designer.press('See them');
  await expect(saving.dialog).toContainText('Nobody has changed the flow since');
  await saving.choose('Keep mine');
  await designer.saved('cards').toMatchObject([{ id: 'a' }, { id: 'last' }]);
  await expect(designer.button('Compare and choose')).toBeHidden();

  const list = await context.newPage();
  await list.goto('/');
  await new FlowListPage(list).choose('Test', 'Rename');
  await new FlowListPage(list).giveName('Renamed');
  await expect(designer.title).toHaveText('Renamed');
});
