// Seeing what a run did, and keeping it as a test.
import { StepperPage } from './pages/stepper.ts';
import { EXTENDED, expect, test } from './support/test.ts';

test('steps through nested loops of a past run of 200,000 items, and to the item that failed', async ({
  designer,
  server,
  page,
}) => {
  const { canvas, panel, inspector } = designer;
  const share = {
    id: 'share',
    brick: 'object.construct',
    inputs: { each: { _script: '$.part * 1000 + 12.intdiv($.box - 199990 - $.part)' } },
  };
  const parts = { id: 'parts', brick: 'list.map', item: 'part', inputs: { list: [0, 1], flo: [share] } };
  const cards = [
    { id: 'all', brick: 'script.run', inputs: { script: '(0..<200000).toList()' } },
    { id: 'boxes', brick: 'list.map', item: 'box', inputs: { list: '{{all.output}}', flo: [parts] } },
  ];
  await server.load({ name: 'Test', cards });
  const { id } = (await server.api('POST', '/runs?wait=true', { flowName: 'Test' })).json;
  await server.load({ name: 'Test', cards: [] });

  await page.goto(`/flows/Test?run=${id}`);
  await expect(designer.message('as it was in that run')).toBeVisible();
  const boxes = new StepperPage(canvas.root, 'boxes');
  const inner = new StepperPage(canvas.root, 'parts');
  await boxes.goTo(199_987);
  await expect(canvas.card('share')).toContainText(/each\s*ƒ-4/);
  await inner.press('Next item');
  await expect(canvas.card('share')).toContainText(/each\s*ƒ997/);
  await canvas.select('share');
  await expect(inspector.value('each')).toHaveText('= 997 (index 199987, 1)');
  await expect(panel.value.root).toContainText(/item 199987, 1.*997/);

  await panel.press('Go to item');
  await expect(boxes.index).toHaveValue('199990');
  await expect(inner.index).toHaveValue('0');
  await expect(canvas.root.getByRole('group', { name: 'Loop values of boxes' })).toContainText('199990');
  await expect(inspector.errors('each')).toContainText('failed here at index 199990, 0');
});

test(
  'each item shows its own values and caught failure, also in a run that had another input',
  EXTENDED,
  async ({ designer, server, page }) => {
    const { canvas, inspector, panel } = designer;
    const share = { id: 'share', brick: 'object.construct', inputs: { each: { _script: '12 / $.item.units' } } };
    const attempt = { id: 'attempt', brick: 'control.try', inputs: { try: [share] } };
    const cards = [{ id: 'parts', brick: 'list.map', inputs: { list: '{{input}}', flo: [attempt] } }];
    await server.load({ name: 'Test', cards });
    await server.api('POST', '/runs?wait=true', { flowName: 'Test', input: [{ units: 4 }, { units: 0 }] });
    await page.goto('/flows/Test');
    await expect(designer.liveStatus).toContainText('As in the run');

    await canvas.select('share');
    await new StepperPage(canvas.root, 'parts').press('Next item');
    await expect(canvas.status('share', 'Failed, and was caught')).toBeVisible();
    await expect(inspector.field('each')).toContainText(/A Try card caught a failure here at index 1: .*zero/i);
    await expect(inspector.button('Insert item.units')).toContainText('0');

    await panel.typeInput('[]');
    await expect(canvas.card('parts')).toContainText('0 items');
    await expect(canvas.status('parts', 'Succeeded')).toHaveCount(0);
    await panel.tab('Run').click();
    await panel.press('Show this run there');
    await expect(canvas.card('parts')).toContainText('2 items');
  },
);

test('a run becomes a test, which replays offline and shows what an edit changes', async ({
  designer,
  service,
  server,
  page,
}) => {
  const { canvas, inspector, panel } = designer;
  await service.start({ account: { balance: 40, access_token: 'very-secret-token' } });
  await designer.open([
    { id: 'account', brick: 'http.request', inputs: { url: `${service.url}/account` } },
    { id: 'view', brick: 'object.construct', inputs: { doubled: { _script: '$.account.data.balance * 2' } } },
  ]);
  await panel.tab('Tests').click();
  await expect(panel.root).toContainText('No tests yet');
  await designer.run();
  await panel.press('Save as test');
  await page.getByRole('dialog').getByRole('textbox', { name: 'Name' }).fill('Doubles');
  service.stop();
  await designer.press('Save');

  const outcome = panel.root.getByRole('status', { name: 'Outcome of the tests' });
  await expect(outcome).toHaveText('1 of 1 test passed');
  await designer.saved('tests.0.result').toEqual({ doubled: 80 });
  expect(JSON.stringify(await server.draft('Test'))).not.toContain('very-secret-token');

  await canvas.select('view');
  await inspector.type('doubled', '$.account.data.balance * 3');
  await expect(panel.root.getByRole('table', { name: 'Differences' }).getByRole('cell')).toHaveText([
    'result.doubled',
    '80',
    '120',
  ]);
  await panel.press('Accept the new outcome');
  await expect(outcome).toHaveText('1 of 1 test passed');
  await panel.press('Delete test');
  await designer.saved('tests').toBeUndefined();
});
