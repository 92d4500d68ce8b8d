import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FAULTY, named } from '../flows.fixture.ts';
import { flowdeck } from '../program.fixture.ts';
import { sharedServer } from '../runs.fixture.ts';
import { oneLine, sharedFolder } from './cli.fixture.ts';

const server = sharedServer();
const { file, path } = sharedFolder();
const beside = (...args) => flowdeck([...args, '--data', server.data]);

test.concurrent('what is exported can be piped into a new data folder', async () => {
  const { out: bundle } = await beside('export');
  const imported = await flowdeck(['import', '-', '--data', path('new', 'copy')], { stdin: bundle });
  expect(imported).toEqual({
    code: 0,
    out: '',
    err: expect.stringMatching(
      /^Imported \d+ flows: \d+ new, 0 replaced.\nImported 4 forms: 4 new.*\nImported 44 records.\n$/,
    ),
  });
  expect((await flowdeck(['export'], { env: { FLOWDECK_DATA: path('new', 'copy') } })).out).toBe(bundle);
});

test.concurrent('a server sees at once what is imported beside it', async () => {
  const imported = await beside('import', file('live.json', named('Live')), '--publish');
  expect(imported).toEqual(oneLine(0, /Imported and published 1 flow: 1 new/));
  const { flow, published } = (await server.api('GET', '/flows/Live')).json;
  expect(published).toBe(true);
  expect(JSON.parse((await beside('export', '--flow', 'Live')).out)).toEqual(flow);
});

test.concurrent('a bundle with errors is not published, and nothing of it is stored', async () => {
  const bundle = file('faulty.json', { flows: [named('Sound'), FAULTY] });
  expect(await beside('import', bundle, '--publish')).toEqual(oneLine(1, /"Test" has 1 error/));
  expect(await beside('export', '--flow', 'Sound')).toEqual(oneLine(1, /no flow named "Sound"/));
});

test.concurrent('a malformed bundle, or an export from nowhere, makes no data folder', async () => {
  const data = ['--data', path('unmade')];
  expect(await flowdeck(['import', file('bad.json', { flows: 1 }), ...data])).toEqual(oneLine(1, /bad\.json: "flows"/));
  expect(await flowdeck(['export', ...data])).toEqual(oneLine(2, /no Flowdeck data in .*unmade/));
  expect(existsSync(path('unmade'))).toBe(false);
});
