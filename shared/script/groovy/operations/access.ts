// Reading and writing `a.name` and `a[index]`.

import { after, type Step } from '../../../runtime/step.ts';
import { capitalized } from '../../../values/text.ts';
import { LabelledList } from '../../jitterbit/indexing.ts';
import { didYouMean } from '../../suggest.ts';
import type { Execution } from '../execution.ts';
import { ClassValue } from '../values/class-value.ts';
import { fail, missing } from '../values/exceptions.ts';
import { ArrayList, Collection, FixedArray, List, ListWithDefault } from '../values/lists.ts';
import { MapValue, MapWithDefault } from '../values/maps.ts';
import { LazyObject, PropertyBag } from '../values/open-objects.ts';
import { isText, plain } from '../values/texts.ts';
import { type GroovyValue, isInt, textOf, typeOf } from '../values/value.ts';
import type { Library } from './dispatch.ts';
import { asList, mapItems } from './iteration.ts';
import { Call, type Method } from './method.ts';

export function readKey(map: MapValue, key: GroovyValue): Step<GroovyValue> {
  const value = map.get(key);
  if (value !== undefined) return value;
  return map instanceof MapWithDefault ? putDefault(map, key) : null;
}

function putDefault(map: MapWithDefault, key: GroovyValue): Step<GroovyValue> {
  return after(map.makeDefault.invoke([key]), (value) => {
    map.put(key, value);
    return value;
  });
}

/** The constant, `getName()` or `isName()` that stands behind a property. */
export function getterOf(library: Library, self: GroovyValue, name: string): Method | undefined {
  const constant = library
    .membersOf(self)
    .get(name)
    ?.find((method) => method.isConstant);
  return (
    constant ?? library.find(self, `get${capitalized(name)}`, []) ?? library.find(self, `is${capitalized(name)}`, [])
  );
}

export function readProperty(
  library: Library,
  execution: Execution,
  self: GroovyValue,
  name: string,
): Step<GroovyValue> {
  if (self instanceof MapValue) return readKey(self, name);
  if (self === null) return fail('NullPointerException', `Cannot get property '${name}' on null object`);
  if (self instanceof LazyObject) return self.property(name);
  const held = self instanceof PropertyBag ? self.properties.get(name) : undefined;
  if (held !== undefined) return held;
  const getter = getterOf(library, self, name);
  if (getter) return getter.run(self, new Call(execution, []));
  if (self instanceof PropertyBag) return self.type === 'Expando' ? null : refuseVariable(name);
  return self instanceof Collection ? readOfEach(library, execution, self, name) : refuseProperty(library, self, name);
}

export function refuseVariable(name: string): never {
  return fail('MissingPropertyException', `No such property: ${name} for class: groovy.lang.Binding`);
}

/** `orders.id` is the id of each order. */
function readOfEach(library: Library, execution: Execution, items: Collection, name: string): Step<GroovyValue> {
  const values = mapItems(execution.budget, asList(items), (item) =>
    item === null ? undefined : readProperty(library, execution, item, name),
  );
  return after(values, (all) => new ArrayList(all.filter((value) => value !== undefined)));
}

export function writeProperty(
  library: Library,
  execution: Execution,
  self: GroovyValue,
  name: string,
  value: GroovyValue,
): Step<GroovyValue> {
  if (self instanceof MapValue) {
    self.put(name, value);
    return value;
  }
  if (self === null) return fail('NullPointerException', `Cannot set property '${name}' on null object`);
  if (self instanceof PropertyBag) return writeProperty(library, execution, self.properties, name, value);
  const setter = library.find(self, `set${capitalized(name)}`, [value]);
  return setter
    ? after(setter.run(self, new Call(execution, [value])), () => value)
    : refuseProperty(library, self, name);
}

function refuseProperty(library: Library, self: GroovyValue, name: string): never {
  const members = library.membersOf(self);
  const hint = members.has(name) ? ` Did you mean ${name}()?` : didYouMean(name, members.keys());
  return missing(
    'Property',
    `${self instanceof ClassValue ? self.name : typeOf(self)} has no property "${name}".${hint}`,
  );
}

export function readIndex(
  library: Library,
  execution: Execution,
  self: GroovyValue,
  index: GroovyValue,
): Step<GroovyValue> {
  if (self instanceof MapValue) return readKey(self, plain(index));
  if (self instanceof List && isInt(index) && index >= 0) {
    const item = self.at(index);
    if (item !== null || !(self instanceof FixedArray || self instanceof ListWithDefault)) return item;
  }
  if (self instanceof LabelledList && isText(index)) return self.labelled(textOf(index));
  if (self !== null && isText(index) && !library.find(self, 'getAt', [index])) {
    return readProperty(library, execution, self, textOf(index));
  }
  return library.invoke(execution, self, 'getAt', [index]);
}

export function writeIndex(
  library: Library,
  execution: Execution,
  self: GroovyValue,
  index: GroovyValue,
  value: GroovyValue,
): Step<GroovyValue> {
  if (self instanceof PropertyBag) return writeProperty(library, execution, self, textOf(index), value);
  if (!(self instanceof MapValue)) return after(library.invoke(execution, self, 'putAt', [index, value]), () => value);
  self.put(plain(index), value);
  return value;
}
