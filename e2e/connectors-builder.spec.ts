import { BuilderPage } from './pages/builder.ts';
import { upload } from './support/files.ts';
import { EXTENDED, expect, refusal, test } from './support/test.ts';

const USERS = [
  { id: 1, name: 'Ada', role: 'admin' },
  { id: 2, name: 'Alan', role: 'guest' },
];

test('a type is built, and its action tested', async ({ page, service }) => {
  await service.start({ users: USERS });
  const builder = new BuilderPage(page);
  const { preview, trial } = builder;
  await page.goto('/connectors');
  await builder.press('New type');
  await builder.giveName('People');

  await test.step('the preview follows the parameters', async () => {
    const stage = await builder.addParameter('stage');
    await stage.fill({ Label: 'Stage' });
    await builder.switchTo('Pick list', 'List');
    await stage.fill({ Choices: 'live\ntest | Sandbox' });
    await expect(preview.options('Stage')).toHaveText(['Choose…', 'live', 'Sandbox']);

    await builder.addParameter('tenant');
    await builder.switchTo('Visible', 'Script');
    await builder.write('Visible script', "() -> $parameters.stage == 'test'");
    await expect(preview.field('tenant')).toBeHidden();
    await preview.field('Stage').selectOption('Sandbox');
    await expect(preview.field('tenant')).toBeVisible();
  });

  await test.step('a script has completion and marks', async () => {
    await builder.addAction('listUsers');
    await builder.openTab('Input');
    await builder.addParameter('role');
    await builder.openTab('Steps');
    await builder.write('Action script', "context.http { path '/users' }.sucess");
    await expect(builder.problems).toContainText('Did you mean "success"?');
    await builder.write('Action script', "println 'Asking'; context.http { path '/users'; queryParams role: inputs");
    await page.keyboard.type('.');
    await builder.suggestion('role').click();
    await page.keyboard.insertText(' }.data*.name');
    await expect(builder.problems).toBeHidden();
  });

  await builder.press('Create a connector');
  await builder.form.fill({ 'Base address': service.url, Token: 'a-token-for-people' });
  await builder.form.field('Stage').selectOption('live');
  await builder.press('Create');
  await builder.press('Test');
  await expect(builder.inputs.faults).toHaveText(['role is required.']);
  await builder.inputs.fill({ role: 'admin' });
  await builder.press('Test');
  await expect(trial.requests).toHaveText([/GET.*\/users\?role=admin.*200/]);
  await expect(trial.log).toContainText('Asking');
  await expect(trial.result).toHaveText(/\[\s*"Ada"\s*\]/);
  await expect(builder.saveStatus).toHaveText('Saved');
});

test(
  'cards come from a flow, and neither a slip nor a conflict loses work',
  EXTENDED,
  async ({ page, server, expectedErrors }) => {
    const actions = Array.from({ length: 1200 }, (_, index) => ({ name: `action${index}`, script: `${index}` }));
    const type = { name: 'Large', script: '[:]', actions };
    await server.api('POST', '/connector-types', type);
    await server.load({ name: 'Greet', cards: [{ id: 'end', brick: 'control.return', inputs: { word: '{{nope}}' } }] });
    const builder = new BuilderPage(page);
    await page.goto('/connector-types/Large');
    await page.getByRole('searchbox', { name: 'Search actions' }).fill('action1199');
    await builder.actions.click();
    await builder.switchTo('Made of', 'Cards');
    await builder.press('Take the cards of a flow');
    await builder.dialog.getByRole('button', { name: 'Greet' }).click();
    await expect(builder.problems).toContainText('Card "end", field "word"');

    await builder.openTab('Input');
    await builder.switchTo('Declared by', 'Header schema');
    await builder.write('Header schema', '{ "attributes": [{ "name": "city", "type": "string" }');
    await builder.press('Connector form');
    await builder.press('Save');
    await expect(page.getByText('The JSON of the input of "action1199" cannot be read.')).toBeVisible();
    await builder.actions.click();
    await builder.openTab('Input');
    await builder.write('Header schema', '{ "attributes": [{ "name": "city", "type": "string" }] }');
    await expect(builder.preview.field('city')).toBeVisible();

    expectedErrors.push(refusal(409));
    await server.api('PUT', '/connector-types/Large', { type: { ...type, description: 'Theirs' }, revision: 1 });
    await page.keyboard.press('ControlOrMeta+s');
    await builder.press('Keep my version');
    await expect(builder.saveStatus).toHaveText('Saved');
    expect((await server.api('GET', '/connector-types/Large')).json.type.actions.at(-1)).toEqual({
      name: 'action1199',
      cards: [expect.objectContaining({ id: 'end' })],
      input: { attributes: [{ name: 'city', type: 'string' }] },
    });
  },
);

const description = (url: string) => `
openapi: 3.1.0
info: { title: People API, version: '1' }
servers: [{ url: '${url}' }]
components: { securitySchemes: { key: { type: apiKey, in: header, name: X-Key } } }
webhooks: { userAdded: {} }
paths:
  /users/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
    get: { operationId: getUser, summary: Get a user, tags: [reading], responses: { '200': { description: OK } } }
    delete: { operationId: deleteUser, tags: [writing], responses: { '200': { description: OK } } }
`;

test('an OpenAPI file becomes a type whose action runs', async ({ page, service }) => {
  await service.start({ users: USERS });
  const builder = new BuilderPage(page);
  await page.goto('/connectors');
  await builder.press('From OpenAPI');
  await upload(builder.button('Choose a file'), { name: 'notes.yaml', content: 'shopping: [milk]' });
  await expect(page.getByRole('alert')).toContainText('notes.yaml cannot be imported.');
  await upload(builder.button('Choose a file'), { name: 'people.yaml', content: description(service.url) });

  await expect(page.getByRole('region', { name: 'Left out' })).toContainText('userAdded');
  await page.getByRole('combobox', { name: 'Tag' }).selectOption('writing');
  await builder.press('Deselect these');
  await builder.press('Import 1 operation');
  await builder.press('Create a connector');
  await builder.form.fill({ Key: 'a-key-for-people' });
  await builder.press('Create connector');
  await expect(builder.saveStatus).toHaveText('Saved');

  await page.getByRole('link', { name: 'People API' }).click();
  await expect(builder.actions).toHaveText(['getUser']);
  await builder.actions.click();
  await builder.inputs.fill({ id: '2' });
  await builder.press('Test');
  await expect(builder.trial.result).toContainText('"name": "Alan"');
  await builder.trial.requests.getByRole('button').click();
  await expect(builder.trial.requests).toContainText('x-key: ********');
});
