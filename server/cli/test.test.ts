import { expect, test } from 'vitest';
import { card, FAULTY, flowOf, named, script } from '../flows.fixture.ts';
import { flowdeck } from '../program.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';
import { startService } from '../service.fixture.ts';
import { sharedFolder } from './cli.fixture.ts';

const server = sharedServer();
const { file, path } = sharedFolder();
const testFiles = (...files) => flowdeck(['test', ...files, '--data', path('none')]);

async function withTest(flow, input) {
  const { id } = await server.run(flow, input);
  return { ...flow, tests: [(await server.api('POST', `/runs/${id}/test`, { name: 'As it ran' })).json.test] };
}

test('a test of an action and of records passes where there is no service, no connector and no record', async () => {
  const service = await startService((response) =>
    response.setHeader('content-type', 'application/json').end('{"price":4}'),
  );
  const type = {
    name: 'shop',
    base: 'http',
    parameters: [{ name: 'password', dataType: 'string', controlType: 'password' }],
    actions: [
      {
        name: 'price',
        inputParameters: [{ name: 'id', dataType: 'number' }],
        script: `context.http { baseUrl '${service.url}'; path "/\${inputs.id}" }.data`,
      },
    ],
  };
  const connectors = [{ name: 'shop', type: 'shop', parameters: { password: 'hunter-two' } }];
  expect((await server.api('POST', '/import', { connectorTypes: [type], connectors })).status).toBe(200);
  const ask = (id) => ({ ...card('ask', 'connector.action', { id }), connector: 'shop', action: 'price' });
  const walk = script('it', "[$.ask.output.price, _([pbcToken: 'roadmap', formEntityToken: 'epic', id: 1]).id]");
  const flow = await withTest(flowOf(ask('{{input}}'), walk), 7);
  await service.close();

  expect(flow.tests[0].result).toEqual([4, 1]);
  expect(JSON.stringify(flow)).not.toContain('hunter');
  expect(await testFiles(file('sound.json', flow))).toMatchObject({
    code: 0,
    out: '',
    err: expect.stringMatching(/passed: As it ran\n1 of 1 test passed.\n$/),
  });
  const changed = await testFiles(file('changed.json', { ...flow, cards: [ask(8), walk] }));
  expect(changed.code).toBe(1);
  expect(changed.err).toContain(
    'FAILED: As it ran: Card "ask" sends another request than it did.\n  request.inputs.id\n    expected 7\n    but got  8\n',
  );
});

test('a flow that is called is found among the files, and a file with errors hides no other', async () => {
  await server.load(named('Child', '1'));
  const caller = file('caller.json', await withTest(flowOf(card('call', 'control.call', { flo: 'Child' }))));
  const { code, err } = await testFiles(
    file('faulty.json', FAULTY),
    file('text.json', 'no flow'),
    caller,
    file('child.json', named('Child', '2')),
  );
  expect(code).toBe(1);
  expect(err).toMatch(
    /faulty.json: The flow "Test" has 1 error[\s\S]*text.json[\s\S]*expected 1\n {4}but got {2}2\n.*child.json: has no tests/,
  );
  expect(err).toContain('0 of 1 test passed. 2 files could not be tested.');
});

test('a part of a run, and a run that hit a limit, are refused as tests', async () => {
  const refusalOf = async (body) => {
    const { id } = (await server.api('POST', '/runs?wait=true', body)).json;
    const { status, json } = await server.api('POST', `/runs/${id}/test`, { name: 'It' });
    return [status, json.error.message];
  };
  expect(await refusalOf({ flow: named('Test'), until: { key: 'value' } })).toEqual([
    422,
    'Only a run of the whole flow can be a test.',
  ]);
  expect(await refusalOf({ flow: named('Test', 'def f; f = { f() }; f()') })).toEqual([
    422,
    expect.stringMatching('cannot be a test.*limit'),
  ]);
});
