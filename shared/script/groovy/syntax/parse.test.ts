import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Halt, RunError } from '../../../runtime/errors.ts';
import { CASES } from '../groovy.fixture.ts';
import { parseGroovy } from '../groovy.ts';
import { KEYWORDS } from '../keywords.ts';

function referencesOf(script: string) {
  return parseGroovy(script).references.map(({ path, steps }) => [
    path,
    steps.map(({ start, end }) => script.slice(start, end)),
  ]);
}

test('references are the walks, as far as their steps are written out', () => {
  expect(referencesOf(`$.orders?.data[i].id + "\${$['GRAB LIST'][0].size()}" + $`)).toEqual([
    [
      ['orders', 'data'],
      ['.orders', '?.data'],
    ],
    [
      ['GRAB LIST', '0'],
      ["['GRAB LIST']", '[0]'],
    ],
  ]);
});

test('the field that a script sets need not be there yet', () => {
  expect(referencesOf('$.memo.fresh = 1')).toEqual([[['memo'], ['.memo']]]);
});

function expectTreeOrPositionedError(script: string): void {
  try {
    parseGroovy(script);
  } catch (error) {
    expect(error, script).toBeInstanceOf(RunError);
    expect(error, script).not.toBeInstanceOf(Halt);
    expect(error).toHaveProperty('position.line');
  }
}

const PIECES = [
  ...KEYWORDS,
  ...'( ) [ ] { } < > , ; : ? . .. -> = + - * / ! $ " \' \\ ${ $/ @ a B int 1 0x 09 1e'.split(' '),
  '\n',
];

test('any run of tokens gives a tree or a positioned error', () => {
  const scripts = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 12 })
    .chain((pieces) => fc.constantFrom(pieces.join(' '), pieces.join('')));
  fc.assert(fc.property(scripts, expectTreeOrPositionedError), { numRuns: 3000 });
});

test('a sound script with a stretch cut out gives a tree or a positioned error', () => {
  const cut = fc.tuple(fc.constantFrom(...CASES), fc.nat(150), fc.nat(200));
  fc.assert(
    fc.property(cut, ([{ script }, at, length]) =>
      expectTreeOrPositionedError(script.slice(0, at) + script.slice(at + length)),
    ),
    { numRuns: 2000 },
  );
});
