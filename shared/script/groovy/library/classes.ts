// What a script can ask about a class.
import { hasType, typeOfArray } from '../operations/conversion.ts';
import { instance, type MethodTable, methods } from '../operations/method.ts';
import { ArrayClass, ClassValue } from '../values/class-value.ts';
import { extendsClass, qualifiedName } from '../values/classes.ts';
import { spellType } from '../values/declared-type.ts';
import { unsupported } from '../values/exceptions.ts';
import { FixedArray } from '../values/lists.ts';
import { type GroovyValue, typeOf } from '../values/value.ts';

export function classOf(value: GroovyValue): ClassValue {
  return value instanceof FixedArray ? new ArrayClass(typeOfArray(value)) : new ClassValue(typeOf(value));
}

function simpleNameOf(self: ClassValue): string {
  if (self instanceof ArrayClass) return spellType(self.declared);
  return fullNameOf(self).replace(/.*\./, '');
}

function fullNameOf(self: ClassValue): string {
  if (self instanceof ArrayClass) return unsupported("The full names of arrays' classes");
  return self.name === 'GString' ? 'org.codehaus.groovy.runtime.GStringImpl' : qualifiedName(self.name);
}

export const CLASS_METHODS: MethodTable = methods('Class', instance(ClassValue), [
  ['getSimpleName() -> String', 'Its name.', simpleNameOf],
  ['getName|getCanonicalName|getTypeName() -> String', 'Its name with its package.', fullNameOf],
  ['isArray() -> Boolean', 'Whether it is that of an array.', (self) => self instanceof ArrayClass],
  [
    'isInstance(Object value) -> Boolean',
    'Whether the value is of this class.',
    (self, call) => hasType(call.value(0), self.declared),
  ],
  [
    'isAssignableFrom(Class other) -> Boolean',
    'Whether the other is this class, or extends it.',
    (self, call) => extendsClass(call.instance(0, ClassValue).name, self.name),
  ],
]);
