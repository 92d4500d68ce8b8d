import { expect, test } from 'vitest';
import { parseJson, stringifyJson } from '../../values/json.ts';
import { run } from './groovy.fixture.ts';

test('the names that JavaScript objects inherit are absent', async () => {
  const script = '[$.a.constructor, $.a.__proto__, $.a["toString"], [:].__proto__, $.a.containsKey("valueOf")]';
  expect(await run(script, { data: { a: {} } })).toEqual([null, null, null, null, false]);
});

test('__proto__ is data, on the way in and on the way out', async () => {
  const data = { a: parseJson('{"__proto__":{"n":1}}'), b: {} };
  const result = await run('$.b.__proto__ = [n: 2]; [$.a.__proto__.n, $.b, [__proto__: 3]]', { data });
  expect(stringifyJson(result)).toBe('[1,{"__proto__":{"n":2}},{"__proto__":3}]');
});

test('a map that a script builds keeps insertion order, also for number keys', async () => {
  expect(await run('def m = [z: 0]; m[20] = 0; m["3"] = 0; m[1] = 0; m.keySet()')).toEqual(['z', 20, '3', 1]);
});

test('on flow data a number key is read as its text', async () => {
  expect(await run('[$.names[7], [7: "a"]["7"]]', { data: { names: { 7: 'seven' } } })).toEqual(['seven', null]);
});

test('on flow data a GString key is read as its text', async () => {
  expect(await run('$.names.containsKey("k${1}")', { data: { names: { k1: 1 } } })).toBe(true);
});

test('keys that a comparison finds equal are one key, in its order', async () => {
  const script = `
    def map = new TreeMap({ a, b -> b.compareToIgnoreCase(a) })
    map.a = 1; map.C = 2; map.b = 3; map.A = 4; map.remove('c')
    [map, (map + [z: 0]).keySet(), map.headMap('a').keySet(), map.B]`;
  expect(await run(script)).toEqual([{ b: 3, a: 4 }, ['z', 'b', 'a'], ['b'], 3]);
});
