import type { Page } from '@playwright/test';
import type { Server } from '../server/program.fixture.ts';
import { card, loop } from '../shared/flow/edits/sketch.fixture.ts';
import { CanvasPage } from './pages/canvas.ts';
import { PalettePage } from './pages/palette.ts';
import { expect, test } from './support/test.ts';

async function open(page: Page, server: Server, cards: unknown[], more = {}) {
  await server.load({ name: 'Test', cards, ...more });
  await page.goto('/flows/Test');
  const canvas = new CanvasPage(page);
  await expect(canvas.input).toBeVisible();
  /** What autosave has stored, at a path such as `cards.1.inputs`. */
  const saved = (path: string) =>
    expect.poll(async () => path.split('.').reduce((part, step) => part?.[step], await server.draft('Test')));
  const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
  return { canvas, palette: new PalettePage(page), saved, click };
}

const ids = (...names: string[]) => names.map((id) => ({ id }));

test('cards are added by drag, click and keyboard, and none is wired unasked', async ({ page, server }) => {
  const { canvas, palette, saved } = await open(page, server, []);
  await expect(canvas.root.getByText('Drag a card here to begin')).toBeVisible();
  await palette.drag('HTTP request', await canvas.pointAfter(canvas.input));
  await palette.click('Map');
  await expect(canvas.frame('mapped')).toContainText('Drop a card here');
  await palette.drag('Construct object', await canvas.pointInFrame('mapped'));
  await canvas.select('request');
  await palette.type('where');
  await saved('cards').toEqual([
    card('request', {}, 'http.request'),
    card('kept', {}, 'list.filterBy'),
    card('mapped', { flo: [card('object')] }, 'list.map'),
  ]);
  await expect(canvas.number('object')).toHaveText('3.1');

  await palette.search.fill('zebra');
  await expect(palette.list).toContainText('No card matches “zebra”');
  await palette.search.fill('map');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(canvas.wire('key', 'result.key')).toBeAttached();
});

test('a dropped card stays under the pointer, and runs where it was dropped', async ({ page, server }) => {
  const { canvas, palette, saved } = await open(page, server, [card('a'), card('b')]);
  const { x, y } = await canvas.pointAfter(canvas.card('a'));
  await palette.drag('Get', { x, y: y + 260 });
  await saved('cards').toMatchObject(ids('a', 'found', 'b'));
  const box = await canvas.boxOf(canvas.card('found'));
  expect(Math.hypot(box.x + box.width / 2 - x, box.y + 23 - (y + 260))).toBeLessThan(5);
});

test('wires are drawn either way, across frames and onto cards, and deleted', async ({ page, server }) => {
  const line = card('line', { size: { _type: 'number', _value: 1 } });
  const { canvas, saved } = await open(page, server, [
    card('get', { url: 'x' }, 'http.request'),
    loop('lines', [line]),
  ]);
  await canvas.connect(canvas.outputPort('get', 'data'), canvas.inputPort('lines', 'list'));
  await canvas.connect(canvas.inputPort('line', 'size'), canvas.outputPort('get', 'statusCode'));
  await canvas.connect(canvas.outputPort('each in lines', 'item'), canvas.card('line'));
  await canvas.card('get').getByRole('button', { name: '9 more' }).click();
  await canvas.connect(canvas.outputPort('the input', 'input'), canvas.inputPort('get', 'query'));
  await saved('cards').toMatchObject([
    { inputs: { query: '{{input}}' } },
    {
      inputs: {
        list: '{{get.data}}',
        flo: [{ inputs: { size: { _type: 'number', _value: '{{get.statusCode}}' }, item: '{{item}}' } }],
      },
    },
  ]);

  await canvas.selectWire('get.data', 'lines.list');
  await page.keyboard.press('Backspace');
  await expect(canvas.card('lines').getByRole('button', { name: '1 problem' })).toBeVisible();
  await canvas.selectWire('item', 'line.item');
  await canvas.press('Delete wire');
  await saved('cards.1.inputs.flo.0.inputs.item').toBeNull();
});

test('a wire from a later card reorders the two, or is refused with the reason', async ({ page, server }) => {
  const { canvas, saved } = await open(page, server, [
    card('a', { x: 1 }),
    card('b', { y: 1 }),
    loop('each', [card('inner')]),
  ]);
  await canvas.connect(canvas.outputPort('b', 'output'), canvas.inputPort('a', 'x'));
  await expect(canvas.number('b')).toHaveText('1');
  await canvas.connect(canvas.outputPort('a', 'output'), canvas.inputPort('b', 'y'));
  await expect(page.getByText('That would make a circle')).toBeVisible();
  await canvas.connect(canvas.outputPort('inner', 'output'), canvas.inputPort('b', 'y'));
  await expect(page.getByText('"inner" exists only inside the frame of "each"')).toBeVisible();
  await saved('cards').toMatchObject([card('b', { y: 1 }), card('a', { x: '{{b.output}}' }), { id: 'each' }]);
});

