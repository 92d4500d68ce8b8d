// A list, or a text that is worked on as the list of its characters and stays a text.
import type { Budget } from '../../runtime/budget.ts';
import { itemOf, join } from '../../types/join.ts';
import { listShape, NOTHING, restingOn, type Shape, TEXT, UNKNOWN } from '../../types/shape.ts';
import { toText } from '../../values/text.ts';
import type { Value, ValueList } from '../../values/value.ts';
import type { Foreseen } from '../definition.ts';

export type Sequence = ValueList | string;

const LIKELY_LIST: Shape = { ...UNKNOWN, isLikelyList: true };

export function itemsOf(sequence: Sequence, budget: Budget): ValueList {
  if (typeof sequence !== 'string') return sequence;
  if (sequence.length > budget.limits.listItems) budget.allowItems(countCharacters(sequence));
  return Array.from(sequence);
}

export function countCharacters(text: string): number {
  let count = 0;
  for (const _character of text) count++;
  return count;
}

/** The items in the form that `original` has. */
export function like(original: Sequence, items: ValueList): Value {
  return typeof original === 'string' ? items.map(toText).join('') : items;
}

/** The place of an index that may count from the end. It can lie outside the list, on either side. */
export function placeOf(index: number, length: number): number {
  return index < 0 ? index + length : index;
}

/** The shape of what `like` gives, if a list would hold `item`. */
export function shapeLike({ shape, value }: Foreseen<unknown>, item: Shape): Shape {
  if (shape.kind === 'list' || shape.kind === 'null') return restingOn(listShape(item), shape);
  // A text that comes by reference may be `null`, which is taken as an empty list.
  if (typeof value === 'string') return TEXT;
  return shape.kind === '*' ? LIKELY_LIST : UNKNOWN;
}

/** For a card that keeps, drops or rearranges items, and perhaps adds some of the shape `added`. */
export function shapeWith(sequence: Foreseen<unknown>, added: Shape = NOTHING): Shape {
  return shapeLike(sequence, join(itemOf(sequence.shape), added));
}
