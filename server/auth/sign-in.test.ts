import { beforeAll, describe, expect, test } from 'vitest';
import { card, flowOf, hooked, script } from '../flows.fixture.ts';
import { IS_POSTGRES } from '../place.fixture.ts';
import { flowdeck } from '../program.fixture.ts';
import { ownServer, sharedServer } from '../runs.fixture.ts';
import { testStore } from '../store/database.fixture.ts';
import { codeOf, EXPOSED, enter, join, PASSWORD, setUp, signIn, tokenOf } from './accounts.fixture.ts';

test('an exposed server takes the code of its console once, also from two at a time', async () => {
  const first = await ownServer(EXPOSED).start();
  const second = IS_POSTGRES ? await ownServer(first.env).start() : first;
  expect((await first.api('GET', '/session')).json).toEqual({ state: 'set-up' });
  for (const code of ['', 'AAAAA-AAAAA-AAAAA-AAAAA']) expect((await setUp(first, 'eve', code)).status).toBe(403);

  const tries = await Promise.all([
    setUp(first, 'ada', codeOf(second).toLowerCase()),
    setUp(second, 'bob', codeOf(first)),
  ]);
  expect(tries.map(({ status }) => status).toSorted()).toEqual([204, 409]);
  const { as, headers } = tries.find(({ status }) => status === 204);
  expect(headers.get('set-cookie')).toMatch(/Max-Age=604800; HttpOnly; SameSite=Strict; Secure$/);
  expect((await second.api('GET', '/accounts', undefined, as)).json.accounts).toMatchObject([{ role: 'admin' }]);
  expect(first.printed.err).not.toContain(codeOf(first));

  const parameters = {
    baseUrl: first.url,
    authorizationUrl: first.url,
    tokenUrl: first.url,
    clientId: 'a',
    clientSecret: 'b',
  };
  const { types } = (await first.api('GET', '/connector-types', undefined, as)).json;
  await first.api(
    'POST',
    '/connectors',
    { name: 'crm', type: types.find((each) => each.authorization).name, parameters },
    as,
  );
  const { url } = (await first.api('POST', '/connectors/crm/authorize', undefined, as)).json;
  expect(new URL(url).searchParams.get('redirect_uri')).toBe('https://flows.example.com/oauth/callback');
});

test('an open server closes as soon as another process makes an account, and the command lets its owner back in', async () => {
  const server = await ownServer().start();
  await server.publish(hooked('ping', [script('pong', '1')]));
  const account = (...args) => flowdeck(['account', ...args, '--data', server.data], { env: server.env });
  expect(await account('ada')).toMatchObject({ code: 2, err: expect.stringContaining('give its --role') });
  expect((await server.api('POST', '/accounts', { name: 'eve', role: 'viewer', password: PASSWORD })).status).toBe(409);
  expect((await server.api('GET', '/flows')).status).toBe(200);

  const { as } = await signIn(server, 'ada', (await account('Ada', '--role', 'admin')).out.trim());
  expect((await server.api('GET', '/flows')).status).toBe(401);
  expect((await server.api('GET', '/flows', undefined, { ...as, via: 'a proxy' })).status).toBe(200);
  expect((await server.hook('ping', { headers: { origin: 'https://site.example' } })).json).toBe(1);

  const { out } = await account('ada');
  expect((await server.api('GET', '/flows', undefined, as)).status).toBe(401);
  expect((await signIn(server, 'ada', out.trim())).status).toBe(204);
});

