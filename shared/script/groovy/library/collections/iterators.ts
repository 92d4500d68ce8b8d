// The methods of iterators. Most are a list's, run on the items that are left.

import { copyItems } from '../../operations/iteration.ts';
import { instance, type MethodTable, methods } from '../../operations/method.ts';
import type { ClassName } from '../../values/classes.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import { ArrayList, Cursor, List, Tuple } from '../../values/lists.ts';
import { type GroovyValue, isTrue } from '../../values/value.ts';
import { borrowed, type Recast } from '../borrowing.ts';
import { visitAll } from '../looping.ts';
import { COLLECTION_ROWS } from './collections.ts';
import { gapIn } from './lists.ts';

function remaining(self: Cursor): ArrayList {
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

/** Works on the list's own items, so it sees its own changes. */
class ListCursor extends Cursor {
  /** The index of the item that it gave last, until that is removed or another is added. */
  private given: number | undefined;

  constructor(private readonly own: GroovyValue[]) {
    super(own);
  }

  override get type(): ClassName {
    return 'ListIterator';
  }

  move(direction: 1 | -1): GroovyValue {
    const at = direction > 0 ? this.position : this.position - 1;
    if (at < 0 || at >= this.own.length) fail('NoSuchElementException', null, 'The iterator has no item left.');
    this.position += direction;
    this.given = at;
    return this.own[at] ?? null;
  }

  set(item: GroovyValue): null {
    this.own[this.current()] = item;
    return null;
  }

  remove(): null {
    this.position = this.current();
    this.own.splice(this.position, 1);
    this.given = undefined;
    return null;
  }

  add(item: GroovyValue): null {
    this.own.splice(this.position++, 0, item);
    this.given = undefined;
    return null;
  }

  private current(): number {
    return this.given ?? fail('IllegalStateException', null, 'The iterator stands at no item.');
  }
}

function listCursorAt(list: List, index: number): ListCursor {
  if (list.type !== 'ArrayList' && list.type !== 'LinkedList') unsupported(`List iterators over a ${list.type}`);
  const cursor = new ListCursor(list.edit());
  cursor.position = gapIn(index, list);
  return cursor;
}

const LIST_ITERATOR = methods('ListIterator', instance(ListCursor), [
  ['next() -> E', 'The next item.', (self) => self.move(1)],
  ['previous() -> E', 'Steps back, and gives that item.', (self) => self.move(-1)],
  ['hasPrevious() -> Boolean', 'Whether it can step back.', (self) => self.position > 0],
  ['nextIndex() -> Number', 'The index of the next item.', (self) => self.position],
  ['previousIndex() -> Number', 'The index of the item before it.', (self) => self.position - 1],
  [
    'set(Object item) -> void; adds item',
    'Replaces the item that it gave last.',
    (self, call) => self.set(call.value(0)),
  ],
  ['add(Object item) -> void; adds item', 'Inserts an item before the next.', (self, call) => self.add(call.value(0))],
  ['remove() -> void; changes', 'Removes the item that it gave last.', (self) => self.remove()],
]);

const ITERATOR = methods('Iterator', instance(Cursor), [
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
  ['toList() -> List<E>', 'The items that are left.', remaining],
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
  ['forEachRemaining(Closure<E> body) -> void', 'Calls the closure with each item that is left.', visitAll],
  ...borrowed(
    COLLECTION_ROWS,
    'size count countBy sum average min max join toSet collectEntries collectMany findResults chop',
    remaining,
  ),
  ...borrowed(
    COLLECTION_ROWS,
    'drop dropRight takeWhile dropWhile tail init sort toSorted unique toUnique',
    remaining,
    asIterator('E'),
  ),
  [
    'indexed(int first?) -> Iterator<Tuple2<Number, E>>',
    'Steps through an [index, item] pair for each item that is left.',
    (self, call) => new Cursor(copyItems(self).map((item, index) => new Tuple([index + call.int(0), item]))),
  ],
  ...borrowed(COLLECTION_ROWS, 'withIndex', remaining, asIterator('Tuple2<E, Number>')),
]);

export const ITERATOR_TABLES: readonly MethodTable[] = [
  ITERATOR,
  LIST_ITERATOR,
  methods('List', instance(List), [
    [
      'listIterator(int from?) -> ListIterator; changes',
      'Steps through it both ways, and can change it.',
      (self, call) => listCursorAt(self, call.int(0)),
    ],
  ]),
];
