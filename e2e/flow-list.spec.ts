import { card } from '../shared/flow/edits/sketch.fixture.ts';
import { EXTENDED, expect, refusal, test, UNREACHABLE } from './support/test.ts';

const EXAMPLES = [
  'Invoice totals',
  'Open work of an epic',
  'Restock list',
  'Spend by country',
  'Stories of the lead feature',
];

test('every example runs as it is, and the list tells of the run', async ({ page, flows, designer }) => {
  await page.goto('/');
  await expect(flows.names).toHaveText(EXAMPLES);
  for (const name of EXAMPLES) {
    await expect(flows.row(name)).toContainText('Not run yet');
    await flows.open(name);
    await designer.run();
    await expect(designer.panel.value.rows.first()).toBeVisible();
    await flows.goTo('Flows');
    await expect(flows.row(name)).toContainText('Succeeded');
  }
  await flows.search.fill('GROOVY');
  await expect(flows.names).toHaveText(['Invoice totals']);
  await flows.search.fill('zebra');
  await expect(page.getByText('No flow matches "zebra"')).toBeVisible();
});

test('flows are duplicated, renamed and deleted', async ({ page, flows, designer, expectedErrors }) => {
  expectedErrors.push(refusal(409), refusal(404));
  await page.goto('/');
  await flows.choose('Invoice totals', 'Duplicate');
  await flows.answer('Duplicate');
  await flows.choose('Invoice totals copy', 'Rename');
  await flows.giveName('Restock list');
  await expect(flows.dialog.getByRole('alert')).toContainText('"Restock list"');
  await flows.giveName('Bill');
  await flows.open('Bill');
  await designer.run();
  await expect(designer.panel.value.table).toContainText('Invoice 2025-0042');

  await designer.press('Bill');
  await flows.giveName('Receipt');
  await expect(page).toHaveURL('/flows/Receipt');
  await expect(designer.panel.status).toContainText('Succeeded');

  await page.goto('/flows/Bill');
  await expect(page.getByText('There is no flow named "Bill"')).toBeVisible();
  await designer.press('See all flows');
  await flows.choose('Receipt', 'Delete');
  await flows.answer('Cancel');
  for (const name of ['Receipt', ...EXAMPLES]) {
    await flows.choose(name, 'Delete');
    await flows.answer('Delete');
    await expect(flows.dialog).toBeHidden();
  }
  await expect(page.getByText('No flows yet')).toBeVisible();
});

test('a name may hold any sign', EXTENDED, async ({ page, server, flows, designer, expectedErrors }) => {
  expectedErrors.push(refusal(400));
  await page.goto('/');
  for (const name of ['in/out/ 100% a%2Fb ?x=1#top', '<img src=x> "Größe" 注文 \\']) {
    await flows.create(name);
    await designer.palette.click('Construct object');
    await designer.run();
    await expect(designer.saveStatus).toHaveText('Draft · saved');
    await page.reload();
    await expect(designer.title).toHaveText(name);
    await expect(designer.canvas.status('object', 'Succeeded')).toBeVisible();
    await flows.goTo('Flows');
    expect(JSON.parse((await flows.export(name)).content)).toEqual(await server.draft(name));
  }
  await flows.create('..');
  await expect(flows.dialog.getByRole('alert')).toContainText('must be more than dots');
});

test('flows are exported and imported, and none is replaced unasked', async ({
  page,
  server,
  flows,
  expectedErrors,
}) => {
  expectedErrors.push(refusal(400), refusal(409));
  const file = (cards: unknown) => ({ name: 'mine.json', content: JSON.stringify({ name: 'Mine', cards }) });
  await page.goto('/');
  await flows.import({ name: 'cut.json', content: '{\n"name": "Mine", "cards": [' });
  await expect(page.getByText(/Not valid JSON.*line 2/)).toBeVisible();
  await flows.import(file([{ id: 'a' }]));
  await expect(page.getByText(/cards\[0\]\.brick/)).toBeVisible();

  await flows.import(file([card('first')]));
  await expect(flows.row('Mine')).toContainText('1 card');
  await flows.import(file([card('a'), card('b')]));
  await expect(flows.dialog).toContainText('"Mine"');
  await flows.answer('Cancel');
  const exported = await flows.export('Mine');
  expect(exported.name).toBe('Mine.json');
  expect(JSON.parse(exported.content).cards).toEqual([card('first')]);
  const bundle = await flows.export();

  await flows.import(file([card('a'), card('b')]));
  await flows.answer('Replace');
  await expect(flows.row('Mine')).toContainText('2 cards');
  await flows.import(bundle);
  await flows.answer('Replace');
  await expect(page.getByText('Imported 6 flows, 4 forms and 44 records.')).toBeVisible();
  expect(await server.draft('Mine')).toEqual(JSON.parse(exported.content));
});

test(
  'a list that cannot be loaded says so, and is tried again',
  EXTENDED,
  async ({ server, flows, designer, expectedErrors }) => {
    expectedErrors.push(UNREACHABLE);
    await designer.open([]);
    await server.stop();
    await flows.goTo('Flows');
    await expect(designer.message('The server does not answer').first()).toBeVisible();
    await server.start();
    await designer.press('Try again');
    await expect(flows.row('Test')).toBeVisible();
  },
);
