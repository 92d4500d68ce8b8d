import { EXTENDED, expect, test } from './support/test.ts';

const ORDERS = [
  { status: 'paid', price: 19.99, quantity: 3, customer: 'Ann' },
  { status: 'open', price: 5, quantity: 0, customer: 'Bo' },
];

const withScript = (inputs: object) => [
  { id: 'shop', brick: 'object.construct', inputs: { orders: ORDERS } },
  { id: 'run', brick: 'script.run', inputs },
];

const SCRIPT = 'cards.1.inputs.script';

test('a script is completed on a closure parameter and after any typed value', async ({ page, designer }) => {
  const { editor, inspector } = designer;
  await designer.open(withScript({ orders: '{{shop.output.orders}}' }));
  await designer.canvas.select('run');
  await inspector.type('script', 'orders.collec');
  await inspector.suggestion('collect').click();
  await page.keyboard.type('.');
  await expect(inspector.suggestion('customer')).toContainText('text · "Ann"');
  await page.keyboard.type('customer }.first().pad');
  await expect(inspector.suggestion('padLeft')).toContainText('String');
  await inspector.suggestion('padLeft').click();

  await expect(editor.activeParameter).toContainText('width');
  await page.keyboard.type('5, ');
  await expect(editor.activeParameter).toContainText('padding');
  await page.keyboard.type("'*')");
  await expect(editor.signature).toBeHidden();
  await designer.saved(SCRIPT).toBe("orders.collect { it.customer }.first().padLeft(5, '*')");

  await editor.hover('customer', 'text · "Ann"');
  await editor.hover('padLeft', '→ String');
});

test('faults are underlined at their place, and mended from the editor', async ({ page, designer }) => {
  const { canvas, editor, inspector } = designer;
  await designer.open(withScript({ orders: '{{shop.output.ordrs}}', script: "def name = 'a'\nnam + name.trimm()" }));
  await canvas.select('run');
  await inspector.focus('orders');
  await editor.underlined('warning').toEqual(['shop.output.ordrs']);
  await editor.hover('ordrs', 'Did you mean "orders"?');
  await editor.tip.getByText('Use "shop.output.orders"').click();
  await designer.saved('cards.1.inputs.orders').toBe('{{shop.output.orders}}');

  await editor.enlarge('script');
  await editor.underlined('warning').toEqual(['nam', 'trimm']);
  await page.keyboard.press('ControlOrMeta+.');
  await editor.underlined('warning').toEqual(['trimm']);
  await editor.hover('trimm', 'String has no method trimm()');
  await editor.tip.getByText('Use "trim"').click();
  await designer.saved(SCRIPT).toBe("def name = 'a'\nname + name.trim()");

  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(' + max(1, 23');
  await editor.underlined('error').toEqual(['23']);

  await page.keyboard.type(', name.');
  await expect(inspector.suggestions).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(inspector.suggestions).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a failure is shown at its line, until the script is edited', EXTENDED, async ({ page, designer }) => {
  const { editor } = designer;
  const script = 'def order = $.shop.output.orders[1]\ndef each = order.price / order.quantity\neach';
  await designer.open(withScript({ script }));
  await designer.run('Failed');
  await designer.canvas.select('run');
  await editor.enlarge('script');
  await editor.underlined('error').toEqual(['/']);
  await expect(editor.root.locator('.view-line', { hasText: 'order.price' })).toContainText('Division by zero');
  await page.keyboard.type(' ');
  await expect(editor.failedLine).toHaveCount(0);
  await editor.underlined('error').toEqual([]);
});

test('a Jitterbit script has its own functions, node paths and way to the data', async ({ page, designer }) => {
  const { editor, inspector } = designer;
  const source = '<Order><Line><Qty>2</Qty></Line><Line><Qty>5</Qty></Line></Order>';
  await designer.open(withScript({ language: 'jitterbit', source }));
  await designer.canvas.select('run');
  await inspector.type('script', '$total = su');
  await inspector.suggestion('Sum').click();
  await expect(editor.activeParameter).toHaveText('array');
  await page.keyboard.type('Ord');
  await inspector.suggestion('Order$').click();
  await inspector.suggestion('Line#').click();
  await page.keyboard.type('.');
  await inspector.suggestion('Qty').click();
  await page.keyboard.type(') + Length(');
  await inspector.root.getByRole('button', { name: /^Insert shop\.output$/ }).click();
  await page.keyboard.type(')');
  await designer.saved('cards.1.inputs').toMatchObject({
    script: '$total = Sum(Order$Line#.Qty) + Length(shop)',
    shop: '{{shop.output}}',
  });
  await editor.hover('Sum', 'The sum of the items.');
  await designer.run();
});
