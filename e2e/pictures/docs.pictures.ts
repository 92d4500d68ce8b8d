// Follows docs/tutorial.md step by step, and checks each figure that it names.
import { readFile } from 'node:fs/promises';
import type { Locator } from '@playwright/test';
import { StepperPage } from '../pages/stepper.ts';
import { expect, test } from '../support/test.ts';

/** Saves the smallest box that holds the parts, without the pointer's and the cursor's traces. */
async function picture(path: string, first: Locator, ...others: Locator[]): Promise<void> {
  const page = first.page();
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.activeElement instanceof HTMLElement && document.activeElement.blur());
  await expect(page.getByText('Draft · saved')).toBeVisible();
  const boxes = (await Promise.all([first, ...others].map((part) => part.boundingBox()))).filter((box) => box !== null);
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  const height = Math.min(...boxes.map((box) => box.y + box.height)) - y;
  await page.screenshot({ path: `docs/${path}.png`, clip: { x, y, width, height }, animations: 'disabled' });
}

test('the tutorial', async ({ page, flows, designer }) => {
  const { canvas, palette, inspector, panel } = designer;
  const headings: string[] = [];

  function section(heading: string, steps: () => Promise<void>): Promise<void> {
    headings.push(`## ${headings.length + 1}. ${heading}`);
    return test.step(heading, steps);
  }

  async function pictureOfCanvas(name: string): Promise<void> {
    await canvas.boxOf(canvas.input);
    await picture(`pictures/${name}`, canvas.root, inspector.root);
  }

  await section('Fetch the orders', async () => {
    await page.goto('/');
    await flows.create('Best sellers');
    await palette.click('HTTP request');
    await inspector.renameCard('orders');
    await inspector.type('url', 'https://shop.flowdeck.example/orders');
    await inspector.button('Run card').click();
    await expect(canvas.card('orders')).toContainText('1,000 items');
    await inspector.button('Pin').click();
    await expect(canvas.card('orders')).toContainText('pinned');
    await pictureOfCanvas('fetch');
  });

  await section('Keep the paid ones', async () => {
    await palette.click('Filter by');
    await canvas.connect(canvas.outputPort('orders', 'data'), canvas.inputPort('kept', 'list'));
    await inspector.type('path', 'status');
    await inspector.type('comparison', 'paid');
    await expect(canvas.card('kept')).toContainText('684 items');
    await pictureOfCanvas('filter');
  });

  await section('Add up each product', async () => {
    await palette.click('Group by');
    await inspector.button('Fix: Wire it from kept.list').click();
    await inspector.type('path', 'product');
    await palette.type('map to list');
    await inspector.type('object', '{{groups.output}}');
    await canvas.selectFrame('rows');
    await palette.click('Construct object');
    await inspector.addField('product');
    await inspector.type('product', '{{key}}');
    await inspector.addField('total');
    await inspector.script('total', '$.value*.quantity.sum()');
    await expect(inspector.value('total')).toHaveText('= 154 (index 0)');
    await new StepperPage(canvas.root, 'rows').press('Next item');
    await expect(inspector.value('total')).toContainText('(index 1)');
    await pictureOfCanvas('loop');
  });

  await section('Sort, and rename a field', async () => {
    await canvas.select('rows');
    await palette.click('Sort by');
    await inspector.button('Fix: Wire it from rows.new list').click();
    await inspector.type('path', 'total');
    await inspector.choose('order', 'desc');
    await canvas.select('object');
    await inspector.renameField('total', 'sold');
    await expect(canvas.card('sorted')).toContainText(/path\s*sold/);
  });

  await section('Run it, and draw a chart', async () => {
    await designer.run();
    await expect(panel.value.rows.first()).toContainText(/Ink bottle\s*223/);
    await panel.value.show('Chart');
    await expect(panel.value.chart).toBeVisible();
    await picture('pictures/chart', panel.root);
    expect((await panel.value.download('CSV')).content).toContain('product,sold\r\nInk bottle,223');
  });

  await section('Keep the run as a test', async () => {
    const outcome = panel.root.getByRole('status', { name: 'Outcome of the tests' });
    await panel.press('Save as test');
    await designer.press('Save');
    await expect(outcome).toHaveText('1 of 1 test passed');
    await canvas.select('sorted');
    await inspector.choose('order', 'asc');
    await expect(outcome).toHaveText('0 of 1 test passed');
    await picture('pictures/test', panel.root);
    await designer.press('Undo');
    await expect(outcome).toHaveText('1 of 1 test passed');
  });

  await section('Publish it', async () => {
    const dialog = page.getByRole('dialog');
    await designer.press('Publish');
    await dialog.getByRole('radio', { name: 'Webhook' }).click();
    await picture('pictures/publish', dialog);
    await designer.press('Publish now');
    await expect(designer.button('Published')).toBeVisible();
    const reply = await page.request.post('/hooks/best-sellers');
    expect(await reply.json()).toContainEqual({ product: 'Ink bottle', sold: 223 });
    await panel.tab('History').click();
    await expect(panel.pastRuns.first()).toContainText('Webhook');
  });

  expect((await readFile('docs/tutorial.md', 'utf8')).match(/^## \d.*/gm)).toEqual(headings);
});

test('the designer', async ({ page, flows, designer }) => {
  const { canvas, inspector, panel } = designer;
  await page.setViewportSize({ width: 1680, height: 1000 });
  await page.goto('/');
  await flows.open('Spend by country');
  await designer.run();
  await canvas.select('line');
  await expect(inspector.value('total')).toBeVisible();
  await panel.pick('Result');
  await expect(panel.value.table).toContainText('spend');
  await canvas.press('Show the whole flow');
  await canvas.boxOf(canvas.input);
  await picture('designer', page.locator('body'));
});
