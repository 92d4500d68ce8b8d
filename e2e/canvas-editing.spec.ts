import { card, loop } from '../shared/flow/edits/sketch.fixture.ts';
import { DesignerPage } from './pages/designer.ts';
import { EXTENDED, expect, test } from './support/test.ts';

const ids = (...names: string[]) => names.map((id) => ({ id }));
const using = (id: string, reference: string) => card(id, { x: `{{${reference}}}` });

test('several cards are moved, duplicated, deleted, and copied to another tab', async ({ page, server, designer }) => {
  const { canvas, inspector } = designer;
  const helper = { name: 'Tax', cards: [card('rate')] };
  const cards = [card('a', { flo: 'Tax' }, 'control.call'), using('b', 'a.output'), using('c', 'b.output')];
  await designer.open(cards, { flows: [helper] });
  await canvas.boxSelect(canvas.card('a'), canvas.card('b'));
  await expect(inspector.root.getByRole('heading', { name: 'Selected: 2 cards' })).toBeVisible();
  await canvas.move(canvas.card('b'), { x: 0, y: 180 });
  await designer.saved('layout.positions').toEqual({ a: [expect.any(Number), 180], b: [expect.any(Number), 180] });

  await page.keyboard.press('Delete');
  const question = page.getByRole('dialog', { name: 'Delete 2 cards?' });
  await expect(question.getByRole('listitem')).toHaveText(['c · x b.output']);
  await designer.press('Delete anyway');
  await designer.saved('cards').toMatchObject(ids('c'));
  await designer.press('Undo');
  await canvas.root.press('ControlOrMeta+d');
  await designer.saved('cards').toMatchObject([...ids('a', 'b', 'a2'), using('b2', 'a2.output'), { id: 'c' }]);
  await page.keyboard.press('ControlOrMeta+z');

  await canvas.alsoSelect(canvas.card('c'));
  await page.keyboard.press('ControlOrMeta+x');
  await designer.saved('cards').toEqual([]);
  await server.load({ name: 'Other', cards: [card('a')] });
  const tab = await page.context().newPage();
  const other = new DesignerPage(tab, server).canvas;
  await tab.goto('/flows/Other');
  await other.select('a');
  await tab.keyboard.press('ControlOrMeta+v');
  await expect
    .poll(() => server.draft('Other'))
    .toMatchObject({ cards: [...ids('a', 'a2'), using('b', 'a2.output'), { id: 'c' }], flows: [helper] });
  const { positions } = (await server.draft('Other')).layout;
  expect([positions.b[1] - positions.a2[1], positions.b[1] - positions.c[1]]).toEqual([0, 180]);
});

test('a card is dragged into a frame and out again, unless a reference would break', async ({ page, designer }) => {
  const { canvas } = designer;
  await designer.open([card('a'), loop('each', [using('inner', 'item')])]);
  await canvas.carry(canvas.card('a'), await canvas.middleOf(canvas.card('inner')));
  await expect(canvas.tip).toHaveText('Move into the frame of "each"');
  await canvas.letGo();
  await designer.saved('cards').toMatchObject([{ inputs: { flo: [{}, {}] } }]);

  const { x, y } = await canvas.middleOf(canvas.card('each'));
  const outside = { x: x + 240, y: y - 50 };
  await canvas.carry(canvas.card('inner'), outside);
  await expect(canvas.tip).toContainText('"inner" uses "item" in its field "x", and could not see it');
  await canvas.letGo();
  await expect(page.getByRole('listitem').getByText('could not see it')).toBeVisible();
  await canvas.carry(canvas.card('a'), outside);
  await canvas.letGo();
  await designer.saved('cards').toEqual([loop('each', [using('inner', 'item')]), card('a')]);
});

