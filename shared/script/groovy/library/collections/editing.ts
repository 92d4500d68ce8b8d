// The methods that add items to a collection, or remove them.

import { after, type Step } from '../../../../runtime/step.ts';
import { copyItems } from '../../operations/iteration.ts';
import { type Call, type Row, voidly } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import type { Collection } from '../../values/lists.ts';
import { TableSet } from '../../values/sets.ts';
import { type GroovyValue, isSame, isTrue } from '../../values/value.ts';
import { outcomes } from '../looping.ts';

export function addAll(self: Collection, items: readonly GroovyValue[], call: Call): boolean {
  const { size } = self;
  call.budget.allowItems(size + items.length);
  for (const item of [...items]) self.add(item);
  return self.size > size;
}

/** Whether any item went. */
function keep(self: Collection, test: (item: GroovyValue, index: number) => boolean): boolean {
  const { size } = self;
  self.keep(test);
  return self.size < size;
}

function keepWhere(self: Collection, call: Call, wanted: boolean): Step<GroovyValue> {
  return after(outcomes(self, call), (all) => keep(self, (_, index) => isTrue(all[index] ?? null) === wanted));
}

function keepListed(self: Collection, call: Call, wanted: boolean): boolean {
  const listed = TableSet.of(call.items(0));
  return keep(self, (item) => listed.has(item) === wanted);
}

function removeFirst(self: Collection, item: GroovyValue): boolean {
  if (self instanceof TableSet) {
    const had = self.has(item);
    self.table.delete(item);
    return had;
  }
  const at = self.items().findIndex((own) => isSame(own, item));
  return keep(self, (_, index) => index !== at);
}

export const EDITING_ROWS: readonly Row<Collection>[] = [
  ['add(Object item) -> Boolean; adds item', 'Adds an item at the end.', (self, call) => addAll(self, call.args, call)],
  [
    'leftShift(Object item) -> Self; adds item',
    'The same as <<: adds an item, and gives the collection.',
    (self, call) => {
      call.budget.allowItems(self.size + 1);
      self.add(call.value(0));
      return self;
    },
  ],
  [
    'addAll(Collection items) -> Boolean; adds Items<items>',
    'Adds the items at the end.',
    (self, call) => addAll(self, call.items(0), call),
  ],
  [
    'addAll(Iterator items) -> Boolean; adds Items<items>',
    'Adds the items that an iterator has left.',
    (self, call) => addAll(self, copyItems(call.value(0)), call),
  ],
  [
    'addAll(Object... items) -> Boolean; adds items',
    'Adds the items at the end.',
    (self, call) =>
      call.value(0) === null && !call.has(1)
        ? fail('NullPointerException', 'Cannot add all of null.')
        : addAll(self, call.args, call),
  ],
  [
    'remove|removeElement(Object item) -> Boolean; changes',
    'Removes the first item that equals this one.',
    (self, call) => removeFirst(self, call.value(0)),
  ],
  [
    'removeAll|removeIf(Closure<E> test) -> Boolean; changes',
    'Removes the items that pass.',
    (self, call) => keepWhere(self, call, false),
  ],
  [
    'retainAll(Closure<E> test) -> Boolean; changes',
    'Removes the items that fail.',
    (self, call) => keepWhere(self, call, true),
  ],
  [
    'removeAll(Collection items) -> Boolean; changes',
    'Removes these items.',
    (self, call) => keepListed(self, call, false),
  ],
  [
    'retainAll(Collection items) -> Boolean; changes',
    'Removes all but these items.',
    (self, call) => keepListed(self, call, true),
  ],
  ['clear() -> void; changes', 'Removes every item.', voidly((self) => self.keep(() => false))],
];