test("a header schema's fields are ports, on the input and on the result", async ({ page, server }) => {
  const schema = (header: string) => ({
    attributes: [{ name: header, attributes: [{ name: 'url', type: 'string' }] }],
  });
  const { canvas, saved } = await open(page, server, [], { input: schema('Shop'), output: schema('Echo') });
  await canvas.connect(canvas.outputPort('the input', 'Shop.url'), canvas.inputPort('the result', 'Echo.url'));
  await saved('cards').toEqual([card('result', { Echo: { url: '{{input.Shop.url}}' } }, 'control.return')]);
});

test('a drag is one step of undo, changes no card, and Tidy takes it back', async ({ page, server }) => {
  const cards = [card('a'), loop('each', [card('inner')])];
  const { canvas, saved, click } = await open(page, server, cards);
  const before = await canvas.boxOf(canvas.frame('each'));
  await canvas.move(canvas.card('inner'), { x: 120, y: 40 });
  expect((await canvas.boxOf(canvas.frame('each'))).width).toBeGreaterThan(before.width + 100);
  await canvas.move(canvas.card('a'), { x: 600, y: 30 });
  await saved('layout.positions.a').toBeDefined();
  await saved('cards').toEqual(cards);
  await click('Undo');
  await saved('layout.positions').toEqual({ 'each/flo/inner': [expect.any(Number), expect.any(Number)] });
  await click('Tidy');
  await saved('layout').toBeUndefined();
});

test('cards are selected, reordered and deleted by keys, but not while typing', async ({ page, server }) => {
  const { canvas, palette, saved } = await open(page, server, [card('a'), card('b'), card('c', { x: '{{a.output}}' })]);
  await canvas.root.focus();
  for (const key of ['ArrowRight', 'Alt+ArrowRight', 'Alt+ArrowRight']) await page.keyboard.press(key);
  await expect(page.getByText('"c" uses "a", so it must run after it.')).toBeVisible();
  await saved('cards').toMatchObject(ids('b', 'a', 'c'));

  await palette.search.press('Backspace');
  await canvas.press('Run earlier');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Delete');
  await saved('cards').toMatchObject(ids('a', 'c'));
});

test('a run shows on the cards, and a failure opens the fold that hides it', async ({ page, server }) => {
  const double = card('double', { n: { _script: '$.item * 2' } });
  const broken = card('broken', { n: { _type: 'number', _value: '{{item}}' } });
  const cards = [loop('sums', [double], { list: [4, 5, 6] }), loop('words', [broken], { list: ['x'] })];
  const { canvas, saved, click } = await open(page, server, cards);
  await canvas.toggleFold('words');
  await expect(canvas.card('broken')).toHaveCount(0);
  await saved('layout.folded').toEqual(['words/flo']);

  await click('Test run');
  await expect(canvas.status('double', 'Succeeded')).toHaveText('×3');
  await expect(canvas.card('double')).toContainText('ƒ8');
  await expect(canvas.card('sums')).toContainText('3 items');
  await expect(canvas.progress('sums')).toHaveText('3 of 3');
  await expect(canvas.status('words', 'Stopped')).toBeVisible();
  await page.getByRole('button', { name: 'Go to field' }).click();
  await expect(canvas.status('broken', 'Failed')).toBeInViewport();
});

test('a faulty flow with a foreign layout is drawn, with its problems', async ({ page, server }) => {
  const cards = [card('odd', { x: 1 }, 'no.such'), card('odd', { y: '{{gone.output}}', z: '{{odd.thing}}' })];
  const { canvas } = await open(page, server, cards, { layout: [{ x: 'left' }] });
  await expect(canvas.card('odd').first().getByRole('button', { name: '1 problem' })).toBeVisible();
  await expect(canvas.card('odd').last().getByRole('button', { name: '2 problems' })).toBeVisible();
  await expect(canvas.wire('odd.thing', 'odd.z')).toBeAttached();
});

test('a card that is added to a long flow comes into view', async ({ page, server }) => {
  const cards = Array.from({ length: 300 }, (_, index) => card(`card${index}`));
  const { canvas, palette } = await open(page, server, cards);
  await palette.type('group');
  await expect(canvas.card('groups')).toBeInViewport({ ratio: 0.99 });
});
