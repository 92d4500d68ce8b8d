import { EXTENDED, expect, test } from './support/test.ts';

const ORDERS = [
  { status: 'paid', price: 19.99, quantity: 3, 'unit size': 'S', address: { country: 'FR' } },
  { status: 'open', price: 5, quantity: 1, 'unit size': 'L', address: { country: 'JP' } },
];

const shop = (line = {}) => [
  { id: 'data', brick: 'object.construct', inputs: { orders: ORDERS } },
  {
    id: 'paid',
    brick: 'list.filterBy',
    inputs: { list: '{{data.output.orders}}', path: 'status', comparison: 'paid' },
  },
  {
    id: 'lines',
    brick: 'list.map',
    item: 'order',
    inputs: { list: '{{paid.list}}', flo: [{ id: 'line', brick: 'object.construct', inputs: line }] },
  },
];

const LINE = 'cards.2.inputs.flo.0.inputs';

test('scripts and templates are completed from the data, and come out as typed', async ({ page, designer }) => {
  const { inspector } = designer;
  await designer.open(shop());
  await designer.canvas.select('line');
  await inspector.addField('total');
  await inspector.declare('total', 'number');
  await inspector.script('total', '$.order.price * $.order.qu');
  await expect(inspector.suggestion('quantity')).toContainText('number');
  await page.keyboard.type('antity');

  await inspector.addField('country');
  await inspector.type('country', '{{order.ad');
  await expect(inspector.suggestion('address')).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.type('.country}}');

  await inspector.addField('size');
  await inspector.script('size', '$.order.un');
  await inspector.suggestion('unit size').click();
  await designer.saved(LINE).toEqual({
    total: { _type: 'number', _script: '$.order.price * $.order.quantity' },
    country: '{{order.address.country}}',
    size: { _script: "$.order['unit size']" },
  });

  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(inspector.value('total')).toContainText('= 59.97');
  await expect(inspector.value('country')).toHaveText('= "FR"');
  await inspector.switchTo('country', 'Script');
  await designer.saved(`${LINE}.country`).toEqual({ _script: '$.order.address.country' });
  await inspector.type('size', '$.order.qu');
  await expect(inspector.suggestion('quantity')).toContainText('number · 3');
});

test(
  'typed text becomes the value that it looks like, and half-written JSON is kept',
  EXTENDED,
  async ({ page, designer }) => {
    const { canvas, inspector } = designer;
    await designer.open(shop());
    await canvas.select('paid');
    for (const [text, value] of [
      ['0', 0],
      ['007', '007'],
      ['{"a": 1}', { a: 1 }],
      ['{{a.b}}', '{{a.b}}'],
      ['10', 10],
    ] as const) {
      await inspector.type('comparison', text);
      await designer.saved('cards.1.inputs.comparison').toEqual(value);
    }
    await inspector.choose('Read comparison as', 'text');
    await designer.saved('cards.1.inputs.comparison').toBe('10');

    await inspector.type('comparison', '{"count": ');
    await canvas.select('data');
    await canvas.select('paid');
    await expect(inspector.errors('comparison')).toContainText('not JSON yet');
    await inspector.focus('comparison');
    await page.keyboard.type('0}');
    await designer.saved('cards.1.inputs.comparison').toEqual({ count: 0 });

    await inspector.type('comparison', '');
    await expect(inspector.field('comparison')).toContainText('Required');
    await expect(inspector.errors('comparison')).toHaveCount(0);
    await inspector.more('comparison', 'Set to empty text');
    await inspector.type('path', '');
    await inspector.button('price').click();
    await designer.saved('cards.1.inputs').toMatchObject({ path: 'price', comparison: '' });
  },
);

test('nothing typed is lost while Monaco loads, and Tab moves on', EXTENDED, async ({ page, designer }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(/MonacoSurface.*\.js/, (route) => held.then(() => route.continue()));
  const { inspector } = designer;
  await designer.open([{ id: 'get', brick: 'http.request' }]);
  await designer.canvas.select('get');
  await inspector.textbox('url').click();
  await page.keyboard.type('https://shop.example');
  release();
  await page.keyboard.type('/orders/of/this/week\n', { delay: 60 });
  await inspector.focus('url');
  await page.keyboard.press('Tab');
  await expect(inspector.field('method').getByRole('radio', { name: 'Value' })).toBeFocused();

  await inspector.choose('method', 'POST');
  await inspector.button('More').click();
  await inspector.choose('allowErrors', 'true');
  await inspector.textbox('query name 1').fill('limit');
  await page.keyboard.press('Tab');
  await page.keyboard.type('1.50');
  await designer.saved('cards.0.inputs').toEqual({
    url: 'https://shop.example/orders/of/this/week',
    method: 'POST',
    allowErrors: true,
    query: { limit: '1.50' },
  });
});

