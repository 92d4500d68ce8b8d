import { expect, test } from 'vitest';
import { countKeys, firstKeys, recountKey } from './key-count.ts';

test('what is remembered of a large object follows its changes', () => {
  const object = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`k${at}`, at]));
  expect([countKeys(object), firstKeys(object)[0]]).toEqual([100, 'k0']);
  for (let at = 0; at < 50; at++) {
    recountKey(object, `k${at}`, false);
    delete object[`k${at}`];
    expect([countKeys(object), firstKeys(object)]).toEqual([99 - at, Object.keys(object).slice(0, 60)]);
  }
  recountKey(object, 'new', true);
  object.new = 1;
  expect([countKeys(object), firstKeys(object).at(-1)]).toEqual([51, 'new']);
});
