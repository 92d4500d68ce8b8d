// Seeing what a flow will do before it runs.
import { StepperPage } from './pages/stepper.ts';
import { expect, test } from './support/test.ts';

const ORDERS = [
  { id: 1, price: 10, quantity: 2 },
  { id: 2, price: 0.1, quantity: 3 },
  { id: 3, price: 5, quantity: 0 },
];

const LINES = {
  id: 'lines',
  brick: 'list.map',
  item: 'order',
  inputs: {
    list: '{{orders.data}}',
    flo: [{ id: 'line', brick: 'object.construct', inputs: { total: { _script: '$.order.price' } } }],
  },
};

test('values follow the typing, from pins and earlier answers, and no request is sent for them', async ({
  designer,
  service,
  page,
}) => {
  const { canvas, inspector, panel, liveStatus } = designer;
  const sent: string[] = [];
  await service.start({});
  for (const [path, reply] of Object.entries({ '/orders': ORDERS, '/ledger': { booked: true } })) {
    service.answer(path, (_request, response) => {
      sent.push(path);
      response.setHeader('content-type', 'application/json').end(JSON.stringify(reply));
    });
  }
  await designer.open([
    { id: 'orders', brick: 'http.request', inputs: { url: `${service.url}/orders` } },
    LINES,
    {
      id: 'book',
      brick: 'http.request',
      inputs: { url: `${service.url}/ledger`, method: 'POST', body: '{{lines.new list}}' },
    },
  ]);

  await test.step('a run up to a card sends nothing after it', async () => {
    await expect(canvas.card('orders')).toContainText('needs a run');
    await liveStatus.getByRole('button', { name: 'Run up to orders to see more' }).click();
    await expect(panel.status).toContainText(/Up to orders.*Succeeded/);
    await expect(canvas.card('book')).toContainText('needs a run');
  });

  await test.step('a script shows its value as it is typed, and the item that it would fail at', async () => {
    await canvas.select('line');
    await expect(inspector.value('total')).toHaveText('= 10 (index 0)');
    await inspector.type('total', '$.order.price / $.order.quantity');
    await expect(inspector.value('total')).toHaveText('= 5 (index 0)');
    await liveStatus.getByRole('button', { name: 'line would fail at item 2' }).click();
    await expect(inspector.field('total')).toContainText(/A run would fail here at index 2: .*zero/i);
    await inspector.type('total', '$.order.price * $.order.quantity');
    await new StepperPage(inspector.root, 'lines').press('Previous item');
    await expect(inspector.value('total')).toHaveText('= 0.3 (index 1)');
    await expect(canvas.card('line')).toContainText('0.3');
  });

  await test.step('an endless loop costs the page nothing', async () => {
    await inspector.paste('total', '; while (true) {}');
    await expect(liveStatus).toContainText('Out of time');
    await inspector.type('total', '$.order.price * $.order.quantity');
    await expect(liveStatus).not.toContainText('Out of time');
    expect(sent).toEqual(['/orders']);
  });

  await test.step('one card runs by itself', async () => {
    await canvas.select('book');
    await inspector.button('Run card').click();
    await expect(panel.status).toContainText(/Only book.*Succeeded/);
    expect(sent).toEqual(['/orders', '/ledger']);
  });

  await test.step('a pin is edited, and stands in for its card', async () => {
    await canvas.select('orders');
    await inspector.button('Pin').click();
    await designer.saved('cards.0.pin.data').toEqual(ORDERS);
    await inspector.button('Edit the pin').click();
    const dialog = page.getByRole('dialog');
    await expect(dialog.locator('[data-editor=monaco]')).toBeVisible();
    await dialog.getByRole('textbox', { name: 'Pin' }).focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText('{"date": []}');
    await expect(dialog.getByRole('alert').last()).toContainText('no output "date"');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText('{"data": [{"price": 7, "quantity": 6}]}');
    await designer.press('Save the pin');
    await expect(canvas.card('line')).toContainText('42');
    await designer.run();
    await expect(panel.status).toContainText('With pins');
    expect(sent).toEqual(['/orders', '/ledger', '/ledger']);
  });
});
