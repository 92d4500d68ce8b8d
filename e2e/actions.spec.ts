import { addHelpdesk, HELPDESK } from './support/helpdesk.ts';
import { EXTENDED, expect, test } from './support/test.ts';

const DATA = { fields: [{ id: 1, name: 'Priority' }], tickets: [] };
const action = (id: string, connector: string, name: string, inputs = {}) => ({
  id,
  brick: 'connector.action',
  connector,
  action: name,
  inputs,
});
const constants = (inputs: object) => ({ id: 'given', brick: 'control.let', inputs });

test(
  "an action's form follows its values, and what only a run can tell hides nothing",
  EXTENDED,
  async ({ designer, server, service }) => {
    const { canvas, inspector, palette, panel } = designer;
    await service.start(DATA);
    await addHelpdesk(server, service.url, 'desk');
    await designer.open([constants({ land: 'France', rush: true })]);
    await expect(palette.family('desk').getByRole('option')).toHaveText(['HTTP request', 'orderParts', 'createTicket']);
    await palette.type('spare parts');
    await expect(inspector.cardId).toHaveValue('orderParts');

    await inspector.choose('Country', 'France');
    await inspector.choose('City', 'Lyon');
    await inspector.choose('Country', 'Kenya');
    await expect(inspector.errors('city')).toContainText('City must be one of Nairobi');
    await expect(inspector.field('phone')).toBeHidden();
    await inspector.field('express').getByRole('checkbox').check();
    await expect(inspector.field('phone')).toContainText('Required.');
    await inspector.field('express').getByRole('checkbox').uncheck();
    await expect(inspector.field('phone')).toBeHidden();

    await canvas.connect(canvas.outputPort('given', 'land'), canvas.inputPort('orderParts', 'country'));
    await canvas.select('orderParts');
    await expect(inspector.errors('city')).toBeHidden();
    await inspector.script('express', '$.given.rush');
    await inspector.type('phone', '0123');

    await inspector.field('pin').getByLabel('Door code').fill('47{{11');
    await expect(inspector.field('pin')).toContainText('kept in the flow file');
    await expect(canvas.card('orderParts')).toContainText('********');
    await inspector.button('Add to Lines').click();
    await inspector.textbox('Count').fill('many');
    await expect(inspector.errors('lines').last()).toContainText('Count must be a number');
    await inspector.textbox('Count').fill('2');
    await inspector.textbox('Part').fill('Hinge for ');
    await inspector.button('Insert given.land').click();

    await designer.saved('cards.1.inputs.pin').toBe('47\\{{11');
    await designer.run();
    await panel.value.show('JSON');
    await expect(panel.value.json).toContainText(/"city": "Lyon".*"phone": "0123".*"part": "Hinge for France"/s);
  },
);

test('dynamic fields are listed, wired and sent, and listing them is no edit', async ({
  page,
  designer,
  server,
  service,
}) => {
  const { canvas, inspector, palette, panel } = designer;
  await service.start(DATA);
  await addHelpdesk(server, service.url, 'desk');
  const release = service.hold('/fields');
  await designer.open([constants({ level: 'High' })]);
  await palette.drag('desk · createTicket', await canvas.pointAfter(canvas.card('given')));
  await expect(canvas.card('createTicket')).toContainText('Listing its fields');
  release();

  await canvas.connect(canvas.outputPort('given', 'level'), canvas.inputPort('createTicket', 'Custom.Priority'));
  await canvas.select('createTicket');
  await inspector.type('subject', 'Broken hinge');
  await designer.run();
  await expect(canvas.row(canvas.outputPort('createTicket', 'Custom.Priority'))).toContainText('"High"');
  await panel.showRequests('createTicket');
  await expect(panel.requests.last()).toContainText(/POST.*\/tickets201/);

  await designer.saved('cards.1.inputs.Ticket.subject').toBe('Broken hinge');
  const { revision } = (await server.api('GET', '/flows/Test')).json;
  service.answer('/fields', (_request, response) => response.writeHead(503).end());
  await page.reload();
  await expect(canvas.card('createTicket')).toContainText('Fields not listed');
  service.answer('/fields', (_request, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end('[{"name":"Priority"},{"name":"Team"}]'),
  );
  await canvas.select('createTicket');
  await inspector.button('List them again').click();
  await expect(inspector.field('Team')).toBeVisible();
  await expect(designer.button('Undo')).toBeDisabled();
  await expect(designer.saveStatus).toContainText('saved');
  expect((await server.api('GET', '/flows/Test')).json.revision).toBe(revision);
});

test(
  'a card follows its action as that changes, and a missing one can be replaced',
  EXTENDED,
  async ({ page, designer, server, service }) => {
    const { canvas, inspector, panel } = designer;
    await service.start(DATA);
    await addHelpdesk(server, service.url, 'desk', 'spare');
    const order = { country: 'Kenya', city: 'Nairobi' };
    await server.load({ name: 'Called', cards: [action('order', 'spare', 'orderParts', order)] });
    const call = { id: 'call', brick: 'control.call', inputs: { flo: 'Called' } };
    await designer.open([call, action('order', 'gone', 'orderParts', order)]);

    await canvas.card('order').getByRole('button', { name: 'Choose another' }).click();
    await expect(inspector.select('Connector')).toBeFocused();
    await inspector.choose('Connector', 'desk');
    await expect(inspector.select('City')).toHaveValue('Nairobi');
    await designer.run();

    const { revision } = (await server.api('GET', '/connector-types/Helpdesk')).json;
    const actions = HELPDESK.actions.map((each) => (each.name === 'orderParts' ? { ...each, name: 'ship' } : each));
    await server.api('PUT', '/connector-types/Helpdesk', { type: { ...HELPDESK, actions }, revision });
    await page.evaluate(() => window.dispatchEvent(new Event('focus')));
    await inspector.choose('Action', 'ship');
    await expect(inspector.select('City')).toHaveValue('Nairobi');
    await designer.saved('cards.1').toEqual(action('order', 'desk', 'ship', order));

    await panel.openPastRun(0);
    await expect(canvas.card('order')).toContainText('desk · orderParts');
    await designer.press('Back to the draft');
    await expect(canvas.card('order')).toContainText('desk · ship');

    const ticket = action('ticket', 'spare', 'createTicket');
    await canvas.paste(JSON.stringify({ name: 'Escalate', zebricks: [ticket] }));
    await expect(designer.breadcrumb).toContainText('Escalate');
    await expect(canvas.inputPort('ticket', 'Custom.Priority')).toBeVisible();
    await designer.press('Undo');
    await designer.press('Redo');
    await designer.saved('flows.0.cards').toEqual([ticket]);
  },
);
