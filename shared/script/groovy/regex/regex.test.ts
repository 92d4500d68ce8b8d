import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RunError } from '../../../runtime/errors.ts';
import { Pattern } from '../values/regex.ts';

const groupsOf = (pattern: string, text: string) =>
  Pattern.of(pattern)
    .findAll(text)
    .map(({ groups }) => groups);

// As Java 17 gives them.
const AS_IN_JAVA = [
  ['a++a|\\d*+,', 'aaa 12,', [['12,']]],
  ['(?>ab|a)b', 'ab abb', [['abb']]],
  ['[a-z&&[^aeiou]]+|[\\w-.]{3}|[]x]', 'strong A-. ]', [['str'], ['ong'], ['A-.'], [']']]],
  ['a(?i)b(?-i:c)', 'aBc ABc aBC', [['aBc']]],
  ['(?i)é|(?iu)ö', 'É é Ö', [['é'], ['Ö']]],
  ['(?x) (?<year> \\d{4} ) # the year\n - \\k<year>', '2025-2025 2025-2026', [['2025-2025', '2025']]],
  ['(?:(a)|b)+', 'ab', [['ab', 'a']]],
  ['(a*)*b', 'aab', [['aab', '']]],
  ['(?m)^\\w+$', 'a\r\nb\u0085c\n', [['a'], ['b'], ['c']]],
  ['\\w+$', 'a\nb\r\n', [['b']]],
  ['\\b\\p{L}+\\b|\\R', 'Zoë\r\nÅ1', [['Zoë'], ['\r\n']]],
  ['(?U)\\w+', 'Zoë ٣', [['Zoë'], ['٣']]],
  ['(?<=\\d{1,3})px|(?<!un)tie', '12px px untie tie', [['px'], ['tie']]],
  ['\\Q1+1\\E+|\\x{1F600}.', '1+11 😀😀', [['1+11'], ['😀😀']]],
  ['\\p{IsCyrillic}+|\\P{Alpha}', 'Да a', [['Да'], [' ']]],
];

test.each(AS_IN_JAVA)('%j in %j', (pattern, text, groups) => {
  expect(groupsOf(pattern, text)).toEqual(groups);
});

test.each(['(a', 'a)', '[a', '*a', 'a{x', 'a{2,1}', '[z-a]', '\\y', '(?<a_b>x)', '\\k<none>', 'a\\'])(
  '%s is malformed',
  (pattern) => {
    expect(() => Pattern.of(pattern)).toThrow('is malformed');
  },
);

test('what would backtrack for ever gets its answer', () => {
  expect(Pattern.of('(?i)(a+)+b').matches(`${'a'.repeat(5000)}!`)).toBe(false);
  expect(groupsOf('(?:x|xx)*y|(z)', `${'x'.repeat(5000)}z`)).toEqual([['z', 'z']]);
  expect(groupsOf('\\s+$', `${' '.repeat(200_000)}x`)).toEqual([]);
});

test('with a back reference, it is stopped at a limit', () => {
  expect(() => Pattern.of('(a+)+\\1b').matches('a'.repeat(60))).toThrow(/limit of [\d,]+ steps/);
});

test('where the two syntaxes mean the same, it finds what JavaScript finds, also once it remembers failures', () => {
  const atom = fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '(?:a|ab)', '(?:a+b?)', '(?:b(?=a))', '(?:(?<!a)b)');
  const piece = fc.tuple(atom, fc.constantFrom('', '', '*', '+', '?', '*?', '+?', '{2}', '{1,3}', '{2,}'));
  const pattern = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.flat().join(''));
  const text = fc.string({ unit: fc.constantFrom('a', 'a', 'b', 'c'), maxLength: 12 });
  const padding = 'q'.repeat(14);
  fc.assert(
    fc.property(pattern, text, (source, subject) => {
      const native = (whole) => [...whole.matchAll(new RegExp(source, 'g'))].map((match) => [...match]);
      expect(groupsOf(source, subject)).toEqual(native(subject));
      // The first choice fails only after thousands of steps.
      const [found] = Pattern.of(`(?:q+)+z|q{14}(?:${source})`).findAll(padding + subject, 1);
      expect(found?.groups[0]).toBe(new RegExp(`q{14}(?:${source})`).exec(padding + subject)?.[0]);
    }),
    { numRuns: 500 },
  );
});

test('any text is a pattern or a clear error', () => {
  const piece = fc.constantFrom(...'()[]{}\\|*+?^$.-&,12abpQEkxu<>=!:i#'.split(''), '(?', '\\p{', '😀');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      try {
        expect(Pattern.of(pieces.join('')).findAll('ab1 😀').length).toBeLessThan(7);
      } catch (error) {
        expect(error).toBeInstanceOf(RunError);
      }
    }),
    { numRuns: 3000 },
  );
});
