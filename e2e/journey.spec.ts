import { expect, test } from './support/test.ts';

const SHOP = {
  orders: [
    { id: 1, status: 'paid', country: 'FR', price: 19.99, quantity: 3 },
    { id: 2, status: 'open', country: 'FR', price: 100, quantity: 1 },
    { id: 3, status: 'paid', country: 'JP', price: 0.1, quantity: 3 },
    { id: 4, status: 'paid', country: 'FR', price: 4.5, quantity: 10 },
  ],
  shipping: { fee: 2 },
};

const SPEND = [
  ['FR', '108.97'],
  ['JP', '2.3'],
];

test('a new user draws a flow, watches it run, and finds both after a restart', async ({
  page,
  server,
  service,
  flows,
  designer,
}) => {
  const { canvas, palette, inspector, panel } = designer;
  const dropAfter = async (title: string, id: string) => palette.drag(title, await canvas.pointAfter(canvas.card(id)));
  const dropInto = async (title: string, id: string) => palette.drag(title, await canvas.pointInFrame(id));
  await service.start(SHOP);
  await page.goto('/');
  await flows.create('Spend');

  await test.step('fetch the orders, and keep the paid ones', async () => {
    await palette.drag('HTTP request', await canvas.pointAfter(canvas.input));
    await inspector.renameCard('orders');
    await inspector.type('url', `${service.url}/orders`);
    await dropAfter('Filter by', 'orders');
    await canvas.connect(canvas.outputPort('orders', 'data'), canvas.inputPort('kept', 'list'));
    await inspector.type('path', 'status');
    await inspector.type('comparison', 'paid');
  });

  await test.step('work out a line for each order', async () => {
    await dropAfter('Map', 'kept');
    await canvas.connect(canvas.outputPort('kept', 'list'), canvas.inputPort('mapped', 'list'));
    await inspector.renameItem('order');
    await dropInto('Construct object', 'mapped');
    await inspector.addField('country');
    await inspector.type('country', '{{order.country}}');
    await inspector.addField('total');
    await inspector.script('total', '$.order.price * $.order.quantity');
  });

  await test.step('group the lines, and add up each group with its shipping', async () => {
    await dropAfter('Group by', 'mapped');
    await canvas.connect(canvas.outputPort('mapped', 'new list'), canvas.inputPort('groups', 'list'));
    await inspector.type('path', 'country');
    await dropAfter('HTTP request', 'groups');
    await inspector.type('url', `${service.url}/shipping`);
    await dropAfter('Map object', 'request');
    await canvas.connect(canvas.outputPort('groups', 'output'), canvas.inputPort('byKey', 'object'));
    await dropInto('Reduce', 'byKey');
    await canvas.connect(canvas.outputPort('each in byKey', 'value'), canvas.inputPort('total', 'list'));
    await inspector.type('memo', '0');
    await dropInto('Run script', 'total');
    await inspector.type('script', '$.memo + $.item.total + $.request.data.fee');
    await canvas.connect(canvas.outputPort('total', 'item'), canvas.inputPort('result', 'value'));
  });

  await test.step('see the cards light up while the run goes on', async () => {
    const sendOrders = service.hold('/orders');
    const sendShipping = service.hold('/shipping');
    await canvas.press('Show the whole flow');
    await designer.run('Running');
    await expect(canvas.status('orders', 'Running')).toBeVisible();
    await expect(canvas.status('kept', 'Succeeded')).toHaveCount(0);

    sendOrders();
    await expect(canvas.status('request', 'Running')).toBeVisible();
    await expect(canvas.card('orders')).toContainText('4 items');
    await expect(canvas.card('kept')).toContainText('3 items');
    await expect(canvas.card('object')).toContainText('59.97');
    await expect(canvas.progress('mapped')).toHaveText('3 of 3');
    await expect(panel.status).toHaveText('Running');
    await panel.value.cells().toEqual([
      ['FR', '2 items'],
      ['JP', '1 item'],
    ]);

    sendShipping();
    await expect(panel.status).toContainText('Succeeded');
    await panel.value.cells().toEqual(SPEND);
  });

  await test.step('restart the server', async () => {
    await expect(designer.saveStatus).toHaveText('Draft · saved');
    service.stop();
    await server.stop();
    await server.start();
    await page.goto('/');
    await expect(flows.row('Spend')).toContainText('Succeeded');
    await flows.open('Spend');
    await panel.value.cells().toEqual(SPEND);
    await expect(canvas.wire('orders.data', 'kept.list')).toBeAttached();
    await panel.pick('mapped');
    await panel.value.cells().toEqual([
      ['0', 'FR', '59.97'],
      ['1', 'JP', '0.3'],
      ['2', 'FR', '45'],
    ]);
  });
});
