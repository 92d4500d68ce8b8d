import type { Budget } from '../../runtime/budget.ts';
import { listOf } from '../../types/field-type.ts';
import { itemOf } from '../../types/join.ts';
import type { Shape } from '../../types/shape.ts';
import { isList, type Value, type ValueList } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { listField } from '../fields.ts';
import { allowDepth } from '../nesting.ts';
import { orText } from './fields.ts';
import { shapeLike } from './sequence.ts';

export const flatten = defineCard({
  brick: 'list.flatten',
  title: 'Flatten',
  help: 'Makes one list of the items of lists within lists, at any depth.',
  defaultId: 'flat',
  keywords: 'list nested combine unnest',
  inputs: {
    lists: {
      ...orText(listField('A list of lists, or references with commas between them: {{a.list}}, {{b.list}}.')),
      respell: referencesAsList,
    },
  },
  outputs: { list: { type: listOf('*'), help: 'Every item that is no list, in the order met.' } },
  example: { inputs: { lists: [['mon', 'tue'], [], [['wed']]] }, gives: ['mon', 'tue', 'wed'] },
  infer: ({ lists }) => ({ list: shapeLike(lists, innermost(lists.shape)) }),
  run({ lists }, { budget }) {
    if (typeof lists === 'string') return { list: lists };
    const list: Value[] = [];
    pour(lists, list, 0, budget);
    return { list };
  },
});

function referencesAsList(written: Value): Value | undefined {
  if (typeof written !== 'string') return undefined;
  const references = written.trim().split(/(?<=\}\})\s*,\s*(?=\{\{)/);
  const isLone = (text: string): boolean => text.startsWith('{{') && text.indexOf('}}') === text.length - 2;
  return references.length > 1 && references.every(isLone) ? references : undefined;
}

function innermost(shape: Shape): Shape {
  return shape.kind === 'list' ? innermost(itemOf(shape)) : shape;
}

function pour(from: ValueList, into: Value[], depth: number, budget: Budget): void {
  allowDepth(depth, budget);
  for (const item of from) {
    if (isList(item)) {
      pour(item, into, depth + 1, budget);
    } else {
      budget.allowItems(into.length + 1);
      into.push(item);
    }
  }
}
