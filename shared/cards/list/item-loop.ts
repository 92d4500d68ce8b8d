// Runs a child flow for each item of a list.
import type { Step } from '../../runtime/step.ts';
import type { ValueList } from '../../values/value.ts';
import type { ChildFlow, Loop } from '../definition.ts';

interface ItemLoop {
  readonly list: ValueList;
  readonly flo: ChildFlow<'item'>;
  readonly concurrency?: number;
}

export function eachItem({ list, flo, concurrency = 1 }: ItemLoop, take: Loop<'item'>['take']): Step<void> {
  return flo.each({ count: list.length, concurrency, values: { item: list }, take });
}
