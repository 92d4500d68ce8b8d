// Making and reading exceptions.

import { instance, type MethodTable, methods, statics, voidly } from '../operations/method.ts';
import { CLASS_NAMES, extendsClass } from '../values/classes.ts';
import { ExceptionValue } from '../values/exceptions.ts';

const CONSTRUCTORS = CLASS_NAMES.filter((name) => extendsClass(name, 'Throwable')).map((type) =>
  statics(type, [
    [
      'new(Throwable cause) -> Throwable',
      'An exception with a cause.',
      (_, call) => new ExceptionValue(type, call.text(0), call.value(0)),
    ],
    [
      'new(Object message?, Throwable cause?) -> Throwable',
      'An exception.',
      (_, call) => new ExceptionValue(type, call.value(0) === null ? null : call.text(0), call.value(1)),
    ],
  ]),
);

const THROWABLE = methods('Throwable', instance(ExceptionValue), [
  ['getMessage|getLocalizedMessage() -> String', 'What went wrong.', (self) => self.message],
  [
    'initCause(Throwable cause) -> Self',
    'Sets the exception that led to it.',
    (self, call) => {
      self.cause = call.value(0);
      return self;
    },
  ],
  ['getCause() -> Throwable', 'The exception that led to it, or null.', (self) => self.cause],
  [
    'printStackTrace() -> void',
    "Writes it to the card's log.",
    voidly((self, { execution }) => execution.effects.log(self.text())),
  ],
]);

export const EXCEPTION_TABLES: readonly MethodTable[] = [...CONSTRUCTORS, THROWABLE];
