import { download, upload } from './support/files.ts';
import { EXTENDED, expect, refusal, test } from './support/test.ts';

const TOKEN = 'sk-live-4f9a1c77';
const request = (id: string, inputs: object) => ({ id, brick: 'http.request', inputs });

test('a pasted cURL command becomes a card, and its token a connector that no flow or run shows', async ({
  page,
  designer,
  server,
  service,
  expectedErrors,
}) => {
  const { canvas, inspector, panel } = designer;
  service.answer('/me', ({ headers }, response) => {
    response.writeHead(headers.authorization === `Bearer ${TOKEN}` ? 200 : 401, { 'content-type': 'application/json' });
    response.end('{"name":"Ada"}');
  });
  await service.start({});
  const saves: string[] = [];
  page.on('request', (sent) => sent.url().includes('/api/flows/') && saves.push(sent.postData() ?? ''));
  await designer.open([]);

  const command = `curl '${service.url}/me?full=1' \\\n  -H 'Authorization: Bearer ${TOKEN}' -b 'visit=crumb'`;
  await canvas.paste(command);
  const dialog = page.getByRole('dialog', { name: 'This command has credentials' });
  const name = dialog.getByRole('textbox', { name: 'Name of the connector' });
  await expect(dialog.getByRole('checkbox', { name: 'Keep Cookie in the card' })).not.toBeChecked();
  const parameters = { baseUrl: service.url, token: 'other' };
  await server.api('POST', '/connectors', { name: 'taken', type: 'Bearer token', parameters });
  expectedErrors.push(refusal(409));
  await name.fill('taken');
  await designer.press('Add the card');
  await expect(dialog.getByRole('alert')).toContainText('taken');
  await name.fill('people');
  await designer.press('Add the card');

  await expect(inspector.select('Connector')).toHaveValue('people');
  const card = { ...request('request', { url: '/me', query: { full: '1' } }), connector: 'people' };
  await designer.saved('cards').toEqual([card]);
  await designer.run();
  await panel.showRequests('request');
  await panel.requests.getByRole('button').click();
  await expect(panel.requests.getByRole('region', { name: 'Request' })).toContainText('Bearer ********');
  await expect(panel.requests.getByRole('region', { name: 'Reply' })).toContainText('Ada');

  await inspector.paste('url', command.replace('full=1', 'full=0'));
  await dialog.getByRole('radio', { name: 'Use a connector that I have' }).check();
  await dialog.getByRole('combobox').selectOption('people');
  await designer.press('Fill the card');
  await designer.saved('cards.0.inputs').toEqual({ url: `${service.url}/me`, query: { full: '0' } });
  await designer.press('Undo');
  await designer.saved('cards').toEqual([card]);
  expect(saves.join()).not.toMatch(new RegExp(`${TOKEN}|crumb`));
});

test('a list is fetched page by page, and another paging leaves nothing of the last', async ({
  page,
  designer,
  service,
}) => {
  const { canvas, inspector, panel } = designer;
  await service.start({ orders: Array.from({ length: 44 }, (_, index) => ({ id: index + 1 })) });
  await designer.open([request('orders', {})]);
  await canvas.select('orders');
  await expect(inspector.field('retries')).toBeHidden();
  await inspector.button('Paste cURL').click();
  await page.getByRole('textbox', { name: 'cURL command' }).fill(`curl '${service.url}/orders?_limit=2' --cert my.pem`);
  await designer.press('Fill the card');
  await expect(designer.message('--cert')).toBeVisible();

  await inspector.choose('paging', 'page');
  await inspector.type('pageParameter', '_page');
  await designer.run();
  await panel.pick('orders');
  await expect(panel.value.root).toContainText('44 items');
  await panel.showRequests('orders');
  await expect(panel.requests).toHaveCount(20);
  await panel.press('Later requests');
  await expect(panel.requests.first()).toContainText('_page=21');

  await inspector.choose('paging', 'link');
  await designer
    .saved('cards.0.inputs')
    .toEqual({ url: `${service.url}/orders`, query: { _limit: '2' }, paging: 'link' });
  await inspector.button('More').click();
  await expect(inspector.field('retries')).toBeVisible();
});

test('requests show while the run goes on, and when their card has failed', EXTENDED, async ({ designer, service }) => {
  const { panel } = designer;
  service.answer('/first', (_request, response) => response.writeHead(200, { link: '</gone>; rel="next"' }).end('[1]'));
  await service.start({});
  const release = service.hold('/gone');
  await designer.open([request('list', { url: `${service.url}/first`, returnType: 'json', paging: 'link' })]);
  await designer.run('Running');
  await panel.showRequests('list');
  await expect(panel.requests).toHaveText([/\/first200/]);
  release();
  await expect(panel.status).toContainText('Failed');
  await expect(panel.requests).toHaveText([/\/first200/, /\/gone404/]);
});

test(
  'a file of the test input is sent, and the file that comes back is downloaded',
  EXTENDED,
  async ({ designer, service }) => {
    const { panel } = designer;
    service.answer('/copy', (sent, response) => {
      response.writeHead(200, {
        'content-type': 'application/pdf',
        'content-disposition': 'attachment; filename="copy.pdf"',
      });
      sent.pipe(response);
    });
    await service.start({});
    await designer.open([request('copy', { url: `${service.url}/copy`, method: 'POST', body: '{{input.scan}}' })], {
      input: { attributes: [{ name: 'scan', type: 'file' }] },
    });
    await panel.tab('Test input').click();
    await upload(panel.root.getByRole('button', { name: 'Upload scan' }), { name: 'scan.txt', content: 'Page one' });
    await expect(panel.root.getByRole('form')).toContainText('scan.txt');

    await designer.run();
    const copy = { name: 'copy.pdf', content: 'Page one' };
    expect(await download(panel.value.root.getByRole('link', { name: 'Download copy.pdf' }))).toEqual(copy);
    await panel.pick('copy');
    expect(await download(panel.value.root.getByRole('link', { name: 'Download', exact: true }))).toEqual(copy);
  },
);
