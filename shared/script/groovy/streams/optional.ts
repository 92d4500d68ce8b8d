// Optional, and its kin for numbers.

import { after, type Step } from '../../../runtime/step.ts';
import { javaText } from '../library/printing.ts';
import { type Call, instance, type MethodTable, methods, statics } from '../operations/method.ts';
import { ExceptionValue, fail, Thrown } from '../values/exceptions.ts';
import {
  describe,
  GroovyObject,
  type GroovyValue,
  hashOf,
  isTrue,
  type Key,
  keyText,
  markedKey,
} from '../values/value.ts';
import { asPrimitive, PRIMITIVES, type Primitive } from './statistics.ts';
import { Stream } from './stream.ts';

export class Optional extends GroovyObject {
  /** @param value Null for an empty one. */
  constructor(
    readonly value: GroovyValue,
    readonly primitive: Primitive | '' = '',
  ) {
    super();
  }

  /** Of an item that may be absent, and must not be null. */
  static of(value: GroovyValue | undefined, primitive?: Primitive | ''): Optional {
    if (value === null) fail('NullPointerException', null, 'An Optional cannot hold null.');
    return new Optional(value ?? null, primitive);
  }

  get type(): `Optional${Primitive | ''}` {
    return `Optional${this.primitive}`;
  }

  override isTrue(): boolean {
    return this.value !== null;
  }

  override text(): string {
    return this.isTrue() ? `${this.type}[${javaText(this.value)}]` : `${this.type}.empty`;
  }

  override key(): Key {
    return markedKey(`${this.type} ${keyText(this.value)}`);
  }

  override hash(): number {
    return hashOf(this.value);
  }
}

/** What the closure gives for the value, or null if there is none. */
function outcome({ value }: Optional, call: Call): Step<GroovyValue> {
  return value === null ? null : call.closure(0).invoke([value]);
}

function requireOptional(value: GroovyValue): Optional {
  if (value instanceof Optional) return value;
  return fail('ClassCastException', `The closure must give an Optional, not ${describe(value)}.`);
}

function raise(exception: GroovyValue): never {
  if (exception instanceof ExceptionValue) throw new Thrown(exception);
  return fail('ClassCastException', `The closure must give an exception, not ${describe(exception)}.`);
}

function ifPresent(self: Optional, call: Call): Step<GroovyValue> {
  return after(self.isTrue() || !call.has(1) ? outcome(self, call) : call.closure(1).invoke([]), () => null);
}

const OPTIONAL = methods('Optional', instance(Optional), [
  ['isPresent() -> Boolean', 'Whether it holds a value.', isTrue],
  ['isEmpty() -> Boolean', 'Whether it holds none.', (self) => !self.isTrue()],
  [
    'get|orElseThrow|getAsInt|getAsLong|getAsDouble() -> V',
    'The value. Fails if there is none.',
    (self) =>
      self.value ??
      fail('NoSuchElementException', 'No value present', 'The Optional is empty. Use orElse() for a default.'),
  ],
  ['orElse(Object other) -> V|other', 'The value, or this one.', (self, call) => self.value ?? call.value(0)],
  [
    'orElseGet(Closure<void> other) -> V|R',
    'The value, or what the closure gives.',
    (self, call) => self.value ?? call.closure(0).invoke([]),
  ],
  [
    'orElseThrow(Closure<void> exception) -> V',
    'The value. If there is none, throws what the closure gives.',
    (self, call) => self.value ?? after(call.closure(0).invoke([]), raise),
  ],
  [
    'or|orOptional(Closure other) -> Optional',
    'Itself, or if it is empty the Optional that the closure gives.',
    (self, call) => (self.isTrue() ? self : after(call.closure(0).invoke([]), requireOptional)),
  ],
  [
    'map|collect|mapToObj(Closure<V> change) -> Optional<R>',
    'What the closure gives for the value. Empty for null.',
    (self, call) => after(outcome(self, call), (value) => new Optional(value)),
  ],
  [
    'flatMap(Closure<V> change) -> Optional',
    'The Optional that the closure gives for the value.',
    (self, call) => (self.isTrue() ? after(outcome(self, call), requireOptional) : self),
  ],
  [
    'filter(Closure<V> test) -> Self',
    'Itself if the value passes, and else an empty one.',
    (self, call) =>
      after(outcome(self, call), (passes) => (isTrue(passes) ? self : new Optional(null, self.primitive))),
  ],
  ['ifPresent(Closure<V> body) -> void', 'Calls the closure with the value, if there is one.', ifPresent],
  ['ifPresentOrElse(Closure<V> body, Closure<void> otherwise) -> void', 'Calls one closure or the other.', ifPresent],
  [
    'stream() -> BaseStream<V>',
    'A stream of the value, or of nothing.',
    ({ value, primitive }) => Stream.over(`${primitive}Stream`, value === null ? [] : [value]),
  ],
]);

export const OPTIONAL_TABLES: readonly MethodTable[] = [
  OPTIONAL,
  statics('Optional', [
    ['of(Object value) -> Optional<value>', 'Holds a value that is not null.', (_, call) => Optional.of(call.value(0))],
    ['ofNullable(Object value) -> Optional<value>', 'Empty for null.', (_, call) => new Optional(call.value(0))],
    ['empty() -> Optional<void>', 'Holds nothing.', () => new Optional(null)],
  ]),
  ...PRIMITIVES.map((primitive) =>
    statics(`Optional${primitive}`, [
      [
        'of(Number value) -> Optional<Number>',
        'Holds a number.',
        (_, call) => new Optional(asPrimitive(primitive, call.value(0)), primitive),
      ],
      ['empty() -> Optional<Number>', 'Holds nothing.', () => new Optional(null, primitive)],
    ]),
  ),
];
