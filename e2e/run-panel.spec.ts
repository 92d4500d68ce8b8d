import { card, loop } from '../shared/flow/edits/sketch.fixture.ts';
import { EXTENDED, expect, refusal, test, UNREACHABLE } from './support/test.ts';

const script = (id: string, source: string) => card(id, { script: source }, 'script.run');
const ECHO = [card('all', { list: '{{input}}', flo: [script('same', '$.item')] }, 'list.map')];

test('the test input is typed, or read from a file, and is kept', async ({ page, designer, expectedErrors }) => {
  expectedErrors.push(refusal(400));
  const { canvas, panel } = designer;
  await designer.open(ECHO);
  await panel.typeInput('[{"id": 9007199254740993}, oops]');
  await panel.tab('Run').click();
  await designer.press('Test run');
  await expect(page.getByText('The test input is not valid JSON.', { exact: true })).toBeVisible();
  await expect(panel.alert).toContainText('line 1, column 28');
  await panel.typeInput('[{"id": 9007199254740993}]');
  await designer.run();
  await panel.value.cells().toEqual([['0', '9007199254740993']]);

  for (const [name, content, cells] of [
    ['a.json', '[{"city": "Oslo", "n": 1}]', ['0', 'Oslo', '1']],
    ['b.jsonl', '{"city": "Lima", "n": 2}\n', ['0', 'Lima', '2']],
    ['c.csv', 'city,zip\r\n"Köln, Süd",007\r\n', ['0', 'Köln, Süd', '007']],
  ] as const) {
    await panel.chooseFile({ name, content });
    await expect(panel.root).toContainText(name);
    await panel.value.cells().toEqual([cells]);
    await designer.run();
    await panel.value.cells().toEqual([cells]);
  }

  await panel.chooseFile({ name: 'cut.jsonl', content: '{"n": 1}\n{"n": ' });
  await expect(panel.alert).toContainText(/cut\.jsonl.*line 2/);
  await expect(designer.saveStatus).toHaveText('Draft · saved');
  await page.reload();
  await expect(canvas.input).toContainText('1 item');
  await panel.tab('Test input').click();
  await expect(panel.root).toContainText('c.csv');
  await panel.press('Remove file');
  await designer.run();
  await expect(panel.value.root).toContainText('An empty list');
  await expect(canvas.input.getByText('any', { exact: true })).toBeVisible();
});

test('inputs and outputs are shown as a table, a tree and JSON, and always as text', async ({ designer }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const row = { day: '2025-01-08', wide: 'WWWWWWWWWWWW', city: '東京都千代田区丸の内', note: markup, tags: ['a', 'b'] };
  const { canvas, inspector, panel } = designer;
  const { value } = panel;
  await designer.open([
    card('kept', { list: [row, { day: 'never' }], path: 'day', comparison: row.day }, 'list.filterBy'),
    script('say', 'println $.kept.list[0].note\n$.kept.list[0].note'),
  ]);
  await designer.run();
  await expect(value.root).toContainText(markup);
  await expect(canvas.card('say')).toContainText(markup);
  await canvas.select('say');
  await expect(inspector.field('script')).toContainText('println');
  await expect(inspector.value('script')).toContainText(markup);
  await panel.pick('Log');
  await expect(panel.root.getByRole('log')).toContainText(markup);

  await canvas.select('kept');
  await expect(value.headers).toHaveText(['#', 'day text', 'wide text', 'city text', 'note text', 'tags list of text']);
  await value.cells().toEqual([['0', row.day, row.wide, row.city, markup, '2 items']]);
  await value.cutTexts().toEqual([]);
  await value.open('2 items');
  await expect(value.root).toContainText('kept.list.0.tags · 2 items');
  await value.show('JSON');
  await expect(value.json).toHaveText('1[2  "a",3  "b"4]');

  await value.show('Inputs');
  await expect(value.json).toContainText(`"note": "${markup}"`);
  await value.show('Tree');
  await expect(value.branches).toHaveText(['list 2 items', 'path "day"', 'operator "=="', `comparison "${row.day}"`]);
  await value.open('list 2 items');
  await value.open('1 {1 key}');
  await expect(value.branches.nth(3)).toHaveText('day "never"');
});

