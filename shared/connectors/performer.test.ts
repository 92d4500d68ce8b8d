import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { card, jsonReply } from '../engine/engine.fixture.ts';
import { problemsInCards } from './action-program.ts';
import { API_KEY, BASIC } from './built-in.ts';
import { actionCard, BASE, connectorWith } from './connectors.fixture.ts';

const GO = [actionCard('go')];
const scripted = (script, more = {}) => ({ actions: [{ name: 'go', script, ...more }] });
const returning = (settings) => ({ script: `[baseUrl: '${BASE}', ${settings}]` });
const through = (inputs) => [card('get', 'http.request', inputs, { connector: 'crm' })];

describe('http { }', () => {
  test('takes a setting in either spelling, also beside a variable of its name', async () => {
    const crm = connectorWith(
      scripted(`def path = '/a', body = [n: 1], method = 'post'
        context.http { path = path; method method; if (body) body = body; queryParams q: [1, 2]; headers = [A: 'b'] }
        path`),
    );
    expect((await crm.run(GO)).output).toBe('/a');
    expect(crm.requests).toMatchObject([
      { method: 'POST', url: `${BASE}/a?q=1&q=2`, body: '{"n":1}', headers: { a: 'b' } },
    ]);
  });

  test.each([
    [{ failure: 'it was refused.' }, 0, 'failed: it was refused.'],
    [jsonReply({ error: 'no' }, 500), 500, '{"error":"no"}'],
    [{ ...jsonReply(null), body: '{' }, 200, 'cannot be read as JSON'],
  ])('does not throw on %j', async (outcome, statusCode, message) => {
    const { output } = await connectorWith(scripted('context.http { }'), {}, () => outcome).run(GO);
    expect(output).toMatchObject({ statusCode, success: false, message: expect.stringContaining(message) });
  });

  test('is not there in an ordinary script', async () => {
    const { error } = await connectorWith({}).run([card('it', 'script.run', { script: 'context.http { }' })]);
    expect(error.message).toContain('no variable named "context"');
  });
});

describe('credentials', () => {
  const type = returning(
    "headers: [Key: 'k', 'Content-Type': 'application/json'], queryParam: [sig: 's'], ignoreSSL: true",
  );

  test('go to the origin of the connector alone', async () => {
    const paths = [
      '//other.test/a',
      '@other.test',
      'https://crm.test/b?sig=own',
      'https://other.test/c',
      'http://crm.test/d',
    ];
    const crm = connectorWith({
      ...type,
      ...scripted(`${JSON.stringify(paths)}.each { each -> context.http { path each } }`),
    });
    await crm.run(GO);
    expect(
      crm.requests.map(({ url, headers, trustsAnyCertificate }) => [url, headers.key, trustsAnyCertificate]),
    ).toEqual([
      [`${BASE}/other.test/a?sig=s`, 'k', true],
      [`${BASE}/@other.test?sig=s`, 'k', true],
      ['https://crm.test/b?sig=own', 'k', true],
      ['https://other.test/c', undefined, undefined],
      ['http://crm.test/d', undefined, undefined],
    ]);
  });

  test('that were held back are named in the log when the other origin refuses', async () => {
    const { events } = await connectorWith(type, {}, () => jsonReply({}, 401)).run(
      through({ url: 'https://other.test' }),
    );
    expect(events.find(({ line }) => line).line).toContain('https://other.test is not the origin of the connector');
  });

  test("the connector's content type goes before a guessed one, and not before a stated one", async () => {
    const script = "[null, 'form'].each { type -> context.http { method 'POST'; body 'a'; contentType type } }";
    const crm = connectorWith({ ...type, ...scripted(script) });
    await crm.run(GO);
    expect(crm.requests.map(({ headers }) => headers['content-type'])).toEqual([
      'application/json',
      'application/x-www-form-urlencoded',
    ]);
  });

  test('an HTTP card through a connector keeps its paging, and data in its address stays data', async () => {
    const answer = ({ url }) => jsonReply({ a: { rows: url.includes('page=3') ? [] : [url.at(-7)] } });
    const crm = connectorWith(API_KEY, { baseUrl: `${BASE}/`, place: 'query', keyName: 'key', key: 'k' }, answer);
    const { output } = await crm.run(through({ url: '/u/{{input}}', paging: 'page', itemsPath: 'a.rows' }), {
      input: 'a/b',
    });
    expect([output.data, crm.urls()[0]]).toEqual([['1', '2'], '/u/a%2Fb?page=1&key=k']);
  });
});

