import { card } from '../shared/flow/edits/sketch.fixture.ts';
import { JsonViewPage } from './pages/json-view.ts';
import { ShellPage } from './pages/shell.ts';
import { expect, test } from './support/test.ts';

test.use({ viewport: { width: 1280, height: 720 } });

test('the command palette and the keys reach flows, cards, panes and themes', async ({ page, server, designer }) => {
  const { canvas, inspector, panel } = designer;
  const shell = new ShellPage(page);
  await server.load({ name: 'Test', cards: [card('first', { n: 1 }), card('last', { n: 2 })] });
  await page.goto('/');
  await expect(page.getByRole('link', { name: 'Test', exact: true })).toBeVisible();
  await shell.command('Test');
  await expect(canvas.card('last')).toBeVisible();
  await shell.command('first');
  await expect(inspector.cardId).toHaveValue('first');
  await shell.command('add construct list', 'Construct list');
  await designer.saved('cards.1.brick').toBe('list.construct');
  await shell.command('undo', 'Undo');
  await designer.saved('cards.length').toBe(2);

  await page.keyboard.press('?');
  await shell.shortcuts.getByRole('searchbox').fill('redo');
  await expect(shell.shortcuts.getByRole('definition')).toHaveText(/Shift\s*Z.*Y/);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('application', { name: 'Canvas' })).toBeFocused();

  const search = page.getByRole('combobox', { name: 'Search cards' });
  await page.keyboard.press('ControlOrMeta+b');
  await expect(search).toBeHidden();
  await page.keyboard.press('/');
  await expect(search).toBeFocused();
  await designer.press('Fold the run panel');
  await expect(page.getByRole('tabpanel')).toBeHidden();
  await shell.command('Test run');
  await expect(panel.status).toContainText('Succeeded');
  await expect(page.getByRole('tabpanel')).toBeVisible();
  await expect(designer.button('Theme')).toBeInViewport({ ratio: 1 });

  await shell.chooseTheme('Dark');
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await shell.command('light theme');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
  await shell.command('Go to Data');
  await expect(page).toHaveURL('/data');
});

test('the JSON view and the canvas show each other’s edits, and share one history', async ({ page, designer }) => {
  const { canvas, editor, inspector } = designer;
  const json = new JsonViewPage(page);
  await designer.open([card('a', { n: 1 })]);
  await json.open();
  await json.append('"n": 1', ', "more" 2');
  await expect(json.note).toContainText('Line 9: Expected a colon');
  await editor.underlined('error').toEqual(['2']);
  await expect(canvas.card('a')).not.toContainText('more');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(':');
  await expect(canvas.card('a')).toContainText('more');
  await designer.saved('cards').toEqual([card('a', { n: 1, more: 2 })]);

  await canvas.select('a');
  await inspector.renameCard('b');
  await expect(json.text).toContainText('"id": "b"');
  await json.append('"id"', '');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(canvas.card('a')).toBeVisible();

  await json.append('"id"', 'unfinished');
  await designer.press('Undo');
  await designer.saved('cards').toEqual([card('a', { n: 1 })]);
  await designer.press('Show it in place of the canvas');
  await designer.press('Bring it back');
  await expect(json.text).toContainText('unfinished');
  await designer.press('Revert');
  await expect(json.text).not.toContainText('more');
});