test('a problem or a failure takes you to its card and field', async ({ page, designer }) => {
  const { canvas, inspector, panel } = designer;
  const share = card('share', { of: '{{item}}', part: { _script: 'def whole = 12\nwhole / $.itme' } });
  await designer.open([loop('shares', [share], { list: [4, 0, 3] })]);
  await designer.press('Test run');
  await expect(panel.problems).toContainText(['share · part']);
  await expect(inspector.textbox('part')).toBeFocused();
  await inspector.type('part', 'def whole = 12\nwhole / $.item');
  await expect(panel.root).toContainText('No problems');

  await canvas.select('shares');
  await designer.run('Failed');
  await expect(panel.alert).toContainText('share · part · item 1');
  await expect(canvas.status('share', 'Failed')).toBeVisible();
  await panel.press('Go to item');
  await expect(inspector.cardId).toHaveValue('share');
  await expect(inspector.textbox('part')).toBeFocused();
  await expect(inspector.errors('part')).toContainText('Division by zero');
  await page.keyboard.press('End');
  await page.keyboard.type('.plus(2)');
  await canvas.select('shares');
  await canvas.select('share');
  await expect(inspector.field('part')).toContainText('plus(2)');
  await expect(inspector.errors('part')).toHaveCount(0);
  await designer.run();
  await panel.value.cells().toEqual([
    ['0', '4', '2'],
    ['1', '0', '6'],
    ['2', '3', '2.4'],
  ]);
});

test('a run is cancelled, and another outlives its page and its server', async ({
  page,
  server,
  service,
  designer,
  expectedErrors,
}) => {
  expectedErrors.push(UNREACHABLE);
  const { canvas, panel } = designer;
  await service.start({ stock: { left: 7 } });
  const send = service.hold('/stock');
  await designer.open([card('get', { url: `${service.url}/stock` }, 'http.request'), script('left', '$.get.data')]);
  await designer.run('Running');
  await expect(canvas.status('get', 'Running')).toBeVisible();
  await designer.press('Cancel');
  await expect(panel.status).toContainText('Cancelled');
  await expect(canvas.status('get', 'Stopped')).toBeVisible();

  await designer.run('Running');
  await page.reload();
  await expect(canvas.status('get', 'Running')).toBeVisible();
  await server.stop();
  await expect(panel.status).toContainText('Waiting for the server');
  send();
  await server.start();
  await expect(panel.status).toContainText(/Resumed.*Succeeded/);
  await panel.value.cells().toEqual([['left', '7']]);
});

test('a past run is shown on the flow as it was, and leaves the draft alone', EXTENDED, async ({ page, designer }) => {
  const { canvas, inspector, palette, panel } = designer;
  await designer.open([card('old', { n: 1 })]);
  await panel.tab('History').click();
  await expect(panel.root).toContainText('No runs yet');
  await designer.run();
  await canvas.select('old');
  await inspector.type('n', '2');
  await inspector.renameCard('new');
  await designer.run();

  await panel.openPastRun(1);
  await expect(designer.message('This is the flow as it was in that run.')).toBeVisible();
  await expect(canvas.status('old', 'Succeeded')).toBeVisible();
  await panel.value.cells().toEqual([['n', '1']]);
  await palette.type('group');
  await expect(canvas.card('groups')).toHaveCount(0);

  await designer.press('Back to the draft');
  await expect(canvas.card('new')).toBeVisible();
  await designer.saved('cards').toEqual([card('new', { n: 2 })]);
  await panel.openPastRun(0);
  await panel.value.cells().toEqual([['n', '2']]);
  await expect(designer.button('Back to the draft')).toHaveCount(0);

  await inspector.type('n', '3');
  await expect(canvas.status('new', 'Succeeded')).toHaveAttribute('title', /before it was last edited/);
  await expect(designer.saveStatus).toHaveText('Draft · saved');
  await page.reload();
  await expect(canvas.status('new', 'Succeeded')).toHaveAttribute('title', /before it was last edited/);
});
