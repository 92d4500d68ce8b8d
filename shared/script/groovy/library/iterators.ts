// The methods of iterators. Most are a list's, run on the items that are left.
import { copyItems } from '../operations/iteration.ts';
import { instance, type MethodTable, methods } from '../operations/method.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList, Cursor, List } from '../values/lists.ts';
import { isTrue } from '../values/value.ts';
import { borrowed, type Recast } from './borrowing.ts';
import { COLLECTION_ROWS } from './collections.ts';
import { visit } from './looping.ts';

function restOf(self: Cursor): ArrayList {
  return new ArrayList(copyItems(self));
}

function take(self: Cursor, count: number): Cursor {
  const taken = self.items.slice(self.position, self.position + Math.max(count, 0));
  self.position += taken.length;
  return new Cursor(taken);
}

function asIterator(items: string): Recast<Cursor> {
  return { type: `Iterator<${items}>`, make: (result) => new Cursor(copyItems(result)) };
}

function removeCurrent(self: Cursor): null {
  const { owner } = self;
  if (!owner || self.position === self.removed)
    return fail('IllegalStateException', null, 'The iterator has no item to remove.');
  const current = self.position - 1 - self.removed++;
  if (owner instanceof List) owner.edit().splice(current, 1);
  else owner.keep((_, index) => index !== current);
  return null;
}

export const ITERATOR: MethodTable = methods('Iterator', instance(Cursor), [
  ['hasNext() -> Boolean', 'Whether an item is left.', isTrue],
  [
    'next() -> E',
    'The next item.',
    (self) =>
      self.isTrue()
        ? (self.items[self.position++] ?? null)
        : fail('NoSuchElementException', null, 'The iterator has no item left.'),
  ],
  ['remove() -> void; changes', 'Removes the item that next() gave last.', removeCurrent],
  ['toList() -> List<E>', 'The items that are left.', restOf],
  [
    'take(int count) -> Iterator<E>',
    'Uses up the next items, and steps through them.',
    (self, call) => take(self, call.int(0)),
  ],
  [
    'reverse() -> Iterator<E>',
    'Steps through what is left, last first.',
    (self) => new Cursor(copyItems(self).reverse()),
  ],
  [
    'forEachRemaining(Closure<E> body) -> void',
    'Calls the closure with each item that is left.',
    (self, call) =>
      visit(
        self,
        call,
        () => true,
        () => null,
      ),
  ],
  ...borrowed(
    COLLECTION_ROWS,
    'size count countBy sum average min max join toSet collectEntries collectMany findResults chop',
    restOf,
  ),
  ...borrowed(
    COLLECTION_ROWS,
    'drop dropRight takeWhile dropWhile tail init sort toSorted unique toUnique',
    restOf,
    asIterator('E'),
  ),
  ...borrowed(COLLECTION_ROWS, 'withIndex', restOf, asIterator('Tuple2<E, Number>')),
]);
