// Expando and the script's `binding`.

import { refuseVariable } from '../operations/access.ts';
import { type Call, instance, type MethodTable, methods, statics, voidly } from '../operations/method.ts';
import { TableMap } from '../values/maps.ts';
import { PropertyBag } from '../values/open-objects.ts';
import type { GroovyValue } from '../values/value.ts';

function set({ properties }: PropertyBag, call: Call): null {
  properties.put(call.text(0), call.value(1));
  return null;
}

function variableOf({ properties }: PropertyBag, call: Call): GroovyValue {
  const value = properties.get(call.text(0));
  return value === undefined ? refuseVariable(call.text(0)) : value;
}

export const OPEN_OBJECT_TABLES: readonly MethodTable[] = [
  statics('Expando', [
    [
      'new(Map properties?) -> Expando',
      'An object that takes any property.',
      (_, call) => new PropertyBag('Expando', call.has(0) ? call.map(0) : new TableMap('hash')),
    ],
  ]),
  methods('Expando', instance(PropertyBag), [
    ['getProperties() -> Map', 'Its properties.', (self) => self.properties],
    [
      'getProperty(String name) -> Object',
      'A property, or null.',
      (self, call) => self.properties.get(call.text(0)) ?? null,
    ],
    ['setProperty(String name, Object value) -> Object', 'Sets a property.', set],
  ]),
  methods('Binding', instance(PropertyBag), [
    ['getVariables() -> Map', "The card's inputs, and the variables that are not declared.", (self) => self.properties],
    [
      'hasVariable(String name) -> Boolean',
      'Whether there is such a variable.',
      (self, call) => self.properties.get(call.text(0)) !== undefined,
    ],
    ['getVariable|getProperty(String name) -> Object', 'A variable. Fails if there is none.', variableOf],
    ['setVariable|setProperty(String name, Object value) -> Object', 'Sets a variable.', set],
    [
      'removeVariable(String name) -> void',
      'Removes a variable.',
      voidly((self, call) => self.properties.remove(call.text(0))),
    ],
  ]),
];