describe('with accounts', () => {
  const server = sharedServer();
  let admin: { cookie: string };
  const statusOf = async (as, method = 'GET', path = '/flows', body?) =>
    (await server.api(method, path, body, as)).status;
  const credentialsOf = async (as, path = '/account') =>
    (await server.api('GET', `${path}/credentials`, undefined, as)).json.credentials;

  beforeAll(async () => {
    admin = (await setUp(server)).as;
  });

  test('a new password ends the other sessions, and signing out ends this one', async () => {
    const here = await join(server, admin, 'pat', 'viewer');
    const there = (await signIn(server, ' PAT ')).as;
    expect((await credentialsOf(here)).map(({ isCurrent }) => isCurrent)).toEqual([false, true]);
    const change = (current) => statusOf(here, 'PUT', '/account/password', { current, password: 'another one, café' });
    expect([await change('not the one'), await change(PASSWORD)]).toEqual([403, 204]);
    expect([await statusOf(here), await statusOf(there)]).toEqual([200, 401]);
    expect((await signIn(server, 'pat', 'another one, cafe\u0301')).status).toBe(204);
    expect([await statusOf(here, 'DELETE', '/session'), await statusOf(here)]).toEqual([204, 401]);
  });

  test('a token is never above its owner, makes no other, and ends when it is revoked or its owner is deleted', async () => {
    const session = await join(server, admin, 'tom', 'editor');
    const [token, other] = [await tokenOf(server, session), await tokenOf(server, session, { days: 1 })];
    const check = () => statusOf(token.as, 'POST', '/check', { flow: flowOf() });
    expect(await statusOf(session, 'POST', '/account/tokens', { label: 'More', role: 'admin' })).toBe(403);
    expect([await check(), await statusOf(token.as, 'POST', '/account/tokens', { label: 'More' })]).toEqual([200, 403]);
    await server.api('PATCH', '/accounts/tom', { role: 'viewer' }, admin);
    expect([await check(), (await fetch(`${server.url}/metrics`, { headers: token.as })).status]).toEqual([403, 200]);

    const [{ id }] = await credentialsOf(admin);
    expect(await statusOf(session, 'DELETE', `/account/credentials/${id}`)).toBe(404);
    await server.api('DELETE', `/account/credentials/${token.id}`, undefined, session);
    expect([await statusOf(token.as), await statusOf(other.as)]).toEqual([401, 200]);
    await server.api('DELETE', '/accounts/tom', undefined, admin);
    expect([await statusOf(session), await statusOf(other.as)]).toEqual([401, 401]);
  });

  test('no secret is stored or logged, and what has expired is refused', async () => {
    const { id, token, as } = await tokenOf(server, admin, { days: 1 });
    const { db } = await testStore(server.place);
    const rows = await Promise.all(
      ['accounts', 'credentials'].map((table) => db.selectFrom(table).selectAll().execute()),
    );
    await signIn(server, 'a-password-in-the-wrong-box');
    for (const secret of [PASSWORD, token, admin.cookie.split('=')[1], 'wrong-box'])
      expect(JSON.stringify(rows) + server.printed.err).not.toContain(secret);
    expect(server.printed.err).toContain('"Someone signed in.","account":"ada"');
    await db.updateTable('credentials').set({ expires_at: Date.now() }).where('id', '=', id).execute();
    expect(await statusOf(as)).toBe(401);
  });

  test('a stream of events ends with its session', async () => {
    const as = await join(server, admin, 'sam', 'viewer');
    const flow = flowOf(
      card('each', 'list.forEach', {
        list: new Array(900).fill(0),
        flo: card('nap', 'control.wait', { seconds: 0.1 }),
      }),
    );
    const { id } = (await server.api('POST', '/runs', { flow }, admin)).json;
    const stream = await fetch(`${server.url}/api/runs/${id}/events`, { headers: as });
    const [session] = await credentialsOf(admin, '/accounts/sam');
    await server.api('DELETE', `/accounts/sam/credentials/${session.id}`, undefined, admin);
    expect([stream.status, await stream.text()]).toEqual([200, expect.not.stringContaining('run.finished')]);
    await server.api('POST', `/runs/${id}/cancel`, undefined, admin);
  });

  test('a wrong password and an unknown name look alike, and guesses made at once are cut off', async () => {
    const from = (address) => ({ 'x-forwarded-for': `203.0.113.9, ${address}` });
    const guesses = await Promise.all(
      Array.from({ length: 7 }, () => signIn(server, 'ada', 'a guess', from('192.0.2.1'))),
    );
    const statuses = guesses.map(({ status }) => status).toSorted();
    expect([statuses[4], statuses.at(-1)]).toEqual([401, 429]);
    expect(guesses.find(({ status }) => status === 429).headers.get('retry-after')).toMatch(/^[1-9]$/);
    expect((await signIn(server, 'nobody')).text).toBe(guesses.find(({ status }) => status === 401).text);
    expect(server.printed.err).toContain('"account":"ada","address":"192.0.2.1"');
    expect((await enter(server, '/session', { name: 'ada', password: 'x'.repeat(20_000) })).status).toBe(413);
  });

  test.each([
    [403, { origin: 'https://site.example' }],
    [403, { origin: 'null' }],
    [403, { 'sec-fetch-site': 'same-site' }],
    [403, { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' }],
    [200, { 'sec-fetch-site': 'same-origin' }],
  ])('%i is the answer to a post with the cookie and %j', async (status, headers) => {
    expect(await statusOf({ ...admin, ...headers }, 'POST', '/check', { flow: flowOf() })).toBe(status);
    expect(await statusOf(headers, 'POST', '/session', {})).toBe(status === 200 ? 400 : 403);
  });

  test('another site may link to a page, and a reply of the API is neither run nor kept', async () => {
    const link = { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' };
    expect((await fetch(`${server.url}/oauth/callback`, { headers: link })).status).toBe(200);
    expect(Object.fromEntries((await fetch(`${server.url}/api/flows`)).headers)).toMatchObject({
      'content-security-policy': expect.stringContaining("default-src 'none'"),
      'cache-control': 'no-store',
      'www-authenticate': 'Bearer',
    });
  });

  test('the last admin stays, also when two demote each other at once', async () => {
    expect(await statusOf(admin, 'DELETE', '/accounts/ada')).toBe(409);
    expect(await statusOf(admin, 'PATCH', '/accounts/ada', { role: 'editor' })).toBe(409);
    const bea = await join(server, admin, 'bea', 'admin');
    const demote = (as, name) => statusOf(as, 'PATCH', `/accounts/${name}`, { role: 'viewer' });
    const statuses = await Promise.all([demote(admin, 'bea'), demote(bea, 'ada')]);
    expect(statuses.filter((status) => status === 204)).toHaveLength(1);
  });
});