describe('a refresh', () => {
  const type = returning(
    "cache: true, expires: 1, timeUnit: 'DAYS', refresh: true, refreshConditionScript: 'actionResult.statusCode == 401'",
  );
  const refusedOnce = () => {
    let calls = 0;
    return () => (calls++ === 0 ? jsonReply({}, 401) : jsonReply('fine'));
  };

  test.each([
    ['gives only the data', { script: 'context.http { }.data' }],
    ['throws', { script: "def r = context.http { }; if (!r.success) throw new Exception('no'); r.data" }],
    [
      'is made of cards',
      { cards: [card('a', 'http.request', { url: '/' }), card('b', 'script.run', { script: '$.a.data' })] },
    ],
  ])('is found from the last reply of an action that %s', async (_what, action) => {
    const crm = connectorWith({ ...type, actions: [{ name: 'go', ...action }] }, {}, refusedOnce());
    expect((await crm.run(GO)).output).toBe('fine');
  });

  test('keeps what was stored, until the script returns another', async () => {
    const script = "[seen: instanceJson, instanceJsonToDb: instanceJson == 'a' ? 'b' : instanceJson ? null : 'a']";
    const crm = connectorWith({ script, ...scripted('connectorInstance.seen') });
    const seen = [];
    for (let run = 0; run < 4; run++) seen.push((await crm.run(GO)).output);
    expect(seen).toEqual([null, 'a', 'b', 'b']);
  });
});

test('a resumed run repeats no finished request of an action, and a replayed one needs no connector', async () => {
  const crm = connectorWith(scripted('(1..3).collect { n -> context.http { path "/$n" }.data }'), {}, ({ url }) =>
    jsonReply(url.at(-1)),
  );
  const { entries } = await crm.run(GO);
  expect((await crm.run(GO, { known: entries.slice(0, 2) })).output).toEqual(['1', '2', '3']);
  crm.state.type = { ...crm.state.type, script: 'throw new Exception()' };
  expect((await crm.run(GO, { known: entries })).output).toEqual(['1', '2', '3']);
  expect(crm.urls()).toEqual(['/1', '/2', '/3', '/3']);
});

describe('secrets', () => {
  const password = fc
    .string({ unit: fc.constantFrom('a', ' ', '"', '\\', '/', '&', '+', '%', 'é', '$', '~', '!') })
    .map((text) => `${text}S3CRET${text}`);

  test('no password is in a result, an error, an event or the journal, however it is spelt', () => {
    const script = `def secret = connectorInstance.password
      println secret
      def reply = context.http { method 'POST'; path "/$secret"; queryParams q: secret; body n: secret; contentType inputs.as }
      if (inputs.fails) throw new Exception(JsonOutput.toJson(reply))
      [reply, secret, [(secret): 1]]`;
    return fc.assert(
      fc.asyncProperty(password, fc.boolean(), fc.constantFrom('json', 'form'), async (secret, fails, as) => {
        const values = { baseUrl: BASE, username: 'me', password: secret };
        const crm = connectorWith({ ...BASIC, ...scripted(script) }, values, (request) => jsonReply(request));
        const run = await crm.run([actionCard('go', { fails, as })]);
        expect(run.status).toBe(fails ? 'failed' : 'succeeded');
        expect(JSON.stringify(run)).not.toMatch(
          new RegExp(`S3CRET|${crm.requests[0].headers.authorization.slice(6).replaceAll('+', '.')}`),
        );
      }),
    );
  });

  test('a token of the sign-in is masked under any header, and other values of it are left alone', async () => {
    const script = `def token = new JsonSlurper().parseText(connector.http { baseUrl '${BASE}'; path 'in' }.body)
      [baseUrl: token.domain, headers: ['X-Pass': token.access_token, Version: '2022-11-28'], instanceJsonToDb: JsonOutput.toJson(token)]`;
    const answer = ({ url, headers }) =>
      jsonReply(url.endsWith('/in') ? { access_token: 'tok-123', domain: BASE } : [headers, url]);
    const crm = connectorWith({ script, ...scripted('context.http { }.data') }, {}, answer);
    expect((await crm.run(GO)).output).toEqual([{ 'x-pass': '********', version: '2022-11-28' }, BASE]);
  });

  test("an action's own password is not shown as its input", async () => {
    const crm = connectorWith(scripted('inputs.pin', { inputParameters: [{ name: 'pin', controlType: 'password' }] }));
    expect(JSON.stringify(await crm.run([actionCard('go', { pin: '{{input}}' })], { input: 'S3CRET' }))).not.toContain(
      'S3CRET',
    );
  });
});

