// Every screen, in both themes, on a small display: axe finds nothing serious, and the page does not scroll sideways.
import { AxeBuilder } from '@axe-core/playwright';
import { PASSWORD } from '../server/auth/accounts.fixture.ts';
import { card } from '../shared/flow/edits/sketch.fixture.ts';
import { AccountsPage } from './pages/accounts.ts';
import { BuilderPage } from './pages/builder.ts';
import { JsonViewPage } from './pages/json-view.ts';
import { RecordsPage } from './pages/records.ts';
import { RunsPage } from './pages/runs.ts';
import { SavingPage } from './pages/saving.ts';
import { ShellPage } from './pages/shell.ts';
import { upload } from './support/files.ts';
import { addHelpdesk } from './support/helpdesk.ts';
import { ORDER } from './support/order-form.ts';
import { test as base, expect, refusal } from './support/test.ts';

const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];
const OVERLAYS = '[role=dialog][data-state=open], [role=menu]';
/** The designer has much on it, so after the first look only what has changed is looked at. */
const PANELS = '[aria-label=Inspector], [aria-label="Run panel"], [aria-label="JSON view"], .react-flow__node-note';

const test = base.extend<{ audit: (screen: string, part?: string) => Promise<void> }>({
  audit: ({ page }, use) =>
    use(async (screen, part = 'html') => {
      await expect(page.getByText(/^Loading .*…$/)).toHaveCount(0);
      // What lies under a dialog has had its own turn.
      const scope = (await page.locator(OVERLAYS).count()) > 0 ? OVERLAYS : part;
      for (const colorScheme of ['dark', 'light'] as const) {
        await page.emulateMedia({ colorScheme });
        // Monaco takes on a theme in the frame after the page has.
        await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
        // Its source is large, so each document gets it only once.
        const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
        const axe = new AxeBuilder({ page, axeSource })
          .setLegacyMode()
          .include(scope)
          .options({ resultTypes: ['violations'] });
        const { violations } = await (colorScheme === 'dark' ? axe.withRules(COLOUR_RULES) : axe).analyze();
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        const found = serious.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
        );
        expect.soft(found, `${screen}, ${colorScheme}`).toEqual([]);
      }
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), screen).toBe(1280);
    }),
});

// Without motion, axe never measures a colour that is still fading.
test.use({ viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: 'reduce' } });

test('the flows, the designer, and the runs', async ({ page, flows, designer, audit }) => {
  const { canvas, panel } = designer;
  const shell = new ShellPage(page);
  await page.goto('/');
  await expect(flows.row('Spend by country')).toBeVisible();
  await audit('Flows');
  await designer.press('Theme');
  await audit('Theme menu');
  await page.keyboard.press('Escape');

  await flows.open('Spend by country');
  await designer.run();
  await expect(panel.value.table).toBeVisible();
  await audit('Designer');
  await panel.value.show('Chart');
  await expect(panel.value.chart).toBeVisible();
  await shell.command('Add a note');
  await page.keyboard.type('Ask the shop');
  await page.keyboard.press('Escape');
  await audit('A chart and a note', PANELS);
  await canvas.select('line');
  await panel.value.show('Tree');
  await audit('A card, and its output as a tree', PANELS);
  await shell.command('Go to Runs');
  await expect(new RunsPage(page).rows).toHaveCount(1);
  await audit('Runs');
});

test('the dialogs and tabs of the designer', async ({ page, flows, designer, service, audit }) => {
  const { canvas, editor, panel } = designer;
  const shell = new ShellPage(page);
  await service.start({ orders: [{ id: 1 }] });
  const orders = { id: 'orders', brick: 'http.request', inputs: { url: `${service.url}/orders` } };
  await designer.open([orders, card('paid', { total: { _script: '$.orders.data.size()' } })]);
  await designer.run();
  await canvas.select('paid');
  await editor.enlarge('total');
  await audit('Large editor');
  await page.keyboard.press('Escape');

  await designer.press('Commands');
  await expect(shell.search).toBeFocused();
  await audit('Command palette');
  await page.keyboard.press('Escape');
  await designer.press('Keyboard shortcuts');
  await audit('Shortcuts');
  await page.keyboard.press('Escape');

  await designer.press('Publish');
  await page.getByRole('radio', { name: 'Schedule' }).click();
  await audit('A schedule');
  await page.getByRole('radio', { name: 'Webhook' }).click();
  await page.getByLabel('Callers').selectOption('hmac');
  await audit('A webhook');
  await page.keyboard.press('Escape');

  await panel.press('Save as test');
  await audit('Save as test');
  await flows.giveName('Adds up');
  await expect(panel.root).toContainText('1 of 1 test passed');
  await canvas.select('orders');
  await page.keyboard.press('Shift+A');
  await expect(flows.dialog).toBeVisible();
  await audit('Cards that fit');
  await page.keyboard.press('Escape');
  await shell.command('Delete what is selected');
  await expect(flows.dialog).toContainText('paid');
  await audit('What a deletion breaks');
  await designer.press('Cancel');
  await audit('Tests, and an HTTP card', PANELS);
  await shell.command('Edit the pin');
  await expect(flows.dialog.locator('[data-editor=monaco]')).toBeVisible();
  await audit('Pin');
  await designer.press('Cancel');
  await panel.tab('History').click();
  await new JsonViewPage(page).open();
  await audit('History and JSON', PANELS);
});

