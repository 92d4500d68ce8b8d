// The methods of arrays, and the class Arrays.

import { after } from '../../../../runtime/step.ts';
import { counted } from '../../../../values/text.ts';
import { cast } from '../../operations/conversion.ts';
import { copyItems } from '../../operations/iteration.ts';
import { type Call, instance, type MethodTable, methods, statics } from '../../operations/method.ts';
import { indexAmong } from '../../operations/ranges.ts';
import { arrayOf } from '../../values/bytes.ts';
import { takesNull } from '../../values/declared-type.ts';
import { fail } from '../../values/exceptions.ts';
import { Collection, FixedArray, SubList } from '../../values/lists.ts';
import { binarySearch } from '../../values/order.ts';
import { type GroovyValue, hashOf, isSame } from '../../values/value.ts';
import { borrowed, type Recast } from '../borrowing.ts';
import { javaText } from '../printing.ts';
import { COLLECTION_ROWS } from './collections.ts';
import { LIST_ROWS, refill, within } from './lists.ts';
import { sorted } from './ordering.ts';

const asArray = instance(FixedArray);

const AS_ARRAY: Recast<FixedArray> = {
  type: 'Array<E>',
  make: (result, self) => (result === self ? self : arrayOf(self.itemType, copyItems(result))),
};

/** An array in the place of `...` stands for its items. */
export function restOf(call: Call, from: number): GroovyValue[] {
  const first = call.value(from);
  return first instanceof FixedArray && call.args.length === from + 1 ? copyItems(first) : call.args.slice(from);
}

/** Changes to the list show in the array that it was made of. */
function asFixedList({ args }: Call): SubList {
  const [only] = args;
  const array = only instanceof FixedArray && args.length === 1 ? only : new FixedArray([...args]);
  return new SubList(array, 0, array.size);
}

function copyOfRange(call: Call, from: number, to: number): FixedArray {
  const source = call.instance(0, FixedArray);
  if (from > to) fail('IllegalArgumentException', `${from} > ${to}`, `An array has no stretch from ${from} to ${to}.`);
  if (from !== source.size) within(from, source);
  call.budget.allowItems(to - from);
  const blank = takesNull(source.itemType) ? null : cast(0, source.itemType);
  return arrayOf(
    source.itemType,
    Array.from({ length: to - from }, (_, index) => source.at(from + index) ?? blank),
  );
}

function arraycopy(call: Call): null {
  const [source, target] = [call.instance(0, FixedArray), call.instance(2, FixedArray)];
  const [from, to, length] = [call.int(1), call.int(3), call.int(4)];
  if (Math.min(from, to, length) < 0 || from + length > source.size || to + length > target.size) {
    const stretch = `${counted(length, 'item')} from index ${from} of ${source.size} to index ${to} of ${target.size}`;
    fail(
      'ArrayIndexOutOfBoundsException',
      'arraycopy: the stretch is out of bounds',
      `arraycopy() cannot copy ${stretch}.`,
    );
  }
  const copied = source.items().slice(from, from + length);
  for (const [index, item] of copied.entries()) target.set(to + index, cast(item, target.itemType));
  return null;
}

export const ARRAY_TABLES: readonly MethodTable[] = [
  methods('Array', asArray, [
    ['length -> Number', 'The number of items.', (self) => self.size],
    [
      'getAt(Number index) -> ValueAt<index>',
      'The item at an index. Fails if there is none.',
      (self, call) => self.at(within(indexAmong(call.value(0), self.size), self)),
    ],
    [
      'union(Object more) -> Array<E|more|Items<more>>',
      'An array of any values, with these after its own.',
      (self, call) =>
        new FixedArray([...self.items(), ...(call.value(0) instanceof Collection ? call.items(0) : call.args)]),
    ],
    ['toArrayString() -> String', 'As text.', (self) => self.text()],
    ...borrowed(
      COLLECTION_ROWS,
      'take drop takeRight dropRight takeWhile dropWhile tail init minus clone toSorted toUnique',
      asArray,
      AS_ARRAY,
    ),
    ...borrowed(LIST_ROWS, 'reverse', asArray, AS_ARRAY),
  ]),
  statics('Arrays', [
    ['asList(Object... items) -> List', 'A list of a fixed length.', (_, call) => asFixedList(call)],
    ['toString|deepToString(Array items) -> String', 'As text.', (_, call) => javaText(call.value(0))],
    [
      'equals|deepEquals(Array one, Array other) -> Boolean',
      'Whether they hold equal items.',
      (_, call) => isSame(call.value(0), call.value(1)),
    ],
    ['hashCode(Array items) -> Number', "Java's hash code of the items.", (_, call) => hashOf(call.value(0))],
    [
      'sort(Array items, Closure<E, E?> compare?) -> void; changes',
      'Sorts an array in place.',
      (_, call) => after(sorted(call.value(0), call), (items) => refill(call.value(0), items)),
    ],
    [
      'fill(Array items, Object item) -> void; adds item|Number|Character',
      'Puts one item at every index.',
      (_, call) => {
        const item = cast(call.value(1), call.instance(0, FixedArray).itemType);
        return refill(
          call.value(0),
          call.items(0).map(() => item),
        );
      },
    ],
    [
      'copyOf(Array items, int length) -> Array',
      'A copy, cut or padded to a length.',
      (_, call) => copyOfRange(call, 0, call.int(1)),
    ],
    [
      'copyOfRange(Array items, int from, int to) -> Array',
      'A copy of a stretch.',
      (_, call) => copyOfRange(call, call.int(1), call.int(2)),
    ],
    [
      'binarySearch(Array sorted, Object item) -> Number',
      'The index of an item, or a negative number.',
      (_, call) => binarySearch(call.items(0), call.value(1)),
    ],
  ]),
  statics('System', [
    [
      'arraycopy(Array source, int from, Array target, int to, int length) -> void; adds E to target',
      'Copies a stretch of one array into another.',
      (_, call) => arraycopy(call),
    ],
  ]),
];
