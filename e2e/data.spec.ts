import { DataPage } from './pages/data.ts';
import { EditorPage } from './pages/editor.ts';
import { cellsOf } from './pages/table.ts';
import { download, upload } from './support/files.ts';
import { test as base, EXTENDED, expect, refusal } from './support/test.ts';

const test = base.extend<{ data: DataPage }>({ data: ({ page }, use) => use(new DataPage(page)) });

test('two related forms are defined, filled through the picker, and walked', async ({ page, data, expectedErrors }) => {
  expectedErrors.push(refusal(422));
  await page.goto('/');
  await data.createForm('Book', 'library');
  await data.addField({ name: 'Page count', control: 'Number' });
  await data.saveFields();
  await data.goTo('Records');
  await data.press('New record');
  await data.control('Title').fill('Tides');
  await data.control('Page count').fill('many');
  await data.press('Create');
  await expect(data.record.getByRole('alert')).toContainText('Page count must be a number');
  await data.control('Page count').fill('320');
  await data.submitRecord('Create');
  await data.press('New record');
  await data.control('Title').fill('Moss');
  await data.control('Page count').fill('90');
  await data.submitRecord('Create');

  await data.createForm('Shelf', 'library');
  await data.addField({ name: 'Room', control: 'Radio', options: ['Hall', 'Attic'] });
  await data.addField({ name: 'Books', control: 'ACL', source: 'Book', multiple: true });
  await data.saveFields();
  await data.goTo('Data');
  await expect(data.diagram('library').locator('path > title')).toHaveText(['Shelf: Books refers to many of Book']);
  await data.diagram('library').getByRole('link', { name: 'Shelf' }).click();
  await data.press('New record');
  await data.control('Title').fill('Nature');
  await data.control('Attic').check();
  await data.pick('Books', 'Tides', 'Moss');
  await data.press('Move Moss up');
  await data.submitRecord('Create');
  await expect(data.grid.getByRole('cell').getByRole('link')).toHaveText(['Moss', 'Tides']);

  await data.goTo('Console');
  await data.write('_(data).');
  await data.suggestion('books').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('_(data).books._filter { it.pa');
  await data.suggestion('pageCount').click();
  await page.keyboard.type(' > 100 }');
  await page.keyboard.press('Control+Enter');
  await data.value.cells().toEqual([['0', '1', 'Tides', '320']]);
  await expect(data.statements.last()).toContainText(/1 row.*select.*Parameters.*100/s);

  await data.write('println "off we go"\n_(data).boks');
  await data.press('Run');
  await expect(data.result.getByRole('alert')).toContainText(/no field "boks" \(line 2,/);
  await expect(data.result.getByRole('region', { name: 'Log' })).toContainText('off we go');
  await expect(page.locator('.failed-line')).toBeVisible();
});

test('a CSV file is previewed, and its bad row is skipped', async ({ page, data }) => {
  const longId = 2n ** 62n + 1n;
  await page.goto('/data/roadmap/task');
  const content = `id;Title;Hours;Colour\n;Zinc roof;2;red\n;Zinc door;long;\n${longId};Zinc gate;7;\n`;
  await upload(data.button('Import CSV'), { name: 'tasks.csv', content });
  await expect(data.dialog.getByRole('list', { name: 'Errors' })).toContainText(/Line 3 .*"hours"/);
  await expect(data.dialog.getByRole('region', { name: 'Notes' })).toContainText('"Colour" is left out');
  await expect(data.button('Import 2 rows')).toBeDisabled();
  await data.dialog.getByLabel('Skip the row with errors').check();
  await data.press('Import 2 rows');

  await page.getByRole('searchbox').fill('zinc');
  await data.ids().toHaveCount(2);
  await data.press('Filter');
  await page.getByRole('menuitem', { name: 'Hours' }).click();
  await page.getByLabel('Test').selectOption('is above');
  await page.getByLabel('Value').fill('3');
  await data.ids().toHaveText([String(longId)]);

  await data.openRecord(longId);
  await data.control('Done').click();
  const patch = page.waitForRequest((request) => request.method() === 'PATCH');
  await data.submitRecord('Save');
  expect((await patch).postDataJSON()).toEqual({ data: { done: true } });
  expect((await download(data.button('Export CSV'))).content).toContain(`${longId},Zinc gate,true,7`);
});

test('a change says what it would lose, and a new token keeps its values', async ({ page, data }) => {
  await page.goto('/data/roadmap/task?tab=fields');
  await data.press('Delete form');
  await expect(data.dialog).toContainText('The field "tasks" of "userStory" refers to it.');
  await expect(data.button('Delete')).toBeHidden();
  await data.press('Close');

  await data.press('Remove Done');
  await data.field('Hours').getByLabel('Token').fill('effort');
  await data.goTo('Records');
  await data.press('Stay');
  await data.press('Save');
  await expect(data.dialog.getByRole('region', { name: 'What would be lost' })).toHaveText(/value of "done"\.$/);
  await expect(data.dialog.getByRole('link', { name: 'Open work of an epic' })).toBeVisible();
  await data.press('Save anyway');
  await expect(data.saveStatus).toHaveText('Saved');

  await data.goTo('Records');
  await data.openRecord(1);
  await expect(data.control('Hours')).toHaveValue(/\d/);
  await data.press('Delete record');
  await expect(data.dialog).toContainText('It is the "tasks" of 1 record of "userStory"');
  await data.press('Delete');
  await expect(data.grid.getByRole('rowheader').first()).toHaveText('2');
});

test('a mapping is completed, checked and previewed, as text and as JSON', EXTENDED, async ({ page, data }) => {
  const editor = new EditorPage(page);
  await page.goto('/data/roadmap/epic?tab=fields');
  await data.field('Lead feature').getByRole('button', { name: 'Mapping' }).click();
  await data.write('label: epic.titel');
  await expect(data.mapping.getByRole('alert')).toContainText('Did you mean "title"?');
  await editor.underlined('error').toEqual(['epic.titel']);

  await data.write('due: epic.');
  await data.suggestion('due').click();
  const options = data.mapping.getByRole('table', { name: 'Options' });
  await cellsOf(options).toContainEqual(['1', expect.any(String), '2027-03-31']);
  await data.mapping.getByRole('radio', { name: 'JSON' }).click();
  await expect(data.mapping).toContainText(/"due":\s"epic.due"/);
  await data.saveFields();

  await data.goTo('Records');
  await data.openRecord(1);
  await data.control('Lead feature').click();
  await expect(page.getByRole('option').first()).toContainText('2027-03-31');
});
