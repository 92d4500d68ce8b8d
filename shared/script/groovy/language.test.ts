import { describe, expect, test } from 'vitest';
import { CASES, failure, run } from './groovy.fixture.ts';

describe('gives what real Groovy gives', () => {
  test.each(CASES.filter(({ gives }) => gives !== undefined))('$group: $script', async ({ script, gives }) => {
    expect(await run(script)).toEqual(gives);
  });
});

describe('fails where real Groovy fails', () => {
  test.each(CASES.filter(({ gives }) => gives === undefined))('$group: $script', async ({ script }) => {
    const { message, position } = await failure(script);
    expect(position).toBeDefined();
    expect(message).not.toMatch(/fault of its own/);
  });
});

test('non-breaking spaces are spaces, except in a text', async () => {
  expect(await run("def\u00a0a\u00a0=\u00a0'x\u00a0y'; a")).toBe('x\u00a0y');
});

test('a bracket after ? is a safe index, unless a colon makes it a choice', async () => {
  expect(await run('def a = [7]; [a?[0], a?["yes"]:["no"]]')).toEqual([7, ['yes']]);
});

test('the log, the clock and chance are those of the run', async () => {
  const lines: string[] = [];
  const effects = { log: (line: string) => lines.push(line), now: () => 42, random: () => 0 };
  const script = 'println "n=${1 + 1}"; [System.currentTimeMillis(), Math.random(), UUID.randomUUID()]';
  expect(await run(script, { effects })).toEqual([42, 0, '00000000-0000-4000-8000-000000000000']);
  expect(lines).toEqual(['n=2']);
});
