import { BuilderPage } from './pages/builder.ts';
import { ConnectorsPage } from './pages/connectors.ts';
import { download, upload } from './support/files.ts';
import { CLIENT, IdentityProvider } from './support/provider.ts';
import { expect, refusal, test } from './support/test.ts';

const PASSWORD = 'open-sesame-0123456789';

const WAREHOUSE = {
  name: 'Warehouse',
  base: 'http',
  script: '[baseUrl: inputs.address, headers: [Authorization: "Bearer ${inputs.key}"], testPath: "/users/1"]',
  parameters: [
    { name: 'address', label: 'Address' },
    { name: 'key', label: 'Key', controlType: 'password' },
    { name: 'region', label: 'Region', pickList: ['eu', 'us'] },
    { name: 'city', label: 'City', pickList: "() -> $parameters.region == 'eu' ? ['Paris', 'Rome'] : ['Boston']" },
    { name: 'vat', label: 'VAT number', visible: "() -> $parameters.region == 'eu'" },
    { name: 'note', label: 'Note', controlType: 'text_area', optional: "() -> $parameters.city != 'Rome'" },
    { name: 'days', label: 'Days', dataType: 'array', of: 'string', pickList: ['Mon', 'Tue'], optional: true },
    { name: 'since', label: 'Since', dataType: 'date', optional: true },
    { name: 'until', label: 'Until', dataType: 'date_time', optional: true },
    { name: 'isLive', label: 'Live', dataType: 'bool', controlType: 'checkbox' },
    { name: 'logo', label: 'Logo', dataType: 'file', optional: true },
    { name: 'extra', label: 'Extra', dataType: 'any', optional: true },
    {
      name: 'docks',
      label: 'Docks',
      dataType: 'array',
      of: 'object',
      optional: true,
      properties: [{ name: 'number', label: 'Number', dataType: 'number' }],
    },
  ],
};

test.use({ timezoneId: 'Europe/Paris' });

test('a form follows its dependencies, and its password never comes back', async ({ page, server, service }) => {
  await service.start({ users: [{ id: 1, name: 'Ada' }] });
  await server.api('POST', '/connector-types', WAREHOUSE);
  const connectors = new ConnectorsPage(page);
  const { form, trial } = connectors;
  await page.goto('/');
  await connectors.goTo('Connectors');
  await connectors.startConnector('Warehouse');

  await test.step('faults wait for the first try to save', async () => {
    await expect(form.options('City')).toHaveText(['Choose…', 'Boston']);
    await expect(form.faults).toHaveCount(0);
    await connectors.press('Create connector');
    await expect(form.faults).toHaveText(['Address', 'Key', 'Region', 'City'].map((name) => `${name} is required.`));
    await expect(form.field('Address')).toBeFocused();
  });

  await test.step('pick lists, visibility and requiredness follow', async () => {
    await form.fill({ Name: 'depot', Address: service.url, Key: PASSWORD });
    await form.field('City').selectOption('Boston');
    await expect(form.field('VAT number')).toBeHidden();
    await form.field('Region').selectOption('eu');
    await form.fill({ 'VAT number': 'FR1' });
    await expect(form.faults).toHaveText([/^City must be one of Paris, Rome/]);
    await form.field('City').selectOption('Rome');
    await expect(form.faults).toHaveText(['Note is required.']);
    await form.field('City').selectOption('Paris');
    await expect(form.faults).toHaveCount(0);
  });

  await test.step('every kind of control gives its value', async () => {
    await form.fill({ Note: 'To be cleared', Since: '2025-01-31', Until: '2025-07-01T12:00', Extra: '{"a": [1]}' });
    await form.field('Note').clear();
    await form.field('Tue').check();
    await form.field('Live').check();
    await upload(connectors.button('Upload'), { name: 'logo.txt', content: 'A logo' });
    expect(await download(form.root.getByRole('link', { name: 'Download' }))).toMatchObject({ content: 'A logo' });
    for (const number of ['7', 'eight']) {
      await connectors.press('Add to Docks');
      await page.keyboard.type(number);
    }
    await expect(form.faults).toHaveText([/^Number must be a number/]);
    await connectors.press('Remove Docks 2');
  });

  await test.step('a test saves, and tells what the service said', async () => {
    await connectors.press('Test connection');
    await expect(page).toHaveURL('/connectors/depot');
    await expect(trial.outcome).toContainText(/answered 200 OK.*Ada/s);
    await trial.requests.getByRole('button').click();
    await expect(trial.requests).toContainText('authorization: Bearer ********');
    const { json, text } = await server.api('GET', '/connectors/depot');
    expect(text + (await page.content())).not.toContain(PASSWORD);
    expect(json.connector.parameters).toEqual({
      address: service.url,
      key: { _saved: ['key'] },
      region: 'eu',
      city: 'Paris',
      vat: 'FR1',
      days: ['Tue'],
      since: '2025-01-31',
      until: '2025-07-01T10:00:00.000Z',
      isLive: true,
      logo: expect.objectContaining({ name: 'logo.txt', size: 6 }),
      extra: { a: [1] },
      docks: [{ number: 7 }],
    });
  });

  await test.step('leaving asks first, and a save keeps the password', async () => {
    await connectors.press('Replace Key');
    await connectors.press('Keep the saved one');
    await form.fill({ 'VAT number': 'FR2' });
    await page.goBack();
    await connectors.press('Stay');
    await expect(page).toHaveURL('/connectors/depot');
    await connectors.press('Save');
    await expect(connectors.saveStatus).toHaveText('Saved');
    await expect(connectors.button('Replace Key')).toBeVisible();
    await form.fill({ 'VAT number': 'FR3' });
    await connectors.goTo('Connectors');
    await connectors.press('Leave');
    await expect(connectors.row('depot')).toBeVisible();
  });
});

