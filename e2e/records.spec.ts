import { cellsOf } from './pages/data.ts';
import { RecordsPage } from './pages/records.ts';
import { download, upload } from './support/files.ts';
import { test as base, expect } from './support/test.ts';

const ORDER = {
  pbcToken: 'roadmap',
  token: 'order',
  name: 'Order',
  fields: [
    { token: 'title', name: 'Title', control: 'input' },
    { token: 'price', name: 'Price', control: 'number' },
    { token: 'due', name: 'Due', control: 'date' },
    { token: 'at', name: 'At', control: 'time' },
    { token: 'paid', name: 'Paid', control: 'switch' },
    { token: 'status', name: 'Status', control: 'radio', options: ['Open', 'Closed'] },
    { token: 'extras', name: 'Extras', control: 'checkBox', options: ['Wrap', 'Card'] },
    { token: 'rating', name: 'Rating', control: 'rate' },
    { token: 'receipt', name: 'Receipt', control: 'upload' },
    { token: 'epic', name: 'Epic', control: 'select', source: 'epic' },
    { token: 'note', name: 'Note', control: 'textArea' },
  ],
};

const test = base.extend<{ records: RecordsPage }>({
  async records({ page, server }, use) {
    expect((await server.api('POST', '/forms', ORDER)).status).toBe(201);
    await page.goto('/data/roadmap/order');
    await use(new RecordsPage(page));
  },
});

// axe would measure the contrast of a toast that is fading.
test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('a record is entered through every control, and leads to its file and its reference', async ({
  page,
  records,
}) => {
  await records.press('New record');
  const typed = { Title: 'Lamp', Price: '19.5', Due: '2027-03-25', At: '09:30', Note: 'Ring twice' };
  for (const [name, text] of Object.entries(typed)) await records.control(name).fill(text);
  for (const name of ['Paid', 'Open', 'Card', '4 stars']) await records.control(name).click();
  await upload(records.button('Upload Receipt'), { name: 'receipt.txt', content: 'Paid in full' });
  await expect(records.record).toContainText('receipt.txt');
  await records.pick('Epic', 'Self-service');
  await records.control('Epic').click();
  await expect(page.getByRole('option')).not.toHaveCount(0);
  await records.expectAccessible();
  await page.keyboard.press('Escape');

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
  await records.expectAccessible();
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
  await records.expectAccessible();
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
  await records.expectAccessible();
});
