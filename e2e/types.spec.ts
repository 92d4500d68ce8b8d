import { card } from '../shared/flow/edits/sketch.fixture.ts';
import { EXTENDED, expect, test } from './support/test.ts';

const PARCELS = [
  { code: 'A1', weight: 2, to: { city: 'Lyon' } },
  { code: 'B2', weight: 5, to: { city: 'Oslo' } },
];

test('a wrong wire is refused with its reason, and the ports that fit light up', async ({ designer }) => {
  const { canvas } = designer;
  const cards = [
    card('stock', { parcels: PARCELS }, 'control.let'),
    card('pause', {}, 'control.wait'),
    card('count', {}, 'list.length'),
  ];
  await designer.open(cards);
  const parcels = canvas.outputPort('stock', 'parcels');
  const [seconds, list] = [canvas.inputPort('pause', 'seconds'), canvas.inputPort('count', 'list')];
  await expect(parcels).toHaveAccessibleDescription('list of object');
  await parcels.hover();
  await expect(canvas.tip).toContainText('weight number');

  const reason = '"seconds" must be a number, but this is a list of object.';
  await canvas.holdWire(parcels, seconds);
  await expect(canvas.row(list)).toHaveAttribute('data-fit', 'fits');
  await expect(canvas.row(seconds)).toHaveAttribute('data-fit', 'refused');
  await expect(canvas.tip).toHaveText(reason);
  await canvas.letGo();
  await expect(canvas.tip).toHaveCount(0);
  await expect(designer.message(reason)).toBeVisible();
  await expect(designer.button('Undo')).toBeDisabled();

  await canvas.connect(parcels, list);
  await canvas.holdWire(seconds, canvas.outputPort('count', 'length'));
  await expect(canvas.row(parcels)).toHaveAttribute('data-fit', 'refused');
  await expect(canvas.row(canvas.outputPort('count', 'length'))).toHaveAttribute('data-fit', 'fits');
  await canvas.letGo();
  await designer
    .saved('cards')
    .toMatchObject([
      { id: 'stock' },
      { inputs: { list: '{{stock.parcels}}' } },
      { inputs: { seconds: '{{count.length}}' } },
    ]);
});

test('mistakes are mended in a click, and what rests on a test run only warns', async ({ designer, service }) => {
  const { canvas, inspector, panel } = designer;
  await service.start({ parcels: PARCELS });
  await designer.open([
    card('get', { url: `${service.url}/parcels` }, 'http.request'),
    card('groups', { list: '{{get.dta}}', path: 'to.ctiy' }, 'list.groupBy'),
    card('pause', { seconds: 0 }, 'control.wait'),
  ]);
  await expect(canvas.row(canvas.inputPort('groups', 'list'))).toHaveAttribute('data-severity', 'error');
  await canvas.select('groups');
  await inspector.focus('list');
  await inspector.button('Fix: Use "get.data"').click();
  await expect(inspector.field('list')).toContainText('{{get.data}}');
  await expect(inspector.errors('list')).toHaveCount(0);

  await designer.run();
  await expect(canvas.row(canvas.inputPort('groups', 'path'))).toHaveAttribute('data-severity', 'warning');
  await expect(panel.tab('Problems').getByTitle('1 warning')).toBeVisible();
  await panel.tab('Problems').click();
  await expect(panel.problems).toContainText(['no field "ctiy" in the test data']);
  await panel.press('Fix: Use "to.city"');
  await expect(inspector.field('path')).toContainText('to.city');
  await designer.press('Undo');
  await inspector.button('weight').click();
  await designer.saved('cards.1.inputs.path').toBe('weight');

  await canvas.connect(canvas.outputPort('get', 'data'), canvas.inputPort('pause', 'seconds'));
  await expect(designer.message('Wired with a warning: "seconds" must be a number')).toBeVisible();
  await designer.saved('cards.2.inputs.seconds').toBe('{{get.data}}');
});

test(
  'a schema is made from a sample and edited as JSON, and its form loses nothing',
  EXTENDED,
  async ({ page, designer }) => {
    const { canvas, inspector, panel } = designer;
    await designer.open([card('echo', { all: '{{input}}' }, 'control.return')]);
    await canvas.input.getByText('Flow input').click();
    await expect(await inspector.pasteSample('code;sent\nA1;2025-03-01')).toContainText('sent date');
    await designer.press('Cancel');
    const sample = '{"Sender": {"id": 9007199254740993, "vip": true}, "parcels": [{"code": "A1", "weight": 2}]}';
    await expect(await inspector.pasteSample(sample)).toContainText('parcels list of object');
    await designer.press('Use these fields');
    await expect(canvas.outputPort('the input', 'Sender.vip')).toHaveAccessibleDescription('boolean');

    await expect(panel.box('Sender.id')).toHaveValue('9007199254740993');
    await panel.box('Sender.vip').selectOption('false');
    await panel.press('Add item to parcels');
    await panel.box('parcels.1.weight').fill('heavy');
    await expect(panel.alert).toContainText('must be a number');
    await panel.box('parcels.1.weight').fill('7.5');
    await inspector.root.getByRole('checkbox', { name: 'Extensible' }).check();
    await panel.press('Add field to the input');
    await page.keyboard.type('note\n');
    await panel.box('note').fill('fragile');
    await designer.run();
    await panel.value.show('JSON');
    for (const part of ['9007199254740993', '"vip": false', '"weight": 7.5', '"note": "fragile"']) {
      await expect(panel.value.json).toContainText(part);
    }

    await inspector.showSchemaAs('JSON');
    await inspector.type('Schema', '{"attributes": [{"name": "note", "type": "text"}]}');
    await expect(
      inspector.root.getByRole('alert').filter({ hasText: '"attributes[0].type" must be one of' }),
    ).toBeVisible();
    await inspector.type('Schema', '{"attributes": [{"name": "note", "type": "string"}]}');
    await designer.saved('input').toEqual({ attributes: [{ name: 'note', type: 'string' }] });
    await panel.tab('Test input').click();
    await expect(panel.box('note')).toHaveValue('fragile');
    await expect(panel.box('Sender')).toHaveValue(/9007199254740993/);
  },
);
