import { expect, test } from 'vitest';
import { Accessor } from './accessor.ts';

const MANY = 1200;

test.each(['name', '0', '', 'constructor', '__proto__', 'toString'])(
  'the key "%s" is read and written alike before and after it is busy',
  (key) => {
    const accessor = new Accessor(key);
    const seen = new Set();
    for (let use = 0; use < MANY; use++) {
      const object = { before: 1 };
      const missing = accessor.read(object);
      accessor.write(object, { n: 2 });
      seen.add(JSON.stringify([missing === undefined, accessor.read(object), object[key], Object.hasOwn(object, key)]));
      expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    }
    expect([...seen]).toEqual(['[true,{"n":2},{"n":2},true]']);
  },
);

test('busy keys beyond the stock are still told apart', () => {
  const accessors = Array.from({ length: 600 }, (_, at) => new Accessor(`key ${at}`));
  const found = accessors.map((accessor, at) => {
    let value: unknown;
    for (let use = 0; use < MANY / 2; use++) {
      const object = {};
      accessor.write(object, at);
      value = accessor.read(object);
    }
    return value;
  });
  expect(found).toEqual(accessors.map((_, at) => at));
});
