import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCard } from '../../engine/engine.fixture.ts';

test.each([
  ['compose', { text: { a: [1] } }, '{"a":[1]}'],
  ['split', { text: 'a,,b' }, ['a', '', 'b']],
  ['split', { text: 'a\r\nb\rc', separator: '\n' }, ['a', 'b', 'c']],
  ['split', { text: 'a😀', separator: '' }, ['a', '😀']],
  ['split', { text: null }, []],
  ['replace', { text: 'a.a.a', find: '.', replacement: '$&$&', all: false }, 'a$&$&a.a'],
  ['replace', { text: 'abc', find: '', replacement: '-' }, 'abc'],
  ['case', { text: "l'ÉTÉ o'clock well-known", to: 'title' }, "L'été O'clock Well-Known"],
  ['find', { text: 'Lamp', find: 'la', where: 'start' }, false],
  ['find', { text: 1024, find: 2 }, true],
  ['trim', { text: '\u00a0a b\n' }, 'a b'],
])('%s of %j gives %j', async (name, inputs, result) => {
  expect(await runCard(`text.${name}`, inputs)).toEqual(result);
});

test('replacing is splitting and joining', async () => {
  const text = fc.string({ unit: fc.constantFrom('a', '.', '$', '&', '😀'), minLength: 1 });
  await fc.assert(
    fc.asyncProperty(text, text, text, async (whole, find, replacement) => {
      const parts = await runCard('text.split', { text: whole, separator: find });
      expect(await runCard('text.replace', { text: whole, find, replacement })).toBe(parts.join(replacement));
    }),
  );
});
