// Hutool's JSON. Unlike Groovy's it leaves out the nulls of maps and the zeros that end a fraction, and keeps accents.
import { parse } from '../../library/json/slurper.ts';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../../operations/method.ts';
import { ClassValue } from '../../values/class-value.ts';
import type { ClassName } from '../../values/classes.ts';
import { fail, Thrown, unsupported } from '../../values/exceptions.ts';
import { ArrayList, Collection, List } from '../../values/lists.ts';
import { MapValue, TableMap } from '../../values/maps.ts';
import { isNumber } from '../../values/numbers.ts';
import { Character, isText } from '../../values/texts.ts';
import { describe, type GroovyValue, isInstance, textOf, typeOf } from '../../values/value.ts';
import { conversionRows } from './convert.ts';

const INDENT = '    ';

class JsonObject extends TableMap {
  override get type(): ClassName {
    return 'JSONObject';
  }

  override text(): string {
    return write(this, undefined);
  }
}

class JsonArray extends ArrayList {
  override get type(): ClassName {
    return 'JSONArray';
  }

  override text(): string {
    return write(this, undefined);
  }
}

/** A copy in Hutool's own classes. */
function adopt(value: GroovyValue, keepsNulls: boolean): GroovyValue {
  if (value instanceof JsonObject || value instanceof JsonArray) return value;
  const isKept = (part: GroovyValue): boolean => keepsNulls || part !== null;
  if (value instanceof Collection)
    return new JsonArray(
      value
        .items()
        .filter(isKept)
        .map((item) => adopt(item, keepsNulls)),
    );
  if (!(value instanceof MapValue)) return value;
  const object = new JsonObject();
  for (const { name, value: field } of value.entries())
    if (isKept(field)) object.put(textOf(name), adopt(field, keepsNulls));
  return object;
}

function write(value: GroovyValue, indent: string | undefined): string {
  if (value === null || typeof value === 'boolean') return textOf(value);
  if (isNumber(value)) return textOf(value).replace(/^(-?\d+)(?:\.0+|(\.\d*[1-9])0+)$/, '$1$2');
  if (isText(value) || value instanceof Character || typeOf(value) === 'UUID') return JSON.stringify(textOf(value));
  const inner = indent === undefined ? undefined : indent + INDENT;
  const lines = (parts: readonly string[]): string =>
    inner === undefined ? parts.join(',') : `${parts.map((part) => `\n${inner}${part}`).join(',')}\n${indent}`;
  if (value instanceof Collection) return `[${lines(value.items().map((item) => write(item, inner)))}]`;
  if (!(value instanceof MapValue)) return unsupported(`${typeOf(value)} values in Hutool's JSON`);
  const colon = inner === undefined ? ':' : ': ';
  return `{${lines(value.entries().map(({ name, value: field }) => JSON.stringify(textOf(name)) + colon + write(field, inner)))}}`;
}

/** The first argument: a text is parsed, and a map or a list is copied. */
function read(call: Call, wanted?: 'Map' | 'List'): GroovyValue {
  const given = call.value(0);
  if (given === null || (isText(given) && textOf(given).trim() === ''))
    return adopt(wanted === 'List' ? new ArrayList([]) : new TableMap(), true);
  try {
    const value = adopt(isText(given) ? parse(textOf(given), call) : given, true);
    return !wanted || isInstance(value, wanted)
      ? value
      : fail('JSONException', `Expected a JSON ${wanted}, but found ${describe(value)}.`);
  } catch (error) {
    if (error instanceof Thrown) fail('JSONException', error.message);
    throw error;
  }
}

/** Only a map can stand for a bean, since scripts define no classes. */
function asBean(value: GroovyValue, { name }: ClassValue): GroovyValue {
  if (value instanceof MapValue && /^(?:Hash|LinkedHash)?Map$/.test(name)) return TableMap.of(value.entries());
  return value === null || isInstance(value, name) ? value : unsupported(`Conversions of JSON to ${name}`);
}

function asBeans(array: GroovyValue, type: GroovyValue): ArrayList {
  return new ArrayList(
    instance(List)(array)
      .items()
      .map((item) => asBean(item, instance(ClassValue)(type))),
  );
}

function isWrapped(call: Call, pairs: readonly string[]): boolean {
  const text = call.value(0) === null ? '' : call.text(0).trim();
  return text.length > 1 && pairs.includes(text.charAt(0) + text.slice(-1));
}

function toJson(call: Call, indent: string | undefined): GroovyValue {
  const value = call.value(0);
  if (value === null || (isText(value) && indent === undefined)) return value && textOf(value);
  if (isText(value)) return write(read(call), indent);
  return value instanceof MapValue || value instanceof Collection
    ? write(adopt(value, false), indent)
    : unsupported("Lone values in Hutool's JSON");
}

