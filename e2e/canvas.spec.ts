import { card, loop } from '../shared/flow/edits/sketch.fixture.ts';
import { EXTENDED, expect, test } from './support/test.ts';

const ids = (...names: string[]) => names.map((id) => ({ id }));

test('cards are added by drag, click and keyboard, and none is wired unasked', async ({ page, designer }) => {
  const { canvas, palette } = designer;
  await designer.open([]);
  await expect(canvas.root.getByText('Drag a card here to begin')).toBeVisible();
  await palette.drag('HTTP request', await canvas.pointAfter(canvas.input));
  await palette.click('Map');
  await expect(canvas.frame('mapped')).toContainText('Drop a card here');
  await palette.drag('Construct object', await canvas.pointInFrame('mapped'));
  await canvas.select('request');
  await palette.type('where');
  await designer
    .saved('cards')
    .toEqual([
      card('request', {}, 'http.request'),
      card('kept', {}, 'list.filterBy'),
      card('mapped', { flo: [card('object')] }, 'list.map'),
    ]);
  await expect(canvas.number('object')).toHaveText('3.1');

  await palette.search.fill('zebra');
  await expect(palette.list).toContainText('No card matches “zebra”');
  await palette.search.fill('map obj');
  for (const key of ['ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(canvas.wire('key', 'result.key')).toBeAttached();
});

test('a dropped card stays under the pointer, and runs where it was dropped', EXTENDED, async ({ designer }) => {
  const { canvas, palette } = designer;
  await designer.open([card('a'), card('b')]);
  const { x, y } = await canvas.pointAfter(canvas.card('a'));
  await palette.drag('Get', { x, y: y + 260 });
  await designer.saved('cards').toMatchObject(ids('a', 'found', 'b'));
  const box = await canvas.boxOf(canvas.card('found'));
  expect(Math.hypot(box.x + box.width / 2 - x, box.y + 23 - (y + 260))).toBeLessThan(5);
});

test('wires are drawn either way, across frames and onto cards, and deleted', async ({ page, designer }) => {
  const line = card('line', { size: { _type: 'number', _value: 1 } });
  const { canvas } = designer;
  await designer.open([card('get', { url: 'x' }, 'http.request'), loop('lines', [line])]);
  await canvas.connect(canvas.outputPort('get', 'data'), canvas.inputPort('lines', 'list'));
  await canvas.connect(canvas.inputPort('line', 'size'), canvas.outputPort('get', 'statusCode'));
  await canvas.connect(canvas.outputPort('each in lines', 'item'), canvas.card('line'));
  await canvas
    .card('get')
    .getByRole('button', { name: /\d+ more/ })
    .click();
  await canvas.connect(canvas.outputPort('the input', 'input'), canvas.inputPort('get', 'query'));
  await canvas.card('get').getByRole('button', { name: 'Fewer' }).click();
  await designer.saved('cards').toMatchObject([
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
  await designer.saved('cards.1.inputs.flo.0.inputs.item').toBeNull();
});

test(
  'a wire from a later card reorders the two, or is refused with the reason',
  EXTENDED,
  async ({ page, designer }) => {
    const { canvas } = designer;
    await designer.open([card('a', { x: 1 }), card('b', { y: 1 }), loop('each', [card('inner')])]);
    await canvas.connect(canvas.outputPort('b', 'output'), canvas.inputPort('a', 'x'));
    await expect(canvas.number('b')).toHaveText('1');
    await canvas.connect(canvas.outputPort('a', 'output'), canvas.inputPort('b', 'y'));
    await expect(page.getByText('That would make a circle')).toBeVisible();
    await canvas.connect(canvas.outputPort('inner', 'output'), canvas.inputPort('b', 'y'));
    await expect(page.getByText('"inner" exists only inside the frame of "each"')).toBeVisible();
    await designer
      .saved('cards')
      .toMatchObject([card('b', { y: 1 }), card('a', { x: '{{b.output}}' }), { id: 'each' }]);
  },
);

test("a header schema's fields are ports, on the input and on the result", EXTENDED, async ({ designer }) => {
  const schema = (header: string) => ({
    attributes: [{ name: header, attributes: [{ name: 'url', type: 'string' }] }],
  });
  const { canvas } = designer;
  await designer.open([], { input: schema('Shop'), output: schema('Echo') });
  await canvas.connect(canvas.outputPort('the input', 'Shop.url'), canvas.inputPort('the result', 'Echo.url'));
  await designer.saved('cards').toEqual([card('result', { Echo: { url: '{{input.Shop.url}}' } }, 'control.return')]);
});

test('a drag is one step of undo, changes no card, and Tidy takes it back', EXTENDED, async ({ designer }) => {
  const cards = [card('a'), loop('each', [card('inner')])];
  const { canvas } = designer;
  await designer.open(cards);
  const before = await canvas.boxOf(canvas.frame('each'));
  await canvas.move(canvas.card('inner'), { x: 120, y: 40 });
  expect((await canvas.boxOf(canvas.frame('each'))).width).toBeGreaterThan(before.width + 100);
  await canvas.move(canvas.card('a'), { x: 600, y: 30 });
  await designer.saved('layout.positions.a').toBeDefined();
  await designer.saved('cards').toEqual(cards);
  await designer.press('Undo');
  await designer.saved('layout.positions').toEqual({ 'each/flo/inner': [expect.any(Number), expect.any(Number)] });
  await designer.press('Tidy');
  await designer.saved('layout').toBeUndefined();
});

test('cards are selected, reordered and deleted by keys, but not while typing', async ({ page, designer }) => {
  const { canvas, palette } = designer;
  await designer.open([card('a'), card('b'), card('c', { x: '{{a.output}}' })]);
  await canvas.root.focus();
  for (const key of ['ArrowRight', 'Alt+ArrowRight', 'Alt+ArrowRight']) await page.keyboard.press(key);
  await expect(page.getByText('"c" uses "a", so it must run after it.')).toBeVisible();
  await designer.saved('cards').toMatchObject(ids('b', 'a', 'c'));

  await palette.search.press('Backspace');
  await canvas.press('Run earlier');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Delete');
  await designer.saved('cards').toMatchObject(ids('a', 'c'));
});

test('a run shows on the cards, and a failure opens the fold that hides it', async ({ designer }) => {
  const double = card('double', { n: { _script: '$.item * 2' } });
  const broken = card('broken', { n: { _type: 'number', _value: '{{item}}' } });
  const cards = [loop('sums', [double], { list: [4, 5, 6] }), loop('words', [broken], { list: ['x'] })];
  const { canvas } = designer;
  await designer.open(cards);
  await canvas.select('sums');
  const toolbar = await canvas.boxOf(canvas.toolbar('sums'));
  expect(toolbar.y + toolbar.height).toBeLessThan((await canvas.boxOf(canvas.frame('sums'))).y);
  await canvas.toggleFold('words');
  await expect(canvas.card('broken')).toHaveCount(0);
  await designer.saved('layout.folded').toEqual(['words/flo']);

  await designer.press('Test run');
  await expect(canvas.status('double', 'Succeeded')).toHaveText('×3');
  await expect(canvas.card('double')).toContainText('ƒ8');
  await expect(canvas.card('sums')).toContainText('3 items');
  await expect(canvas.progress('sums')).toHaveText('3 of 3');
  await expect(canvas.status('words', 'Stopped')).toBeVisible();
  await designer.press('Go to item');
  await expect(canvas.status('broken', 'Failed')).toBeInViewport();
});

test('a faulty flow with a foreign layout is drawn, with its problems', EXTENDED, async ({ designer }) => {
  const cards = [card('odd', { x: 1 }, 'no.such'), card('odd', { y: '{{gone.output}}', z: '{{odd.thing}}' })];
  const { canvas } = designer;
  await designer.open(cards, { layout: [{ x: 'left' }] });
  await expect(canvas.card('odd').first().getByRole('button', { name: '1 problem' })).toBeVisible();
  await expect(canvas.card('odd').last().getByRole('button', { name: '2 problems' })).toBeVisible();
  await expect(canvas.wire('odd.thing', 'odd.z')).toBeAttached();
});

test('a card that is added to a long flow comes into view', EXTENDED, async ({ designer }) => {
  const cards = Array.from({ length: 300 }, (_, index) => card(`card${index}`));
  const { canvas, palette } = designer;
  await designer.open(cards);
  await palette.type('group');
  await expect(canvas.card('groups')).toBeInViewport({ ratio: 0.99 });
});