describe('before a run', () => {
  const crm = connectorWith({
    actions: [
      {
        name: 'find',
        script: '[:]',
        inputParameters: [{ name: 'id', dataType: 'number' }],
        outputParameters: [{ name: 'user', dataType: 'object', properties: [{ name: 'email' }] }],
      },
      { name: 'fields', kind: 'metadata', script: "['plan']" },
      {
        name: 'save',
        script: 'inputs',
        input: {
          attributes: [
            { name: 'User', attributes: [{ name: 'id', type: 'number', required: true }] },
            { name: 'Custom', attributes: [{ metadata: 'fields' }] },
          ],
        },
      },
    ],
  });

  test.each([
    [
      [actionCard('fnid'), card('use', 'control.let', { a: '{{act.user}}' })],
      'has no action "fnid". Did you mean "find"?',
    ],
    [[{ ...through({ url: '/' })[0], connector: 'crn' }], 'no connector named "crn". Did you mean "crm"?'],
    [[card('act', 'list.map', { list: [], flo: actionCard('find') })], 'The input "id" is missing.'],
    [[actionCard('find', { id: [1] })], 'must be a number'],
    [[actionCard('find', { id: 1 }), card('use', 'control.let', { a: '{{act.user.emial}}' })], 'Did you mean "email"?'],
    [[actionCard('save', { Custom: { any: 1 } })], '"User.id" is required'],
  ])('the checker finds the fault in %j', async (cards, message) => {
    expect(await crm.problems(cards)).toMatchObject([{ severity: 'error', message: expect.stringContaining(message) }]);
  });

  test("an action's cards are held to its inputs", () => {
    const action = {
      name: 'a',
      inputParameters: [{ name: 'team' }],
      cards: [card('a', 'control.let', { x: '{{input.taem}}' })],
    };
    expect(problemsInCards(action)).toMatchObject([{ message: expect.stringContaining('Did you mean "team"?') }]);
  });

  test('dynamic fields are open until the run lists them', async () => {
    const { output } = await crm.run([actionCard('save', { User: { id: '1' }, Custom: { plan: 2, other: 3 } })]);
    expect(output).toEqual({ User: { id: 1 }, Custom: { plan: '2' } });
  });
});

test.each([
  [scripted('1\n1 / 0'), 'The action "go" failed. Division by zero (line 2, column 3).'],
  [{ script: '7', ...scripted('1') }, 'The connector "crm" could not sign in. What its script returns must be a map'],
  [{ parameters: [{ name: 'host' }], ...scripted('1') }, '"host" is required'],
  [
    { actions: [{ name: 'go', cards: [card('stop', 'control.error', { message: 'No.' })] }] },
    'failed in its card "stop". No.',
  ],
  [scripted('context.http { }', { outputParameters: [{ name: 'data' }] }), 'answered 503'],
])('a failure says where it is: %j', async (type, message) => {
  const { error } = await connectorWith(type, {}, () => jsonReply(null, 503)).run(GO);
  expect(error).toMatchObject({ card: 'act', message: expect.stringContaining(message) });
  expect(error.line).toBeUndefined();
});
