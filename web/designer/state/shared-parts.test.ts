import { expect, test } from 'vitest';
import { withSharedParts } from './shared-parts.ts';

test('what is the same is shared, and the rest is taken as it is', () => {
  const known = JSON.parse('{"same":{"a":[1]},"order":{"a":1,"b":2},"__proto__":{"n":1},"list":[{"a":1},2]}');
  const text = '{"same":{"a":[1]},"order":{"b":2,"a":1},"__proto__":{"n":2},"list":[{"a":1}]}';
  const next = withSharedParts(known, JSON.parse(text));
  expect(JSON.stringify(next)).toBe(text);
  expect(next.same).toBe(known.same);
  expect(next.list[0]).toBe(known.list[0]);
  expect(withSharedParts(next, JSON.parse(text))).toBe(next);
});
