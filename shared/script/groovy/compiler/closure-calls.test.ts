import { expect, test } from 'vitest';
import { run } from '../groovy.fixture.ts';

// A loop calls a closure again and again on one frame, which must never show.
test.each([
  ['[1, 2, 3].collect { n -> { -> n } }*.call()', [1, 2, 3]],
  ['[1, 2].collect { n -> "${-> n}" }*.toString()', ['1', '2']],
  ['[1, 2].collect { def last; if (it == 1) last = it; last }', [1, null]],
  ['def f; f = { it instanceof List ? [it.collect(f), it.size()] : it }; [[[5], 6]].collect(f)', [[[[[5], 1], 6], 2]]],
  ['[1, 2].collect { sleep(1); it }', [1, 2]],
  [
    'def f = { if (it == 1) throw new Exception(); it }; try { [1].collect(f) } catch (e) { }; [2, 3].collect(f)',
    [2, 3],
  ],
  ['def f = { size() }; f.delegate = "abc"; [1].collect(f)', [3]],
  ['[[1, 2], [3, 4]].collect { a, b -> a + b }', [3, 7]],
])('%s gives %j', async (script, result) => {
  expect(await run(script)).toEqual(result);
});
