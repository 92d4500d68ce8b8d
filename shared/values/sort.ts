// How cards sort: numbers, texts, booleans, then lists and objects, which have no order among themselves.
import { orderNumbers, orderTexts } from './compare.ts';
import { isNumber, type Value, type ValueList } from './value.ts';

export interface Sorting {
  /** Turns all that round, except that `null` stays last and equal items keep their order. */
  readonly isDescending: boolean;
  /** The order of texts. By code point, if absent. */
  readonly collator: Intl.Collator | undefined;
}

interface Keyed<Key> {
  readonly key: Key;
  readonly item: Value;
}

/** Each key is read once, and each kind is sorted apart, so that no comparison has to ask for a kind. */
export function sortedBy(list: ValueList, keyOf: (item: Value) => Value, sorting: Sorting): ValueList {
  const numbers: Keyed<number | bigint>[] = [];
  const texts: Keyed<string>[] = [];
  const booleans: Keyed<number>[] = [];
  const containers: Value[] = [];
  const nulls: Value[] = [];
  for (const item of list) {
    const key = keyOf(item);
    if (isNumber(key)) numbers.push({ key, item });
    else if (typeof key === 'string') texts.push({ key, item });
    else if (typeof key === 'boolean') booleans.push({ key: Number(key), item });
    else (key === null ? nulls : containers).push(item);
  }

  const { isDescending, collator } = sorting;
  function inOrder<Key>(keyed: Keyed<Key>[], order: (left: Key, right: Key) => number): Value[] {
    keyed.sort(isDescending ? (a, b) => order(b.key, a.key) : (a, b) => order(a.key, b.key));
    return keyed.map(({ item }) => item);
  }
  const kinds = [
    inOrder(numbers, orderNumbers),
    inOrder(texts, collator?.compare ?? orderTexts),
    inOrder(booleans, orderNumbers),
    containers,
  ];
  if (isDescending) kinds.reverse();
  return [...kinds, nulls].reduce((sorted, kind) => sorted.concat(kind));
}
