import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withCopiesWrittenOut } from './write-out-copies.ts';

test('each call becomes a list of literals, whatever text stands before it', () => {
  const source =
    "// Größe 😀\nconst A = copies(2, (n: number) => n), B = other(2, f);\nconst C = copies(1, () => 'é');";
  expect(withCopiesWrittenOut(source, 'a.ts')).toBe(
    "// Größe 😀\nconst A = [(n: number) => n, (n: number) => n], B = other(2, f);\nconst C = [() => 'é'];",
  );
});

test('a call that cannot be written out fails the build', () => {
  expect(() => withCopiesWrittenOut('const A = copies(COUNT, () => 1);', 'a.ts')).toThrow('In a.ts, copies() must');
});

test('no call is left in the accessors, which would work but be slow', () => {
  const file = 'shared/values/accessor.ts';
  expect(withCopiesWrittenOut(readFileSync(file, 'utf8'), file)).not.toContain('copies(');
});