test('cards are inserted into wires, and found at the end of a loose one', async ({ page, designer }) => {
  const { canvas, palette } = designer;
  const reverse = (id: string, list: string | number[]) => card(id, { list }, 'list.reverse');
  await designer.open([reverse('a', [1, 2]), reverse('b', '{{a.list}}')]);
  await canvas.selectWire('a.list', 'b.list');
  await canvas.press('Insert a card');
  await canvas.choose('sort by', 'Sort by');
  await expect(canvas.wire('sorted.sorted list', 'b.list')).toBeAttached();
  await expect(canvas.wire('a.list', 'sorted.list')).toBeAttached();
  await page.keyboard.press('ControlOrMeta+z');
  await palette.drag('Filter by', await canvas.middleOf(canvas.wire('a.list', 'b.list')));
  await designer.saved('cards').toMatchObject([{}, { inputs: { list: '{{a.list}}' } }, reverse('b', '{{kept.list}}')]);

  await canvas.dropWire(canvas.outputPort('a', 'list'), { x: 30, y: 200 });
  await expect(canvas.choice('Group by')).toBeVisible();
  await expect(canvas.choice('HTTP request')).toHaveCount(0);
  await canvas.choice('Group by').click();
  await expect(canvas.wire('a.list', 'groups.list')).toBeAttached();
  await canvas.dropWire(canvas.inputPort('a', 'list'), { x: -80, y: 160 });
  await canvas.choose('http', 'HTTP request');
  await designer.saved('cards').toMatchObject([{ id: 'request' }, reverse('a', '{{request.data}}'), {}, {}, {}]);
});

test('a long flow has a minimap, notes, and folds for all frames', EXTENDED, async ({ page, designer }) => {
  const { canvas } = designer;
  await designer.open(Array.from({ length: 40 }, (_, index) => loop(`loop${index}`, [card(`inner${index}`)])));
  await canvas.press('Add a note');
  await page.keyboard.type('<b>Ask</b> about tax');
  await page.keyboard.press('Escape');
  await expect(canvas.note('<b>Ask</b> about tax')).toHaveText('<b>Ask</b> about tax');
  await designer.saved('notes').toMatchObject([{ text: '<b>Ask</b> about tax' }]);
  await canvas.press('Fold all frames');
  await designer.saved('layout.folded').toHaveLength(40);

  const { width, height } = await canvas.boxOf(canvas.minimap);
  await canvas.minimap.click({ position: { x: width - 8, y: height / 3 } });
  await expect(canvas.card('loop39')).toBeInViewport();
  await canvas.press('Show the minimap');
  await page.reload();
  await expect(canvas.card('loop0')).toBeVisible();
  await expect(canvas.minimap).toHaveCount(0);
});

test('a flow is built and run with the keyboard alone', async ({ page, designer }) => {
  const { canvas, inspector, editor, panel } = designer;
  const { keyboard } = page;
  async function onCanvas(...keys: string[]): Promise<void> {
    await expect(canvas.root).toBeFocused();
    for (const key of keys) await keyboard.press(key);
  }
  await designer.open([]);
  await keyboard.press('a');
  await canvas.choose('groovy script', 'Run script');
  await onCanvas('Enter');
  await expect(editor.root).toBeVisible();
  await keyboard.type('1..3');
  await keyboard.press('F6');
  await onCanvas('F2');
  await expect(inspector.cardId).toBeFocused();
  await keyboard.type('numbers\n');
  await keyboard.press('Escape');

  await onCanvas('Shift+A');
  await canvas.choose('map', 'Map');
  await onCanvas('a');
  await canvas.choose('construct object', 'Construct object');
  await onCanvas('m');
  await canvas.choose('mapped', 'The frame of mapped');
  await onCanvas('ArrowUp');
  await expect(inspector.cardId).toHaveValue('mapped');
  await onCanvas('ArrowDown', 'ArrowDown', 'w');
  await canvas.choose('new', 'A new field');
  await canvas.choose('item', 'item');

  await onCanvas('ControlOrMeta+Enter');
  await expect(panel.status).toContainText('Succeeded');
  await expect(canvas.status('object', 'Succeeded')).toHaveText('×3');
  await designer
    .saved('cards.1.inputs')
    .toEqual({ list: '{{numbers.output}}', flo: [card('object', { item: '{{item}}' })] });
});
