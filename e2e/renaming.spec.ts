import { card, loop } from '../shared/flow/edits/sketch.fixture.ts';
import { EXTENDED, expect, test } from './support/test.ts';

const LINES = { name: 'lines', type: 'object', collection: true, attributes: [{ name: 'price', type: 'number' }] };
const CARDS = [
  loop('rows', [card('row', { total: { _script: '$.item.price * 2' } })], { list: '{{input.lines}}' }),
  card('sorted', { list: '{{rows.new list}}', path: 'total' }, 'list.sortBy'),
  card('totals', { script: 'given.collect { it.total }', given: '{{sorted.sorted list}}' }, 'script.run'),
];

test('references, scripts, paths and the test input follow a renamed field', async ({ designer, server }) => {
  const { canvas, inspector, panel } = designer;
  const testInput = () => expect.poll(async () => (await server.api('GET', '/flows/Test')).json.testInput);
  await designer.open(CARDS, { input: { attributes: [LINES] } });
  await panel.chooseFile({ name: 'lines.json', content: '{"lines": [{"price": 5}, {"price": 2}]}' });
  await expect(panel.root).toContainText('lines.json');

  await canvas.select('row');
  await inspector.renameField('total', 'net sum');
  await canvas.select('totals');
  await inspector.renameField('given', 'all');
  await designer.saved('cards.2.inputs.script').toBe("all.collect { it.'net sum' }");
  await designer.saved('cards.1.inputs.path').toBe('net sum');

  await canvas.input.click();
  await inspector.renameField('price', 'cost');
  await testInput().toMatchObject({ file: { preview: { value: { lines: [{ cost: 5 }, { cost: 2 }] } } } });
  await designer.run();
  await panel.value.cells().toEqual([
    ['0', '4'],
    ['1', '10'],
  ]);
  await designer.press('Undo');
  await testInput().toMatchObject({ file: { preview: { value: { lines: [{ price: 5 }, { price: 2 }] } } } });
});

test('a rename tells of a place that it could not follow', EXTENDED, async ({ designer }) => {
  const { canvas, inspector } = designer;
  await designer.open([
    card('row', { total: 1 }),
    card('sum', { list: ['{{row.output}}', { total: 2 }], path: 'total' }, 'list.sum'),
  ]);
  await canvas.select('row');
  await inspector.renameField('total', 'net');
  await expect(designer.message('The field "path" of card "sum" was left, and may mean "total".')).toBeVisible();
  await designer.press('Show');
  await expect(inspector.field('path')).toContainText('total');
});
