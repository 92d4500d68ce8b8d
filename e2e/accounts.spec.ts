import type { Route } from '@playwright/test';
import { bearer, codeOf, EXPOSED, join, PASSWORD, setUp } from '../server/auth/accounts.fixture.ts';
import { card } from '../shared/flow/edits/sketch.fixture.ts';
import { AccountsPage } from './pages/accounts.ts';
import { ShellPage } from './pages/shell.ts';
import { expect, refusal, test } from './support/test.ts';

const CRM = {
  connectorTypes: [
    { name: 'Crm', base: 'http', parameters: [{ name: 'region' }], actions: [{ name: 'one', script: '1' }] },
  ],
  connectors: [{ name: 'crm', type: 'Crm', parameters: { region: 'north' } }],
};

test.describe('on a server that others can reach', () => {
  test.use({ serverSettings: EXPOSED });

  // No 403 is expected, so a page that asks for more than its user may fails the test.
  test('the first account makes the others, and each role gets the controls that it may use', async ({
    page,
    server,
    flows,
    designer,
  }) => {
    const accounts = new AccountsPage(page);
    const buttons = (...names: string[]) => page.getByRole('button', { name: new RegExp(`^(${names.join('|')})$`) });
    await page.goto('/accounts');
    await accounts.submit({ 'Set-up code': codeOf(server) ?? '', Name: 'Ada', Password: PASSWORD });
    await expect(accounts.field('Role of ada')).toBeDisabled();
    await accounts.add('ed', 'editor');
    await accounts.add('vi', 'viewer');

    await accounts.pick('API tokens');
    await designer.press('New token');
    await accounts.dialog.getByRole('radio', { name: /^admin/ }).check();
    await accounts.submit({ 'What it is for': 'Deploys' });
    const token = bearer(await accounts.field('Your new token').inputValue());
    expect((await server.api('POST', '/import', CRM, token)).status).toBe(200);
    await designer.press('Revoke');
    await expect(accounts.dialog).toContainText('No tokens.');
    expect((await server.api('GET', '/flows', undefined, token)).status).toBe(401);
    await designer.press('Close');
    await accounts.pick('Sign out');

    await accounts.signIn('ed');
    await expect(page.getByRole('link', { name: 'Accounts' })).toHaveCount(0);
    await accounts.goTo('Connectors');
    await expect(accounts.note).toContainText('it takes an admin');
    await page.getByRole('link', { name: 'crm', exact: true }).click();
    await expect(page.getByRole('textbox', { name: 'region' })).toBeDisabled();
    await expect(buttons('Save', 'Test connection')).toHaveText(['Test connection']);
    await page.goto('/');
    await flows.open('Spend by country');
    await designer.run();
    await accounts.pick('Sign out');

    await accounts.signIn('vi');
    await expect(accounts.note).toContainText('your role is viewer');
    await expect(buttons('New flow', 'Import', 'Export all')).toHaveText(['Export all']);
    await accounts.goTo('Data');
    await page.getByRole('list', { name: 'Forms' }).getByRole('link').first().click();
    await expect(buttons('New record', 'Import CSV', 'Export CSV')).toHaveText(['Export CSV']);
    await expect(page.getByRole('navigation', { name: 'Form' }).getByRole('link')).toHaveText(['Records', 'Fields']);
    await page.goto('/runs');
    await expect(page.getByRole('link', { name: /Spend by country/ })).toBeVisible();
    await expect(buttons('Run again')).toHaveCount(0);
    await page.getByRole('link', { name: /Spend by country/ }).click();
    await expect(designer.panel.value.table).toBeVisible();
    await expect(buttons('Test run', 'Publish', 'Undo', 'Save as test', 'Versions')).toHaveText(['Versions']);
    await designer.canvas.select('line');
    await page.keyboard.press('ControlOrMeta+Enter');
    await page.keyboard.press('Delete');
    await expect(designer.message('A viewer cannot edit a flow.')).toBeVisible();
  });
});

test('a session that ends in the middle of an edit loses nothing', async ({
  page,
  server,
  designer,
  expectedErrors,
}) => {
  expectedErrors.push(refusal(401), refusal(403));
  const accounts = new AccountsPage(page);
  server.credentials = (await setUp(server)).as;
  await join(server, {}, 'ed', 'editor');
  await page.goto('/');
  await accounts.signIn('ed');
  await designer.open([card('first')]);

  const endSession = async (save: Route) => {
    await server.api('PATCH', '/accounts/ed', { password: 'a fresh password' });
    await save.continue();
  };
  await page.route('**/api/flows/Test', endSession, { times: 1 });
  await new ShellPage(page).command('Add a note');
  await expect(accounts.dialog).toContainText('Your session has ended');
  await accounts.submit({ Password: PASSWORD });
  await expect(accounts.dialog).toContainText('The name or the password is wrong.');
  await accounts.submit({ Password: 'a fresh password' });
  await designer.saved('notes').toBeTruthy();
  await expect(designer.saveStatus).toContainText('· saved');

  await server.api('PATCH', '/accounts/ed', { role: 'viewer' });
  await designer.press('Test run');
  await expect(accounts.note).toContainText('your role is viewer');
});
