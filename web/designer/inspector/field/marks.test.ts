import { expect, test } from 'vitest';
import { analyseFlow } from '#shared/check/check-flow.ts';
import { card, flowOf } from '#shared/flow/edits/sketch.fixture.ts';
import { offsetAt } from '../../../editor/text-places.ts';
import { placeFaults } from './marks.ts';

function underlined(text: string, value: unknown = text) {
  const { problems } = analyseFlow(flowOf(card('a', { size: 1 }), card('b', { x: value })));
  return placeFaults(problems, text, true).map((mark) => text.substr(offsetAt(text, mark), mark.length));
}

test.each([
  ['{{a.output.size}} and {{ a.output.sise }}', ['a.output.sise']],
  ['one\n{{nobody}} two', ['nobody']],
  ['{{a.output}} {{a.out', ['{{a.out']],
  ['{{a..output}} {{a.output}}', ['{{a..output}}']],
  ['\\{{a {{}}', ['{{}}']],
])('%j is underlined at %j', (text, expected) => {
  expect(underlined(text)).toEqual(expected);
});

test('a reference is found in JSON, however that is laid out', () => {
  expect(underlined('{\n  "n":   "{{a.outptu}}"\n}', { n: '{{a.outptu}}' })).toEqual(['a.outptu']);
});