test(
  'references follow a rename, also in an open editor, or the rename is refused',
  EXTENDED,
  async ({ page, designer }) => {
    const { canvas, inspector } = designer;
    await designer.open(shop({ n: { _script: '$.order.price' } }));
    await canvas.select('paid');
    await inspector.renameCard('order');
    await designer.saved('cards.2.inputs.list').toBe('{{order.list}}');
    await canvas.select('lines');
    await inspector.renameItem('my row');
    await designer.saved(`${LINE}.n`).toEqual({ _script: "$['my row'].price" });
    await inspector.renameCard('data');
    await expect(page.getByText('Card 1 is already called "data".')).toBeVisible();
    await page.keyboard.press('Escape');

    await inspector.type('list', '[1]');
    await inspector.choose('flo', 'Restock list');
    await designer.press('Call the flow');
    await designer.saved('cards.2.inputs').toEqual({ list: [1], flo: 'Restock list' });
    await designer.press('Undo');
    await designer.press('Undo');
    await expect(inspector.field('list')).toContainText('{{order.list}}');
  },
);

test('available data goes into a field by click or drag', async ({ designer }) => {
  const { inspector } = designer;
  await designer.open(shop({ a: null, b: { _script: '' } }));
  await designer.canvas.select('line');
  await inspector.type('a', 'Size ');
  await inspector.button('Insert order.unit size').click();
  await inspector.button('Insert order.price').dragTo(inspector.textbox('b'));
  await designer.saved(LINE).toEqual({ a: 'Size {{order.unit size}}', b: { _script: '$.order.price' } });
});

test('a script is edited large, and a failed run marks its line', async ({ page, designer }) => {
  const cards = [{ id: 'sum', brick: 'script.run', inputs: { prices: [1, 2] } }];
  const { inspector } = designer;
  await designer.open(cards);
  await designer.canvas.select('sum');
  await inspector.button('Open script in a large editor').click();
  await expect(page.getByRole('dialog').locator('[data-editor=monaco]:focus-within')).toBeVisible();
  await page.keyboard.type('def n = prices.size()\nn / 0 + pri');
  await expect(inspector.suggestion('prices')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.type('ces[0]');
  await expect(inspector.suggestions).toBeHidden();
  await page.keyboard.press('Escape');
  await designer.saved('cards.0.inputs.script').toBe('def n = prices.size()\nn / 0 + prices[0]');

  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(inspector.errors('script')).toContainText('line 2');
  await expect(inspector.field('script').locator('.squiggly-error')).toBeVisible();
});

test('an unknown card and an unknown input can be removed', EXTENDED, async ({ designer }) => {
  const { inspector } = designer;
  await designer.open([{ id: 'odd', brick: 'list.mop', inputs: { x: 1 } }]);
  await designer.canvas.select('odd');
  await expect(inspector.root.getByRole('alert')).toContainText('Did you mean "list.map"?');
  await inspector.more('x', 'Remove field');
  await designer.saved('cards.0.inputs').toEqual({});
  await inspector.button('Delete card').click();
  await designer.saved('cards').toEqual([]);
});

test('the input schema is built from headers and fields', async ({ page, designer }) => {
  const { inspector } = designer;
  await designer.open(shop());
  await inspector.root.getByRole('button', { name: 'Flow input' }).click();
  await inspector.addHeader('Shop');
  await inspector.addField('url', 'Shop');
  await inspector.field('url').getByRole('checkbox').check();
  await inspector.addField('rows');
  await inspector.declare('rows', 'list of object');
  await inspector.addField('id', 'rows');
  await inspector.more('rows', 'Move up');
  await inspector.renameField('rows', 'Shop');
  await expect(page.getByText('The name "Shop" is already used here.')).toBeVisible();
  await designer.saved('input.attributes').toEqual([
    { name: 'rows', type: 'object', collection: true, attributes: [{ name: 'id', type: 'string' }] },
    { name: 'Shop', attributes: [{ name: 'url', type: 'string', required: true }] },
  ]);
  await inspector.button('Remove schema').click();
  await designer.saved('input').toBeUndefined();
});