function byPath(root: GroovyValue, path: string): GroovyValue {
  return (path.replace(/^\$/, '').match(/[^.[\]']+/g) ?? []).reduce<GroovyValue>((value, step) => {
    if (value instanceof MapValue) return value.get(step) ?? null;
    if (!(value instanceof List)) return null;
    return /^\d+$/.test(step)
      ? value.at(Number(step))
      : unsupported(`Steps such as "${step}" into a list of Hutool's JSON`);
  }, root);
}

function accessRows<Self extends GroovyValue>(
  key: string,
  at: (self: Self, call: Call) => GroovyValue | undefined,
): Row<Self>[] {
  return [
    ...conversionRows('get', [key], at),
    [
      `getObj|getJSONObject|getJSONArray(${key}) -> Object`,
      'What stands there, or null.',
      (self, call) => adopt(at(self, call) ?? null, true),
    ],
    [
      'getByPath(String path) -> Object',
      'What stands at a path such as a.b[0].',
      (self, call) => byPath(self, call.text(0)),
    ],
    ['toStringPretty() -> String', 'As indented JSON.', (self) => write(self, '')],
  ];
}

export const HUTOOL_JSON_TABLES: readonly MethodTable[] = [
  statics('JSONUtil', [
    [
      'toJsonStr(Object value) -> String',
      'As JSON, without nulls. A text stays as it is.',
      (_, call) => toJson(call, undefined),
    ],
    ['toJsonPrettyStr(Object value) -> String', 'As indented JSON, without nulls.', (_, call) => toJson(call, '')],
    ['parse(Object json) -> Object', 'The object or array that a text spells.', (_, call) => read(call)],
    ['parseObj(Object json) -> Object', 'The JSONObject that a text spells.', (_, call) => read(call, 'Map')],
    ['parseArray(Object json) -> Object', 'The JSONArray that a text spells.', (_, call) => read(call, 'List')],
    [
      'toBean(Object json, Class type) -> Object',
      'The map that a text spells.',
      (_, call) => asBean(read(call, 'Map'), call.instance(1, ClassValue)),
    ],
    [
      'toList(Object json, Class type) -> Object',
      'The list that a text spells.',
      (_, call) => asBeans(read(call, 'List'), call.value(1)),
    ],
    ['createObj() -> Object', 'An empty JSONObject.', () => new JsonObject()],
    ['createArray() -> Object', 'An empty JSONArray.', () => new JsonArray([])],
    [
      'getByPath(Object json, String path) -> Object',
      'What stands at a path such as a.b[0].',
      (_, call) => byPath(call.value(0), call.text(1)),
    ],
    [
      'isTypeJSON|isJson(Object text) -> Boolean',
      'Whether it starts and ends like JSON.',
      (_, call) => isWrapped(call, ['{}', '[]']),
    ],
    [
      'isTypeJSONObject|isJsonObj(Object text) -> Boolean',
      'Whether it starts with { and ends with }.',
      (_, call) => isWrapped(call, ['{}']),
    ],
    [
      'isTypeJSONArray|isJsonArray(Object text) -> Boolean',
      'Whether it starts with [ and ends with ].',
      (_, call) => isWrapped(call, ['[]']),
    ],
    ['isNull(Object value) -> Boolean', 'Whether it is null.', (_, call) => call.value(0) === null],
  ]),
  statics('JSONObject', [
    ['new(Object json?) -> Object', 'An empty object, or that of a text or a map.', (_, call) => read(call, 'Map')],
  ]),
  statics('JSONArray', [
    ['new(Object json?) -> Object', 'An empty array, or that of a text or a list.', (_, call) => read(call, 'List')],
  ]),
  methods('JSONObject', instance(JsonObject), [
    ...accessRows<JsonObject>('String key', (self, call) => self.get(call.text(0))),
    [
      'set|putOpt(String key, Object value) -> Self; adds Entry<key, Object>',
      'Puts a value under a key. Null takes the key out.',
      (self, call) => {
        if (call.value(1) === null) self.remove(call.text(0));
        else self.put(call.text(0), adopt(call.value(1), false));
        return self;
      },
    ],
  ]),
  methods('JSONArray', instance(JsonArray), [
    ...accessRows<JsonArray>('int index', (self, call) => self.at(call.int(0))),
    ['toList(Class type) -> Object', 'Its items, as a plain list.', (self, call) => asBeans(self, call.value(0))],
  ]),
];
