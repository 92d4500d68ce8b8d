import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { setUp, tokenOf } from '../auth/accounts.fixture.ts';
import { card, flowOf, hooked, script, threeRequests } from '../flows.fixture.ts';
import { IS_POSTGRES, newDatabase, removeFolder, scratchFolder } from '../place.fixture.ts';
import { flowdeck } from '../program.fixture.ts';
import { ownServer } from '../runs.fixture.ts';
import { startHoldingService } from '../service.fixture.ts';

const NOTE = { pbcToken: 'test', token: 'note', name: 'Note', fields: [{ token: 'text', control: 'input' }] };
const create = (text) => card('add', 'record.create', { pbcToken: 'test', formEntityToken: 'note', data: { text } });

test('a backup that is taken under load restores whole: flows, secrets, records, accounts, and runs that go on', async () => {
  const [server, service] = await Promise.all([ownServer().start(), startHoldingService('/2')]);
  const records = [{ pbcToken: 'test', formEntityToken: 'note', id: 9007199254740993n, data: { text: 'Zoë' } }];
  const flows = [hooked('note', [create('{{input}}'), script('id', '$.add.record.id')], { auth: { type: 'secret' } })];
  await server.api('POST', '/import?publish=true', { forms: [NOTE], records, flows });
  await server.api('PUT', '/flows/note/webhook-secret', { secret: 'open sesame' });
  const call = (on) => on.hook('note', { body: 'text', headers: { 'x-webhook-secret': 'open sesame' } });
  const ended = await server.run(flowOf(script('all', '$.input')), 'kept');
  const underWay = await server.submit(threeRequests(service.url));
  await service.received(2);

  const token = await tokenOf(server, (await setUp(server)).as);

  const folder = scratchFolder();
  onTestFinished(() => removeFolder(folder));
  const backup = join(folder, 'backup');
  let outcome: unknown;
  void flowdeck(['backup', backup, '--data', server.data], { env: server.env }).then((done) => {
    outcome = done;
  });
  while (!outcome) expect((await call(server)).status).toBe(200);
  expect(outcome).toMatchObject({ code: 0, err: expect.stringMatching(/^Backed up \d+ flows/) });
  await server.stop('SIGKILL');
  service.release();

  const restored = ownServer(IS_POSTGRES ? { DATABASE_URL: await newDatabase() } : {});
  const restore = () => flowdeck(['restore', backup, '--data', restored.data], { env: restored.env });
  expect((await restore()).code).toBe(0);
  expect(await restore()).toMatchObject({ code: 1, err: expect.stringContaining('has flows already') });
  await restored.start();
  expect((await restored.api('GET', '/flows')).status).toBe(401);
  restored.credentials = token.as;

  expect((await restored.api('GET', `/runs/${ended.id}`)).json).toEqual(ended);
  expect((await restored.ended(underWay)).output).toEqual(['/1', '/2', '/3']);
  expect(service.paths()).toEqual(['/1', '/2', '/2', '/3']);
  const { runs } = (await restored.api('GET', '/runs?flow=note&limit=1')).json;
  const last = runs[0] ? (await restored.ended(runs[0].id)).output : 9007199254740993n;
  expect((await call(restored)).json).toBe(last + 1n);
  expect((await restored.api('GET', '/forms/test/note/records/9007199254740993')).json.records[0].text).toBe('Zoë');
});
