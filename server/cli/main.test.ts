import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { flowdeck } from '../program.fixture.ts';
import { oneLine } from './cli.fixture.ts';

test.concurrent.each([
  ['--help', /serve.*run.*import.*export/s],
  ['serve --help', /--port.*--host.*--data/s],
  ['run --help', /--input.*--data/s],
  ['--version', new RegExp(`^${version}\n$`)],
])('%s answers on standard output', async (call, pattern) => {
  expect(await flowdeck(call.split(' '))).toEqual({ code: 0, out: expect.stringMatching(pattern), err: '' });
});

test.concurrent.each([
  [[], /Usage: flowdeck/],
  [['serv'], /Did you mean serve/],
  [['run'], /missing required argument/],
  [['serve', '--port', '70000'], /from 0 to 65535/],
])('the call %j gets help and status 2', async (args, pattern) => {
  expect(await flowdeck(args)).toEqual({ code: 2, out: '', err: expect.stringMatching(pattern) });
});

test.concurrent.each([
  ['run nowhere.json', {}, /Cannot read nowhere\.json: no such file/],
  ['run - --input -', {}, /Only one of the flow and its input/],
  ['run -', { FLOWDECK_MAX_CARDS: 'many' }, /FLOWDECK_MAX_CARDS must be a whole number/],
])('the call "%s" with %j gets one line and status 2', async (call, env, pattern) => {
  expect(await flowdeck(call.split(' '), { env })).toEqual(oneLine(2, pattern));
});
