// The dictionary and array functions. Groovy has them too.
import { after, type Step } from '../../runtime/step.ts';
import { type Call, type MethodTable, statics } from '../groovy/operations/method.ts';
import { Closure } from '../groovy/values/closure.ts';
import { ArrayList, Collection, List } from '../groovy/values/lists.ts';
import { type Entry, MapValue, TableMap } from '../groovy/values/maps.ts';
import { isNumber } from '../groovy/values/numbers.ts';
import { type GroovyValue, textOf } from '../groovy/values/value.ts';
import { LabelledList } from './indexing.ts';
import { attributesOf, simpleElementsOf } from './nodes.ts';
import { asInteger, asKey, asTruth, isEqual, order, refuse } from './values.ts';

export function addToDictionary(dictionary: MapValue, key: GroovyValue, value: GroovyValue): boolean {
  const name = keyIn(dictionary, key);
  const isNew = dictionary.get(name) === undefined;
  dictionary.put(name, value);
  return isNew;
}

export function cached(dictionary: MapValue, key: GroovyValue, make: () => Step<GroovyValue>): Step<GroovyValue> {
  const name = keyIn(dictionary, key);
  const known = dictionary.get(name);
  if (known !== undefined) return known;
  return after(make(), (value) => {
    dictionary.put(name, value);
    return value;
  });
}

/** Keys are texts, but a map that Groovy made may have others. */
function keyIn(dictionary: MapValue, key: GroovyValue): GroovyValue {
  const text = asKey(key);
  return dictionary.get(text) === undefined && dictionary.get(key) !== undefined ? key : text;
}

function hasKey(dictionary: GroovyValue, key: GroovyValue): boolean {
  return dictionary instanceof MapValue && dictionary.get(keyIn(dictionary, key)) !== undefined;
}

function removeKey(dictionary: MapValue, key: GroovyValue): boolean {
  const had = hasKey(dictionary, key);
  dictionary.remove(keyIn(dictionary, key));
  return had;
}

function reduceDimension(items: readonly GroovyValue[], call: Call): ArrayList {
  const isDeeper = items.some(
    (item) => item instanceof Collection && item.items().some((part) => part instanceof Collection),
  );
  if (isDeeper) {
    return new ArrayList(
      items.map((item) => (item instanceof Collection ? reduceDimension(item.items(), call) : item)),
    );
  }
  call.budget.allowItems(items.reduce<number>((sum, item) => sum + (item instanceof Collection ? item.size : 1), 0));
  return new ArrayList(items.flatMap((item) => (item instanceof Collection ? item.items() : [item])));
}

function sortArray(call: Call): null {
  const array = call.value(0);
  if (!(array instanceof List)) return refuse('SortArray sorts an array in place, and cannot sort a set or a range.');
  // In a flat array, 0 and 1 can only be truth values.
  const namesColumn = call.has(2) || (isNumber(call.value(1)) && array.at(0) instanceof List);
  const column = namesColumn ? asInteger(call.value(1)) : 0;
  const direction = namesColumn ? 2 : 1;
  const sign = !call.has(direction) || asTruth(call.value(direction)) ? 1 : -1;
  const keyOf = (item: GroovyValue): GroovyValue => {
    if (!(item instanceof List)) return item;
    return column >= 0 && column < item.size
      ? item.at(column)
      : refuse(`SortArray found a row with no column ${column}.`);
  };
  const rows = array.items().map((item) => ({ item, key: keyOf(item) }));
  rows.sort(({ key: a }, { key: b }) =>
    a === null || b === null ? Number(a === null) - Number(b === null) : sign * order(a, b),
  );
  array.replace(rows.map(({ item }) => item));
  return null;
}

const namesOf = (entries: readonly Entry[]): ArrayList => new ArrayList(entries.map(({ name }) => name));

function labelled(entries: readonly Entry[]): LabelledList {
  return new LabelledList(
    entries.map(({ name }) => textOf(name)),
    entries.map(({ value }) => value),
  );
}

export const DICTIONARY_FUNCTIONS: MethodTable = statics('global', [
  ['Array|Collection() -> List<void>', 'An empty array.', () => new ArrayList([])],
  ['Dict|Map() -> Map<void, void>', 'An empty dictionary.', () => new TableMap()],
  [
    'AddToDict(Map dictionary, Object key, Object value) -> Boolean; adds Entry<Object, value> to dictionary',
    'Puts a value under a key, and tells whether the key is new.',
    (_, call) => addToDictionary(call.map(0), call.value(1), call.value(2)),
  ],
  [
    'CollectValues(Map dictionary, Collection keys) -> List<V>',
    'The values under these keys, in their order.',
    (_, call) => new ArrayList(call.items(1).map((key) => call.map(0).get(keyIn(call.map(0), key)) ?? null)),
  ],
  [
    'GetKeys(Map dictionary) -> List<K>',
    'The keys, in the order that they were added.',
    (_, call) => namesOf(call.map(0).entries()),
  ],
  [
    'HasKey(Object dictionary, Object key) -> Boolean',
    'Whether it is a dictionary with this key.',
    (_, call) => hasKey(call.value(0), call.value(1)),
  ],
  [
    'RemoveKey(Map dictionary, Object key) -> Boolean; changes',
    'Takes a key out, and tells whether it was there.',
    (_, call) => removeKey(call.map(0), call.value(1)),
  ],
  [
    'MapCache(Map dictionary, Object key, Object value) -> Object; adds Entry<Object, Object> to dictionary',
    'The value under a key, which is put there if it is missing. In Groovy, pass a closure to work it out only then.',
    (_, call) => {
      const value = call.value(2);
      return cached(call.map(0), call.value(1), () => (value instanceof Closure ? value.invoke([]) : value));
    },
  ],
  [
    'FindValue(Object value, Collection among, Collection results) -> Items<results>',
    'The result at the index where the value first stands, or null.',
    (_, call) => call.items(2)[call.items(1).findIndex((item) => isEqual(item, call.value(0)))] ?? null,
  ],
  [
    'ReduceDimension(Collection array) -> List<Object>',
    'Joins the innermost arrays.',
    (_, call) => reduceDimension(call.items(0), call),
  ],
  [
    'SortArray(Collection array, Object columnOrAscending?, Object ascending?) -> void; changes',
    'Sorts an array in place, and its rows by a column. Equal items keep their order, and nulls come last.',
    (_, call) => sortArray(call),
  ],
  [
    'GetSourceAttrNames(Object node) -> List<Object>',
    "The names of a node's attributes.",
    (_, call) => namesOf(attributesOf(call.value(0))),
  ],
  [
    'GetSourceInstanceMap(Object node) -> Map<Object, Object>',
    "A dictionary of a node's attributes.",
    (_, call) => TableMap.of(attributesOf(call.value(0))),
  ],
  [
    'GetSourceInstanceArray(Object node) -> Object',
    "The values of a node's attributes, by index or by name.",
    (_, call) => labelled(attributesOf(call.value(0))),
  ],
  [
    'GetSourceElementNames(Object node) -> List<Object>',
    "The names of a node's simple elements.",
    (_, call) => namesOf(simpleElementsOf(call.value(0))),
  ],
  [
    'GetSourceInstanceElementMap(Object node) -> Map<Object, Object>',
    "A dictionary of a node's simple elements.",
    (_, call) => TableMap.of(simpleElementsOf(call.value(0))),
  ],
  [
    'GetSourceInstanceElementArray(Object node) -> Object',
    "The values of a node's simple elements, by index or by name.",
    (_, call) => labelled(simpleElementsOf(call.value(0))),
  ],
]);
