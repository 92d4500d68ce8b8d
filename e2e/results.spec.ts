import { card } from '../shared/flow/edits/sketch.fixture.ts';
import { RunsPage } from './pages/runs.ts';
import { EXTENDED, expect, refusal, test } from './support/test.ts';

const script = (id: string, source: string) => card(id, { script: source }, 'script.run');

test('a large value is searched, drawn and downloaded whole, and a path is copied', async ({ page, designer }) => {
  const { panel } = designer;
  const { value } = panel;
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await designer.open([
    card('pause', { seconds: 0.2 }, 'control.wait'),
    script('rows', "(0..<5000).collect { [n: it, note: it == 4321 ? '=needle()' : 'hay'] }"),
  ]);
  await designer.run();
  await panel.press('Widen the timeline');
  const [pause, rows] = [await panel.bar('pause'), await panel.bar('rows')];
  expect(pause.width).toBeGreaterThan(10);
  expect(rows.x).toBeGreaterThanOrEqual(pause.x + pause.width - 1);
  await panel.press('Narrow the timeline');

  await panel.pick('rows');
  await value.search('NEEDLE');
  await expect(value.matches).toHaveText(['output.4321.note =needle()']);
  await value.open('output.4321.note');
  const found = value.table.getByRole('cell', { name: '=needle()' });
  await expect(found).toBeInViewport();
  await found.hover();
  await found.getByRole('button', { name: 'Copy path' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('{{rows.output.4321.note}}');

  const csv = await value.download('CSV');
  expect([csv.name, csv.content.split('\r\n')[4322]]).toEqual(['rows-output.csv', "4321,'=needle()"]);
  expect(JSON.parse((await value.download('JSON')).content)).toHaveLength(5000);

  await value.show('Chart');
  await expect(value.chart).toHaveAccessibleName('Bars of sum of n by note');
  await value.choose('Y axis', 'number of rows');
  await expect(value.chart).toHaveAccessibleName('Bars of number of rows by note');
  await value.chart.press('ArrowRight');
  await expect(value.root.getByRole('status', { name: 'Point' })).toHaveText('hay: 4,999');
  await value.choose('X axis', 'n');
  await expect(value.root).toContainText('5,000 rows combined into 250 ranges of 20');
});

test('past runs are found, cancelled, run again and used as test input', async ({ page, server, designer }) => {
  const runs = new RunsPage(page);
  const run = (flowName: string, input: unknown) => server.api('POST', '/runs?wait=true', { flowName, input });
  await server.load(
    { name: 'Test', cards: [script('share', '12 / $.input.people')] },
    { name: 'Slow', cards: [card('pause', { seconds: 100 }, 'control.wait')] },
  );
  await run('Test', { people: 0 });
  await Promise.all(Array.from({ length: 25 }, () => run('Test', { people: 4 })));
  await server.api('POST', '/runs', { flowName: 'Slow' });
  await server.load({ name: 'Test', cards: [script('echo', '$.input')] });

  await page.goto('/runs');
  await runs.press('Slow', 'Cancel');
  await expect(await runs.row('Slow')).toContainText('Cancelled');
  await designer.press('Older');
  await expect(runs.rows).toHaveText([/Succeeded/, /Failed.*Division by zero/]);
  await runs.filter('Flow', 'Test');
  await runs.filter('Time', 'Last hour');
  await expect(runs.rows).toHaveCount(25);
  await runs.errorSearch.pressSequentially('by zero');
  await expect(page).toHaveURL('/runs?flow=Test&time=hour&error=by+zero');
  await page.reload();

  await runs.open('Division by zero');
  await expect(designer.canvas.card('share')).toBeVisible();
  await designer.panel.tab('History').click();
  await designer.panel.root.getByRole('button', { name: 'Run again' }).last().click();
  await expect(designer.panel.alert).toContainText('Division by zero');
  await page.goBack();
  await expect(runs.rows).toHaveCount(2);
  await runs.rows.first().getByRole('button', { name: 'Use as test input' }).click();
  await designer.run();
  await designer.panel.value.cells().toEqual([['people', '0']]);
});

test(
  'the run of a deleted flow opens, and brings its flow back',
  EXTENDED,
  async ({ page, server, designer, expectedErrors }) => {
    expectedErrors.push(refusal(404));
    await server.load({ name: 'Test', cards: [script('twice', '[$.input * 2]')] });
    const { id } = (await server.api('POST', '/runs?wait=true', { flowName: 'Test', input: 21 })).json;
    await server.api('DELETE', '/flows/Test');

    await page.goto(`/flows/Test?run=${id}`);
    await expect(designer.canvas.card('twice')).toContainText('1 item');
    await designer.panel.value.cells().toEqual([['0', '42']]);
    await page.getByRole('link', { name: 'Runs' }).click();
    await new RunsPage(page).open('A deleted flow');
    await designer.press('Save as a flow');
    await designer.press('Save');
    await designer.run();
    await designer.panel.value.cells().toEqual([['0', '42']]);
  },
);
