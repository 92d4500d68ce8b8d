// Stack, LinkedList, ArrayDeque and PriorityQueue.

import { after, forEachIndex, repeat, type Step } from '../../../../runtime/step.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics, voidly } from '../../operations/method.ts';
import { fail } from '../../values/exceptions.ts';
import { Cursor, List } from '../../values/lists.ts';
import { compare } from '../../values/order.ts';
import { ArrayDeque, LinkedList, PriorityQueue, Queue, Stack } from '../../values/queues.ts';
import { type GroovyValue, isSame } from '../../values/value.ts';
import { goOn } from '../looping.ts';
import { comparisonBy } from './ordering.ts';

type Line = Queue | List;

function asLine(self: GroovyValue): Line {
  return self instanceof Queue ? self : instance(List)(self);
}

function filled(self: Line): Line {
  return self.size > 0 ? self : fail('NoSuchElementException', null, `The ${self.type} is empty.`);
}

function addAt(end: 'first' | 'last', self: Line, call: Call): true {
  call.budget.allowItems(self.size + 1);
  if (end === 'last') self.add(call.value(0));
  else self.edit().unshift(self instanceof Queue ? self.admit(call.value(0)) : call.value(0));
  return true;
}

function addingRow(signature: string, end: 'first' | 'last'): Row<Line> {
  return [
    `${signature}(Object item) -> void; adds item`,
    `Adds an item as the ${end}.`,
    voidly((self, call) => addAt(end, self, call)),
  ];
}

const QUEUE = methods('Queue', asLine, [
  ['peek() -> E', 'The next item, or null.', (self) => self.items()[0] ?? null],
  ['element() -> E', 'The next item. Fails if there is none.', (self) => filled(self).items()[0] ?? null],
]);

const DEQUE = methods('Deque', asLine, [
  addingRow('addFirst|push', 'first'),
  addingRow('addLast', 'last'),
  [
    'offerFirst(Object item) -> Boolean; adds item',
    'Adds an item as the first.',
    (self, call) => addAt('first', self, call),
  ],
  [
    'offer|offerLast(Object item) -> Boolean; adds item',
    'Adds an item as the last.',
    (self, call) => addAt('last', self, call),
  ],
  ['peekFirst() -> E', 'The first item, or null.', (self) => self.items()[0] ?? null],
  ['peekLast() -> E', 'The last item, or null.', (self) => self.items().at(-1) ?? null],
  ['getFirst() -> E', 'The first item. Fails if there is none.', (self) => filled(self).items()[0] ?? null],
  ['getLast() -> E', 'The last item. Fails if there is none.', (self) => filled(self).items().at(-1) ?? null],
  ['poll|pollFirst() -> E; changes', 'Takes out the first item, or gives null.', (self) => self.edit().shift() ?? null],
  ['pollLast() -> E; changes', 'Takes out the last item, or gives null.', (self) => self.edit().pop() ?? null],
  [
    'pop|remove|removeFirst() -> E; changes',
    'Takes out the first item.',
    (self) => filled(self).edit().shift() ?? null,
  ],
  ['removeLast() -> E; changes', 'Takes out the last item.', (self) => filled(self).edit().pop() ?? null],
  [
    'descendingIterator() -> Iterator<E>',
    'Steps through its items, last first.',
    (self) => new Cursor(self.items().toReversed()),
  ],
]);

function topOf(self: Stack): GroovyValue {
  return self.size > 0 ? self.at(self.size - 1) : fail('EmptyStackException', null, 'The Stack is empty.');
}

const STACK = methods('Stack', instance(Stack), [
  [
    'push(Object item) -> item; adds item',
    'Puts an item on top.',
    (self, call) => addAt('last', self, call) && call.value(0),
  ],
  ['peek|lastElement() -> E', 'The top item.', topOf],
  [
    'pop() -> E; changes',
    'Takes off the top item.',
    (self) => {
      const top = topOf(self);
      self.edit().pop();
      return top;
    },
  ],
  ['empty() -> Boolean', 'Whether it has no items.', (self) => self.size === 0],
  [
    'search(Object item) -> Number',
    'How far down an item is, from 1; or -1.',
    (self, call) => {
      const index = self.items().findLastIndex((item) => isSame(item, call.value(0)));
      return index < 0 ? -1 : self.size - index;
    },
  ],
]);

/** The order of the items at two places of the heap. */
function orderAt(self: PriorityQueue, one: number, other: number): Step<number> {
  const [left, right] = [self.items()[one] ?? null, self.items()[other] ?? null];
  return self.comparison ? comparisonBy(self.comparison)(left, right) : compare(left, right);
}

