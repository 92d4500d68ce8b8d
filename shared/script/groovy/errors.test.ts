import { expect, test } from 'vitest';
import { Halt } from '../../runtime/errors.ts';
import { failure, run } from './groovy.fixture.ts';
import { parseGroovy } from './groovy.ts';

test.each([
  ['def a = 1\ndef b = (a +\n', /Expected a value, but found the end/, 3, 1],
  ['1\nclass Order {}', /Class definitions/, 2, 1],
  ['if (false) new File("x")', /File is not available/, 1, 16],
  ['import java.nio.file.Files', /Files is not available/, 1, 1],
  ['if (false) new Socket()', /Socket is not available/, 1, 16],
  ['@Memoized def f() { 1 }', /Annotations such as @Memoized/, 1, 1],
  ['def f(String a) { }\n@CompileStatic def f(a) { }', /@CompileStatic and overloaded/, 2, 1],
  ['new Calendar.Builder()', /Nested classes such as Calendar.Builder/, 1, 5],
  ['[1].each { continue }', /cannot leave a closure/, 1, 12],
])('refused before it runs: %j', async (script, message, line, column) => {
  expect(() => parseGroovy(script)).toThrow(message);
  expect((await failure(script)).position).toEqual({ line, column });
});

test.each([
  ["'a'\n  .toUperCase()", /String has no method toUperCase\(\)\. Did you mean "toUpperCase"/, 2, 4],
  ["'a'.padLeft('x')", /cannot take \(String\)\. It is padLeft\(Number width/, 1, 5],
  ['def count = 1\ncuont', /Did you mean "count"/, 2, 1],
  ['[1].collect {\n  sleep(1)\n  it / 0\n}', /Division by zero/, 3, 6],
  ['try {\n  null.a\n} finally {\n  1 + 1\n}', /'a' on null/, 2, 8],
  ['[1, null].sum {\n  it\n}', /Integer 1 \+ null/, 1, 11],
  ['[1].stream().find { it }', /Loops over a stream/, 1, 14],
  ['def m = new TreeMap({ a, b -> sleep(1); 0 })\nm.a = 1; m.b = 2', /Calls that wait, in a TreeMap/, 1, 31],
  ['"ls".execute()', /no method execute/, 1, 6],
  ['def f = { 1 }\n[f]', /result holds a Closure/, 2, 1],
])('fails at its place: %j', async (script, message, line, column) => {
  expect(await failure(script)).toMatchObject({ message: expect.stringMatching(message), position: { line, column } });
});

test.each(["'a'.getBytes('EBCDIC')", "'a'.unknown()", "'a' ==~ /\\G/"])(
  'a gap in the library passes through catch (e): %s',
  async (call) => {
    await failure(`try { ${call} } catch (e) { 'another result' }`);
  },
);

test.each([
  ['def f(n) { [n].collect { f(it + 1) } }; f(0)', /call depth limit of 1,000/],
  ['(1..2000000000).toList()', /limit of 100 items/],
  ['def l = []; while (true) l << 1', /limit of 100 items/],
  ['def l = []; l[1000] = 1', /limit of 100 items/],
  ['def s = "x"; while (true) s += s', /size limit/],
  ['def n = 3G; while (true) n *= n', /size limit/],
  ["'x' * 2000000000", /2,000,000,000 characters would pass the memory limit/],
  ["'x'.padLeft(2e9)", /memory limit/],
  ['new StringBuilder().setLength(2000000000)', /memory limit/],
  ['[0] * 1e9', /limit of 100 items/],
  ['new int[20][20]', /limit of 100 items/],
  ['(1..20).permutations()', /limit of 100 items/],
  ['(1..40).subsequences()', /limit of 100 items/],
  ['[].withDefault { 0 }[1000]', /limit of 100 items/],
  ['def l = []; l << l; l', /holds itself/],
  [`${'('.repeat(300)}1${')'.repeat(300)}`, /nested deeper than the limit of 200/],
])('a limit stops %s', async (script, message) => {
  const error = await failure(script, { limits: { listItems: 100 } });
  expect(error).toBeInstanceOf(Halt);
  expect(error.message).toMatch(message);
});

test('recursion reaches the depth limit whatever the size of the stack', async () => {
  expect(await run('def f(n) { n == 0 ? 0 : [n].sum { f(it - 1) + 1 } }; f(495)')).toBe(495);
});

test('a trampoline needs no call depth', async () => {
  const script = 'def f; f = { n -> n ? f.trampoline(n - 1) : "end" }.trampoline(); f(50)';
  expect(await run(script, { limits: { scriptCallDepth: 5 } })).toBe('end');
});

test("a connector's CustomException is a RuntimeException", async () => {
  expect(await run("try { throw new CustomException('no') } catch (RuntimeException e) { e.message }")).toBe('no');
});

test("a script sees Java's message, and the user one that explains", async () => {
  expect(await run('try { null + 1 } catch (e) { e.message }')).toBe('Cannot execute null+1');
  expect((await failure('null + 1')).message).toBe('Cannot work out null + the Integer 1.');
});

test('a caught exception gives its call depth back', async () => {
  const script = 'def f(n) { n ? f(n - 1) : null.a }; 50.times { try { f(5) } catch (e) {} }; 1';
  expect(await run(script, { limits: { scriptCallDepth: 10 } })).toBe(1);
});

test('a pattern that would backtrack without end gives its answer', async () => {
  expect(await run("('x' * 80) ==~ /(x+x+)+y/")).toBe(false);
});

test.each([
  ["x > 1 && s == 'b'", '((x > 1) && (s == b)). Values: x = 3, s = a'],
  ['l.size() == x + 1', '(l.size() == (x + 1)). Values: x = 3'],
  ['!(l[0] in [1, 2])', '(l[0] in [1, 2]). Values: l = [1]'],
  ['s instanceof Map', '(s instanceof java.util.Map). Values: s = a'],
])("a script sees Groovy's spelling of the failed assertion %s, and the user the source", async (test, spelled) => {
  const script = `def x = 3, s = 'a', l = [1]; assert ${test} : 'No'`;
  expect(await run(`try { ${script} } catch (AssertionError e) { e.message }`)).toBe(`No. Expression: ${spelled}`);
  expect((await failure(script)).message).toContain(`No. Expression: ${test}.`);
});
