import { RecordsPage } from './pages/records.ts';
import { cellsOf } from './pages/table.ts';
import { download, upload } from './support/files.ts';
import { ORDER } from './support/order-form.ts';
import { test as base, expect } from './support/test.ts';

const test = base.extend<{ records: RecordsPage }>({
  async records({ page, server }, use) {
    expect((await server.api('POST', '/forms', ORDER)).status).toBe(201);
    await page.goto('/data/roadmap/order');
    await use(new RecordsPage(page));
  },
});

test('a record is entered through every control, and leads to its file and its reference', async ({ records }) => {
  await records.press('New record');
  const typed = { Title: 'Lamp', Price: '19.5', Due: '2027-03-25', At: '09:30', Note: 'Ring twice' };
  for (const [name, text] of Object.entries(typed)) await records.control(name).fill(text);
  for (const name of ['Paid', 'Open', 'Card', '4 stars']) await records.control(name).click();
  await upload(records.button('Upload Receipt'), { name: 'receipt.txt', content: 'Paid in full' });
  await expect(records.record).toContainText('receipt.txt');
  await records.pick('Epic', 'Self-service');

  await records.press('Close the record');
  await records.press('Stay');
  await records.submitRecord('Create');
  await expect(records.grid.getByRole('img', { name: '4 of 5 stars' })).toBeVisible();
  expect((await download(records.grid.getByRole('link', { name: 'receipt.txt' }))).content).toBe('Paid in full');
  expect((await download(records.button('Export CSV'))).content).toMatch(
    /1,Lamp,19.5,2027-03-25,09:30,true,Open,.*Card.*,4,.*receipt.txt.*,2,Ring twice/,
  );

  await records.grid.getByRole('link', { name: 'Self-service returns' }).click();
  await expect(records.control('Title')).toHaveValue('Self-service returns');
  await records.goTo('Console');
  await records.press('Run');
  await expect(records.statements.first()).toContainText('select');
});

test('a file in another code page is imported, and then paged, sorted, searched and filtered', async ({ records }) => {
  const rows = Array.from({ length: 120 }, (_, n) => `Crate ${n + 1};${n + 1},5;25.03.2027;open;${(n % 2) + 1}`);
  const bad = Array.from({ length: 12 }, () => 'Sack;n/a;;;');
  const text = ['Title;Price;Due;Status;Epic', '"Äpfel\nfor £";0;;;', ...rows, ...bad].join('\r\n');
  await upload(records.button('Import CSV'), { name: 'orders.csv', content: Buffer.from(text, 'latin1') });
  await records.dialog.getByLabel('Encoding').selectOption('windows-1250');
  await expect(records.dialog.getByRole('table')).toContainText('for Ł');
  await records.dialog.getByLabel('Encoding').selectOption('windows-1252');
  await cellsOf(records.dialog.getByRole('table')).toContainEqual(['4', 'Crate 1', '1.5', '2027-03-25', 'Open', '1']);
  await records.dialog.getByLabel('Skip the 12 rows with errors').check();
  await records.press('Import 121 rows');

  await records.press('Last page');
  await expect(records.shown).toHaveText('101–121 of 121 records');
  await records.sortBy('Price');
  await records.sortBy('Price');
  await expect(records.grid.getByRole('rowheader').first()).toHaveText('121');
  await expect(records.shown).toHaveText('1–50 of 121 records');

  await records.search.fill('äPFEL');
  await records.ids().toHaveText(['1']);
  await records.openRecord(1);
  await expect(records.control('Title')).toHaveValue('Äpfel\nfor £');
  await records.press('Close the record');
  await records.search.clear();

  const price = await records.addFilter('Price');
  await price.getByLabel('Test').selectOption('is below');
  await price.getByLabel('Value').fill('5');
  await records.addFilter('Epic');
  await records.pick('Value', 'Faster checkout');
  await records.ids().toHaveText(['4', '2']);
});
