import { expect, test } from 'vitest';
import { card, ECHO, flowOf, named, script } from '../flows.fixture.ts';
import { flowdeck } from '../program.fixture.ts';
import { sharedFolder } from './cli.fixture.ts';

const { file, path } = sharedFolder();
const row = card('row', 'object.construct', { total: 1 });

test.concurrent('a warning is told, and is no failure', async () => {
  const flow = file('warned.json', flowOf(row, script('use', '$.row.output.totl')));
  const { code, out, err } = await flowdeck(['check', file('echo.json', ECHO), flow]);
  expect({ code, out }).toEqual({ code: 0, out: '' });
  expect(err).toMatch(
    /warned.json: warning: Card "use", field "script": .*Did you mean "total"\?.*\n0 errors and 1 warning in 2 files.\n$/,
  );
});

test.concurrent('every file is checked, also after one that is no flow', async () => {
  const faulty = file('faulty.json', flowOf(row, card('pause', 'control.wait', { seconds: '{{row.output}}' })));
  const { code, err } = await flowdeck(['check', file('broken.json', '{"cards": ['), faulty]);
  expect(code).toBe(1);
  expect(err.split('\n')).toMatchObject([
    expect.stringContaining('broken.json: Not valid JSON'),
    expect.stringContaining('faulty.json: error: Card "pause", field "seconds"'),
    '2 errors and 0 warnings in 2 files.',
    '',
  ]);
});

test.concurrent('stored flows are found in the data folder', async () => {
  const data = ['--data', path('stored')];
  const caller = file('caller.json', flowOf(card('call', 'control.call', { flo: 'One' })));
  expect((await flowdeck(['check', caller, ...data])).code).toBe(1);
  await flowdeck(['import', file('one.json', named('One', '1')), ...data]);
  expect(await flowdeck(['check', caller, ...data])).toEqual({ code: 0, out: '', err: 'No problems in 1 file.\n' });
});
