import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SYNTAXES } from './grammars.ts';
import { tokenize } from './tokens.ts';

test.each([
  ['template', 'a {{b.c}} \\{{d', 'opening:{{ reference:b.c closing:}}'],
  ['jsonTemplate', '{"a": "x{{b}}"}', 'key:"a" string:"x opening:{{ reference:b closing:}} string:"'],
  ['json', '["{{b}}", -1.5, null]', 'string:"{{b}}" number:-1.5 constant:null'],
  ['groovy', 'def a = $.b.in / 2 / 3 // c', 'keyword:def walk:$.b number:2 number:3 comment:// c'],
  ['groovy', '"a${f(1)}" =~ /b/', 'string:"a keyword:${ call:f number:1 keyword:} string:" string:/b/'],
  ['groovy', '"open\n1 /* a\nb */', 'string:"open\n number:1 comment:/* a\n comment:b */'],
  ['groovy', '"$a.b."', 'string:" walk:$a.b string:."'],
  [
    'jitterbit',
    '<trans>$a.b = if(x, Sum([o$i#.n]), "1\n") // c',
    'tag:<trans> global:$a.b keyword:if call:Sum walk:o$i#.n string:"1\n string:" comment:// c',
  ],
] as const)('%s: %s', (syntax, text, expected) => {
  const coloured = tokenize(text, syntax).filter(({ kind }) => kind !== 'plain');
  expect(coloured.map(({ kind, start, end }) => `${kind}:${text.slice(start, end)}`).join(' ')).toBe(expected);
});

test('tokens cover any text exactly', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'{}"\'$./*\\\n a1😀') });
  const syntaxes = fc.constantFrom(...SYNTAXES);
  fc.assert(
    fc.property(texts, syntaxes, (text, syntax) => {
      const parts = tokenize(text, syntax).map(({ start, end }) => text.slice(start, end));
      expect(parts.join('')).toBe(text);
    }),
  );
});
