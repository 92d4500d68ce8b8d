// The class Objects.

import { type MethodTable, statics } from '../operations/method.ts';
import { fail } from '../values/exceptions.ts';
import { ArrayList } from '../values/lists.ts';
import { hashOf, isSame } from '../values/value.ts';
import { restOf } from './collections/arrays.ts';
import { javaText } from './printing.ts';

export const OBJECTS: MethodTable = statics('Objects', [
  ['isNull(Object value) -> Boolean', 'Whether it is null.', (_, call) => call.value(0) === null],
  ['nonNull(Object value) -> Boolean', 'Whether it is not null.', (_, call) => call.value(0) !== null],
  [
    'equals|deepEquals(Object one, Object other) -> Boolean',
    'Whether they are equal, and of the same type.',
    (_, call) => isSame(call.value(0), call.value(1)),
  ],
  [
    'toString(Object value, String ifNull?) -> String',
    'As text.',
    (_, call) => (call.value(0) === null ? call.text(1, 'null') : javaText(call.value(0))),
  ],
  [
    'hash(Object... values) -> Number',
    'One hash code for several values.',
    (_, call) => new ArrayList(restOf(call, 0)).hash(),
  ],
  ['hashCode(Object value) -> Number', "Java's hash code, or 0 for null.", (_, call) => hashOf(call.value(0))],
  [
    'requireNonNullElse(Object value, Object otherwise) -> value|otherwise',
    'The value, or a default for null.',
    (_, call) =>
      call.value(0) ??
      call.value(1) ??
      fail('NullPointerException', 'defaultObj', 'Both the value and its default are null.'),
  ],
  [
    'requireNonNullElseGet(Object value, Closure otherwise) -> Object',
    'The value, or for null what the closure gives.',
    (_, call) => call.value(0) ?? call.closure(1).invoke([]),
  ],
  [
    'requireNonNull(Object value, String message?) -> value',
    'The value. Fails on null.',
    (_, call) =>
      call.value(0) ??
      fail('NullPointerException', call.has(1) ? call.text(1) : null, call.text(1, 'requireNonNull() got null.')),
  ],
]);