test('a type is exported and imported, and a deletion names the flows that it stops', async ({ page, server }) => {
  const connector = { name: 'shop', type: 'Bearer token', parameters: { baseUrl: 'http://127.0.0.1' } };
  const cards = [{ id: 'orders', brick: 'http.request', connector: 'shop', inputs: { url: '/orders' } }];
  await server.api('POST', '/connector-types', WAREHOUSE);
  const connectors = new ConnectorsPage(page);
  await page.goto('/connectors');
  const exported = JSON.parse((await download(await connectors.menuItem('Warehouse', 'Export'))).content);
  await connectors.choose('Warehouse', 'Delete');
  await connectors.press('Delete');
  await expect(connectors.row('Warehouse')).toBeHidden();

  const bundle = { ...exported, connectors: [connector], flows: [{ name: 'Orders', cards }] };
  await upload(connectors.button('Import'), { name: 'bundle.json', content: JSON.stringify(bundle) });
  await expect(page.getByText('The connector "shop" needs its password')).toBeVisible();
  await expect(page.getByText('Imported 1 flow, 1 connector type and 1 connector.')).toBeAttached();
  await expect(connectors.row('Warehouse')).toBeVisible();

  await connectors.choose('shop', 'Delete');
  await expect(connectors.dialog.getByRole('link', { name: 'Orders' })).toHaveAttribute('href', '/flows/Orders');
  await connectors.press('Delete anyway');
  await expect(page.getByText('No connectors yet')).toBeVisible();
});

test.describe('with an OpenID provider', () => {
  let provider: IdentityProvider;
  test.beforeEach(async ({ server, expectedErrors }) => {
    provider = new IdentityProvider();
    await provider.start(`${server.url}/oauth/callback`);
    expectedErrors.push(new RegExp(`^Request to ${provider.url}/`));
  });
  test.afterEach(() => provider.stop());

  test('Connect signs in, and an action runs after the token has expired', async ({ page, server, expectedErrors }) => {
    const builder = new BuilderPage(page);
    const { form, trial } = builder;
    await page.goto('/connector-types/OAuth 2 authorization code');
    await expect(builder.button('Add parameter')).toBeHidden();
    await builder.press('Make a copy');
    await builder.giveName('Identity');
    await builder.addAction('whoAmI');
    await builder.write('Action script', "context.http { path '/me' }.data");
    await builder.press('Save');
    await expect(builder.saveStatus).toHaveText('Saved');

    await builder.press('New connector');
    await expect(page.getByRole('textbox', { name: 'Redirect address' })).toHaveValue(`${server.url}/oauth/callback`);
    await form.fill({
      Name: 'identity',
      'Base address': provider.url,
      'Authorization address': `${provider.url}/auth`,
      'Token address': `${provider.url}/token`,
      'Client id': CLIENT.id,
      'Client secret': CLIENT.secret,
      Scopes: 'openid offline_access',
    });

    await test.step("a refusal is told in the provider's words", async () => {
      await builder.press('Connect');
      await builder.press('Deny');
      await expect(page.getByText('The service said: Ada said no (access_denied)')).toBeVisible();
      await builder.press('Back to the connector');
      await expect(builder.connectionStatus).toHaveText('Not connected');
    });

    await builder.press('Connect');
    const callback = page.waitForRequest(/\/oauth\/callback\?code=/);
    await builder.press('Allow');
    await expect(builder.connectionStatus).toHaveText('Connected');
    await expect(trial.outcome).toContainText('Succeeded');
    await expect(page).toHaveURL('/connectors/identity');

    await expect.poll(() => provider.hasLiveToken()).toBe(false);
    await page.getByRole('link', { name: 'Identity', exact: true }).click();
    await builder.press('whoAmI');
    await builder.press('Test');
    await expect(trial.result).toContainText('"sub": "ada"');
    await expect(trial.requests).toHaveText([/POST.*\/token.*Sign-in.*200/, /GET.*\/me.*200/]);

    const cards = [{ id: 'me', brick: 'http.request', connector: 'identity', inputs: { url: '/me' } }];
    const run = await server.api('POST', '/runs?wait=true', { flow: { name: 'Me', cards } });
    expect(run.json.output.data).toEqual({ sub: 'ada' });

    await test.step('the way back is good for one use', async () => {
      expectedErrors.push(refusal(400));
      await page.goto((await callback).url());
      await expect(page.getByText('This sign-in is used up')).toBeVisible();
    });
    expect(provider.grants).toEqual(['authorization_code', 'refresh_token']);
  });
});
