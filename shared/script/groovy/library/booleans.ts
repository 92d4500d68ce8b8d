// The methods of booleans.
import { type MethodTable, methods, statics } from '../operations/method.ts';
import { isTrue } from '../values/value.ts';

const BOOLEAN = methods('Boolean', isTrue, [
  ['and(Boolean other) -> Boolean', 'The same as &.', (self, call) => self && isTrue(call.value(0))],
  ['or(Boolean other) -> Boolean', 'The same as |.', (self, call) => self || isTrue(call.value(0))],
  ['xor(Boolean other) -> Boolean', 'The same as ^.', (self, call) => self !== call.value(0)],
  ['toBoolean|booleanValue() -> Boolean', 'Itself.', (self) => self],
  [
    'implies(Boolean other) -> Boolean',
    'False only if it is true and the other is not.',
    (self, call) => !self || isTrue(call.value(0)),
  ],
]);

export const BOOLEAN_TABLES: readonly MethodTable[] = [
  BOOLEAN,
  statics('Boolean', [
    ['TRUE -> Boolean', 'True.', () => true],
    ['FALSE -> Boolean', 'False.', () => false],
    [
      'parseBoolean|valueOf|new(Object text) -> Boolean',
      'Whether the text is "true", in any case.',
      (_, call) => call.text(0).toLowerCase() === 'true',
    ],
    ['toString(Boolean value) -> String', 'As text.', (_, call) => call.text(0)],
    [
      'compare(Boolean one, Boolean other) -> Number',
      'Gives -1, 0 or 1; false comes first.',
      (_, call) => Number(call.value(0)) - Number(call.value(1)),
    ],
    [
      'logicalAnd(Boolean one, Boolean other) -> Boolean',
      'Whether both are true.',
      (_, call) => call.args.every(isTrue),
    ],
    [
      'logicalOr(Boolean one, Boolean other) -> Boolean',
      'Whether either is true.',
      (_, call) => call.args.some(isTrue),
    ],
    [
      'logicalXor(Boolean one, Boolean other) -> Boolean',
      'Whether just one is true.',
      (_, call) => call.value(0) !== call.value(1),
    ],
  ]),
];
