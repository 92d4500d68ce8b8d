import { expect, test } from 'vitest';
import { card, resultOf } from '../engine/engine.fixture.ts';
import { parseTemplate } from './template.ts';

const input = { n: 2, none: null, list: [1, '<b>'], trick: '{{input.n}}', 'a.b': { 'c d': true } };

test.each([
  ['{{input.n}}', 2],
  ['{{ input.list }}', [1, '<b>']],
  [' {{input.n}}', ' 2'],
  ['{{input.n}}{{input.n}}', '22'],
  ['[{{input.none}}{{input.nowhere.deep}}]', '[]'],
  ['list: {{input.list}}', 'list: [1,"<b>"]'],
  ['\\{{input.n}} {{input.n}}', '{{input.n}} 2'],
  ['{{input.trick}}', '{{input.n}}'],
  ['{{input.[a.b].c d}}', true],
  ['{"n": {{input.n}}}', '{"n": 2}'],
  [
    { deep: [{ n: '{{input.n}}' }], '{{input.n}}': 1 },
    { deep: [{ n: 2 }], '{{input.n}}': 1 },
  ],
])('%j gives %j', async (template, value) => {
  expect(await resultOf([card('it', 'control.return', { value: template })], { input })).toEqual({ value });
});

test('a fault says where it is', () => {
  expect(() => parseTemplate('Hello {{name')).toThrow('The {{ at character 7 is never closed');
  expect(() => parseTemplate('{{ }}')).toThrow('names no value');
});
