import { createHook } from 'node:async_hooks';
import { expect, test } from 'vitest';
import { Halt } from '../../runtime/errors.ts';
import { Source } from '../source.ts';
import { CASES, failure, run, start } from './groovy.fixture.ts';
import { parseTree } from './syntax/parse.ts';
import { childrenOf } from './syntax/traverse.ts';
import type { Node } from './syntax/tree.ts';

const SOUND_CASES = CASES.filter(({ gives }) => gives !== undefined);

test('work that does not wait makes no promise', () => {
  const script = `
    def rows = (1..500).collect { [n: it, odd: it % 2] }
    try { rows.sort { a, b -> b.n <=> a.n } } finally { for (row in rows) row.n += 1 }
    rows.groupBy { it.odd }.collect { odd, group -> group.inject(0) { sum, row -> sum + row.n } }`;
  let promises = 0;
  const hook = createHook({
    init: (_id, type) => {
      promises += Number(type === 'PROMISE');
    },
  }).enable();
  const result = start(script);
  hook.disable();
  expect(result).toEqual([63000, 62750]);
  expect(promises).toBe(0);
});

test('waits happen one after another, in the order of the script', async () => {
  const events: string[] = [];
  const sleep = async (milliseconds: number) => {
    events.push(`start ${milliseconds}`);
    await Promise.resolve();
    events.push(`end ${milliseconds}`);
    return null;
  };
  await run('[sleep(1), [2].collect { sleep(it) }] == sleep(3)', { effects: { sleep } });
  expect(events).toEqual([1, 2, 3].flatMap((n) => [`start ${n}`, `end ${n}`]));
});

test('closures that wait inside a stream take each item through in turn, and no more than are needed', async () => {
  const waits: number[] = [];
  const sleep = async (milliseconds: number) => {
    waits.push(milliseconds);
    return null;
  };
  const script = `
    Stream.iterate(1) { it + 1 }.filter { sleep(it); it % 2 }.map { sleep(it * 10); it }.limit(2)
      .sorted { a, b -> sleep(100); b <=> a }.collect(Collectors.toMap({ sleep(it * 1000); "k$it" }, { it }))`;
  expect(await run(script, { effects: { sleep } })).toEqual({ k1: 1, k3: 3 });
  expect(waits).toEqual([1, 10, 2, 3, 30, 100, 3000, 1000]);
});

/** The values in a script that can be wrapped in a call without changing what it means. */
function valuesIn(node: Node, script: string): Node[] {
  if (node.kind === 'template' || (node.kind === 'unary' && node.operand.kind === 'number')) return [];
  const isValue = ['number', 'list', 'binary', 'logical', 'conditional', 'new'].includes(node.kind);
  const isIndexList = node.kind === 'list' && /[\w\]']/.test(script.charAt(node.start - 1));
  const below = childrenOf(node).flatMap((child) => valuesIn(child, script));
  return isValue && !isIndexList && !/^\s*:/.test(script.slice(node.end)) ? [node, ...below] : below;
}

test.each([0, 1, 2, 3])('a wait in any place leaves the result as it was, in quarter %i', async (quarter) => {
  for (const { script, gives } of SOUND_CASES.filter((_, at) => at % 4 === quarter)) {
    for (const { start, end } of parseTree(new Source(script, 200)).flatMap((node) => valuesIn(node, script))) {
      const wrapped = `${script.slice(0, start)}this.later(${script.slice(start, end)})${script.slice(end)}`;
      expect(await run(`${wrapped}\ndef later(value) { sleep(1); value }`), wrapped).toEqual(gives);
    }
  }
});

test('a pause at every turn and every call leaves the result as it was', async () => {
  for (const { script, gives } of SOUND_CASES) {
    expect(await run(script, { tick: () => Promise.resolve() }), script).toEqual(gives);
  }
});

test('an exception after a wait is caught, and finally may wait too', async () => {
  const script = `
    def log = []
    try { [1].each { sleep(1); 1 / 0 } } catch (e) { sleep(1); log << e.message } finally { sleep(1); log << 'end' }
    log`;
  expect(await run(script)).toEqual(['Division by zero', 'end']);
});

test.each([
  'while (true) {}',
  'for (i in 0..2000000000) {}',
  '2000000000.times {}',
  'def f(n) { n < 40 && (f(n + 1) | f(n + 1)) }; f(0)',
])('a stop ends %s, and runs no catch and no finally', async (spin) => {
  let ticks = 0;
  const lines: string[] = [];
  const tick = () => (++ticks > 1000 ? Promise.reject(new Halt('Stopped.')) : undefined);
  const [definition, call] = spin.startsWith('def') ? spin.split('; ') : ['', spin];
  const script = `${definition}\ntry { ${call} } catch (Throwable t) { println 'catch' } finally { println 'finally' }`;
  expect(await failure(script, { tick, effects: { log: (line) => lines.push(line) } })).toBeInstanceOf(Halt);
  expect(lines).toEqual([]);
});