test('the designer when things go wrong', async ({ page, server, designer, audit, expectedErrors }) => {
  expectedErrors.push(refusal(409));
  const { canvas, inspector, palette, panel } = designer;
  const saving = new SavingPage(page);
  const input = { attributes: [{ name: 'Shop', attributes: [{ name: 'city', type: 'string', required: false }] }] };
  await designer.open([card('share', { part: { _script: '1 / 0' } })], { input });
  await designer.run('Failed');
  await canvas.select('share');
  await audit('A failed run');
  await canvas.input.click();
  await panel.tab('Test input').click();
  await audit('Schema and test input', PANELS);
  await inspector.pasteSample('{"city": "Lyon"}');
  await audit('Schema from a sample');
  await designer.press('Cancel');

  await server.load({ name: 'Test', cards: [card('theirs')] });
  await palette.click('Get');
  await panel.tab('Problems').click();
  await expect(designer.button('Compare and choose')).toBeVisible();
  await audit('Problems and a conflict');
  await saving.compare();
  await audit('The choice');
  await saving.choose('Keep mine');
  await saving.showVersions();
  await expect(saving.differences).not.toHaveCount(0);
  await audit('Versions');
});

test('the connectors and their builder', async ({ page, server, service, audit }) => {
  const builder = new BuilderPage(page);
  await service.start({});
  await addHelpdesk(server, service.url, 'support');
  await page.goto('/connectors');
  await expect(builder.row('support')).toBeVisible();
  await audit('Connectors');
  await builder.press('New connector');
  await audit('Choice of a type');
  await page.keyboard.press('Escape');
  await builder.row('support').getByRole('link').first().click();
  await expect(builder.form.root).toBeVisible();
  await audit('A connector');

  await page.goto('/connector-types/Helpdesk');
  await expect(builder.preview.root).toBeVisible();
  await audit('Builder');
  await builder.actions.filter({ hasText: 'orderParts' }).click();
  await expect(page.locator('[data-editor=monaco]')).toBeVisible();
  await audit('An action');
  await builder.openTab('Input');
  await page.getByRole('button', { name: /^city/ }).click();
  await audit('Its parameters');

  await builder.goTo('Connectors');
  await builder.press('From OpenAPI');
  const paths = { '/users': { get: { operationId: 'listUsers', responses: {} } } };
  const content = JSON.stringify({ openapi: '3.1.0', info: { title: 'People', version: '1' }, paths });
  await upload(builder.button('Choose a file'), { name: 'people.json', content });
  await expect(builder.button('Import 1 operation')).toBeVisible();
  await audit('OpenAPI import');
});

test('the forms, their records and their console', async ({ page, server, audit }) => {
  const data = new RecordsPage(page);
  await server.api('POST', '/forms', ORDER);
  await page.goto('/data');
  await expect(data.diagram('roadmap')).toBeVisible();
  await audit('Data');
  await data.press('New form');
  await audit('New form');

  await page.goto('/data/roadmap/order');
  await upload(data.button('Import CSV'), { name: 'orders.csv', content: 'Title,Price,Rating\nLamp,2,4\nSack,n/a,' });
  await data.dialog.getByLabel(/^Skip/).check();
  await audit('CSV import');
  await data.press('Import 1 row');
  await data.addFilter('Price');
  await data.openRecord(1);
  await audit('Records, and one of them');
  await data.control('Epic').click();
  await expect(page.getByRole('dialog').getByRole('option')).not.toHaveCount(0);
  await audit('Record picker');

  await page.goto('/data/roadmap/feature?tab=console');
  await data.press('Run');
  await expect(data.statements.first()).toContainText('select');
  await audit('Console');
  await data.goTo('Fields');
  await data.field('Epic').getByRole('button', { name: 'Mapping' }).click();
  await expect(data.mapping.getByRole('table', { name: 'Options' })).toBeVisible();
  await audit('Fields');
  await data.press('Remove Priority');
  await data.press('Save');
  await expect(data.dialog).toContainText('would lose the value of "priority"');
  await audit('What a change would lose');
});

test('accounts', async ({ page, designer, audit }) => {
  const accounts = new AccountsPage(page);
  await page.goto('/accounts');
  await expect(accounts.field('Name')).toBeVisible();
  await audit('The first account');
  await accounts.submit({ Name: 'ada', Password: PASSWORD });
  await accounts.add('vi', 'viewer');
  await audit('Accounts');
  await accounts.pick('API tokens');
  await designer.press('New token');
  await audit('A new token');
  await accounts.submit({ 'What it is for': 'Prometheus' });
  await expect(designer.button('Revoke')).toBeVisible();
  await audit('Tokens');
  await designer.press('Close');
  await accounts.pick('Sign out');
  await expect(designer.button('Sign in')).toBeVisible();
  await audit('Sign in');
  await accounts.signIn('vi');
  await accounts.menu.click();
  await audit('Account menu');
});
