import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { card, flowOf } from '../flows.fixture.ts';
import { flowdeck } from '../program.fixture.ts';
import { ownServer } from '../runs.fixture.ts';
import { startService } from '../service.fixture.ts';

const ME = flowOf({ ...card('get', 'http.request', { url: '/me' }), connector: 'crm' });

/** Each refresh token works once. */
async function startProvider() {
  const state = { grants: [], access: '', refresh: '', challenge: '' };
  const service = await startService((response, { path, headers, body }) => {
    if (path === '/me')
      return response.writeHead(headers.authorization === `Bearer ${state.access}` ? 200 : 401).end('me');
    const sent = Object.fromEntries(new URLSearchParams(body));
    const isGood = {
      client_credentials: headers.authorization === `Basic ${btoa('app:se%3Acret')}`,
      authorization_code:
        createHash('sha256')
          .update(sent.code_verifier ?? '')
          .digest('base64url') === state.challenge && sent.code === 'good',
      refresh_token: sent.refresh_token === state.refresh,
    }[sent.grant_type];
    state.grants.push(isGood ? sent.grant_type : 'refused');
    if (!isGood) return response.writeHead(400).end('{"error":"invalid_grant"}');
    Object.assign(state, { access: `access-${state.grants.length}`, refresh: `refresh-${state.grants.length}` });
    return response.end(JSON.stringify({ access_token: state.access, refresh_token: state.refresh, expires_in: 600 }));
  });
  const parameters = {
    baseUrl: service.url,
    tokenUrl: `${service.url}/token`,
    clientId: 'app',
    clientSecret: 'se:cret',
  };
  return Object.assign(state, { parameters: { ...parameters, authorizationUrl: `${service.url}/auth?kind=offline` } });
}

async function connect(server, provider, code) {
  const query = new URL((await server.api('POST', '/connectors/crm/authorize')).json.url).searchParams;
  provider.challenge = query.get('code_challenge');
  const callBack = () => server.api('POST', '/oauth/callback', { state: query.get('state'), code });
  return { query, trial: (await callBack()).json.trial, again: await callBack() };
}

test('client credentials fetch a token once, and again when it is refused', async () => {
  const [server, provider] = [await ownServer().start(), await startProvider()];
  await server.api('POST', '/connectors', {
    name: 'crm',
    type: 'OAuth 2 client credentials',
    parameters: provider.parameters,
  });
  for (const isRevoked of [false, false, true]) {
    if (isRevoked) provider.access = 'revoked';
    expect((await server.run(ME)).output.body).toBe('me');
  }
  expect(provider.grants).toEqual(['client_credentials', 'client_credentials']);
});

test('a single-use refresh token survives simultaneous runs in several processes, a failed Connect and a crash', async () => {
  const [server, provider] = [await ownServer({ FLOWDECK_RUNNERS: '2' }).start(), await startProvider()];
  await server.api('POST', '/connectors', {
    name: 'crm',
    type: 'OAuth 2 authorization code',
    parameters: provider.parameters,
  });
  expect((await server.run(ME)).error.message).toContain('press Connect');

  const { query, trial, again } = await connect(server, provider, 'good');
  expect(Object.fromEntries(query)).toMatchObject({
    kind: 'offline',
    client_id: 'app',
    redirect_uri: `${server.url}/oauth/callback`,
  });
  expect([trial.succeeded, again.status]).toEqual([true, 400]);
  expect(JSON.stringify(trial)).not.toMatch(/access-1|refresh-1|se:cret/);
  expect((await connect(server, provider, 'stale')).trial.message).toContain('invalid_grant');

  for (let round = 0; round < 2; round++) {
    provider.access = 'revoked';
    const command = flowdeck(['run', '-', '--data', server.data], { stdin: JSON.stringify(ME) });
    const runs = await Promise.all(Array.from({ length: 10 }, () => server.run(ME)));
    expect([...runs.map(({ output }) => output.body), JSON.parse((await command).out).body]).toEqual(
      Array(11).fill('me'),
    );
    await server.stop('SIGKILL');
    await server.start();
  }
  expect(provider.grants).toEqual(['authorization_code', 'refused', 'refresh_token', 'refresh_token']);
});