function swap(self: PriorityQueue, one: number, other: number): void {
  const heap = self.edit();
  [heap[one], heap[other]] = [heap[other] ?? null, heap[one] ?? null];
}

function offer(self: PriorityQueue, item: GroovyValue, { budget }: Call): Step<void> {
  budget.allowItems(self.size + 1);
  let at = self.edit().push(self.admit(item)) - 1;
  const rise = (ordering: number): boolean => {
    if (ordering >= 0) return false;
    swap(self, at, (at - 1) >> 1);
    at = (at - 1) >> 1;
    return true;
  };
  return repeat(budget, () => at > 0 && after(orderAt(self, at, (at - 1) >> 1), rise));
}

function sink(self: PriorityQueue, from: number, { budget }: Call): Step<void> {
  let at = from;
  const sinkTo = (child: number): Step<boolean> =>
    after(orderAt(self, at, child), (ordering) => {
      if (ordering <= 0) return false;
      swap(self, at, child);
      at = child;
      return true;
    });
  return repeat(budget, () => {
    const left = 2 * at + 1;
    if (left + 1 >= self.size) return left < self.size && sinkTo(left);
    return after(orderAt(self, left, left + 1), (ordering) => sinkTo(ordering > 0 ? left + 1 : left));
  });
}

function poll(self: PriorityQueue, call: Call): Step<GroovyValue> {
  if (self.size === 0) return null;
  swap(self, 0, self.size - 1);
  const least = self.edit().pop() ?? null;
  return after(sink(self, 0, call), () => least);
}

function heapOf(call: Call): Step<GroovyValue> {
  const queue = new PriorityQueue(undefined);
  for (const item of call.items(0)) queue.edit().push(queue.admit(item));
  const parents = queue.size >> 1;
  return after(
    forEachIndex(call.budget, parents, (index) => sink(queue, parents - 1 - index, call), goOn),
    () => queue,
  );
}

const PRIORITY_QUEUE = methods('PriorityQueue', instance(PriorityQueue), [
  [
    'add|offer(Object item) -> Boolean; adds item',
    'Adds an item.',
    (self, call) => after(offer(self, call.value(0), call), () => true),
  ],
  [
    'leftShift(Object item) -> Self; adds item',
    'The same as <<: adds an item.',
    (self, call) => after(offer(self, call.value(0), call), () => self),
  ],
  [
    'addAll(Collection items) -> Boolean; adds Items<items>',
    'Adds the items.',
    (self, call) => {
      const items = [...call.items(0)];
      const done = forEachIndex(call.budget, items.length, (index) => offer(self, items[index] ?? null, call), goOn);
      return after(done, () => items.length > 0);
    },
  ],
  ['poll() -> E; changes', 'Takes out the least item, or gives null.', poll],
  ['remove() -> E; changes', 'Takes out the least item.', (self, call) => filled(self) && poll(self, call)],
]);

export const QUEUE_TABLES: readonly MethodTable[] = [
  QUEUE,
  DEQUE,
  STACK,
  PRIORITY_QUEUE,
  statics('Stack', [['new() -> Stack<void>', 'An empty stack.', () => new Stack([])]]),
  statics('LinkedList', [
    [
      'new(Collection items?) -> LinkedList<E>',
      'A list that is also a queue.',
      (_, call) => new LinkedList(call.has(0) ? [...call.items(0)] : []),
    ],
  ]),
  statics('ArrayDeque', [
    ['new(int capacity?) -> ArrayDeque<void>', 'An empty queue with two ends.', () => new ArrayDeque()],
    ['new(Collection items) -> ArrayDeque<E>', 'A queue with two ends.', (_, call) => ArrayDeque.of(call.items(0))],
  ]),
  statics('PriorityQueue', [
    [
      'new(int capacity?) -> PriorityQueue<void>',
      'A queue that gives its least item first.',
      () => new PriorityQueue(undefined),
    ],
    [
      'new(Collection items) -> PriorityQueue<E>',
      'A queue that gives its least item first.',
      (_, call) => heapOf(call),
    ],
    [
      'new(Closure compare) -> PriorityQueue',
      'A queue in the order of a comparison.',
      (_, call) => new PriorityQueue(call.closure(0)),
    ],
    [
      'new(int capacity, Closure compare) -> PriorityQueue',
      'A queue in the order of a comparison.',
      (_, call) => new PriorityQueue(call.closure(1)),
    ],
  ]),
];
