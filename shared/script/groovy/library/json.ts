// JsonSlurper and JsonOutput. Unlike the flow's own JSON, these keep a decimal's scale and every key's place.

import { visit } from 'jsonc-parser';
import { Halt } from '../../../runtime/errors.ts';
import { locateJsonError } from '../../../values/json-error.ts';
import { fromBigInt } from '../../../values/value.ts';
import { printDate } from '../dates/formats/print.ts';
import { Moment } from '../dates/values/moment.ts';
import { GMT, type TimeZone } from '../dates/values/time-zone.ts';
import { type Call, instance, type MethodTable, methods, statics } from '../operations/method.ts';
import { Locale } from '../time/locales/locale.ts';
import { ByteArray } from '../values/bytes.ts';
import { NamedValue } from '../values/class-value.ts';
import type { ClassName } from '../values/classes.ts';
import { fail, Thrown, unsupported } from '../values/exceptions.ts';
import { ArrayList, Collection } from '../values/lists.ts';
import { MapValue, TableMap } from '../values/maps.ts';
import { BoxedDouble, isNumber, requireNumber } from '../values/numbers.ts';
import { PropertyBag } from '../values/open-objects.ts';
import { Character, isText } from '../values/texts.ts';
import { type GroovyValue, isInstance, textOf, typeOf } from '../values/value.ts';
import { javaText } from './format.ts';
import { Reader } from './readers.ts';

const INDENT = '    ';
const TEXT_OR_LEADING_ZEROS = /"[^"\\]*(?:\\.[^"\\]*)*"?|(?<![\w.])0+(?=\d)/gs;

export interface JsonStyle {
  readonly keepsNulls: boolean;
  readonly escapesUnicode: boolean;
  /** The names of fields that are left out. */
  readonly excluded: readonly string[];
  readonly datePattern: string;
  readonly zone: TimeZone;
  readonly locale: Locale;
}

export const PLAIN_JSON: JsonStyle = {
  keepsNulls: true,
  escapesUnicode: true,
  excluded: [],
  datePattern: "yyyy-MM-dd'T'HH:mm:ssZ",
  zone: GMT,
  locale: Locale.among([]),
};

class ParsedMap extends TableMap {
  override get type(): ClassName {
    return 'LazyMap';
  }
}

/** Groovy also takes a line break or a tab inside a text, and zeros before a number. */
export function parse(text: string, call: Call, newMap = (): TableMap => new ParsedMap()): GroovyValue {
  try {
    return read(text, call, newMap);
  } catch (error) {
    const mended = error instanceof Thrown ? text.replace(TEXT_OR_LEADING_ZEROS, strictly) : text;
    if (mended === text) throw error;
    return read(mended, call, newMap);
  }
}

function strictly(token: string): string {
  return token.startsWith('"') ? token.replace(/[^ -\uffff]/g, (control) => JSON.stringify(control).slice(1, -1)) : '';
}

function read(text: string, { budget }: Call, newMap: () => TableMap): GroovyValue {
  if (text === '') fail('IllegalArgumentException', 'Text must not be null or empty');
  const root = new ArrayList([]);
  const open: (ArrayList | TableMap)[] = [];
  let key = '';
  const place = (value: GroovyValue): void => {
    const parent = open.at(-1) ?? root;
    if (parent instanceof TableMap) parent.put(key, value);
    else parent.add(value);
  };
  const begin = (container: ArrayList | TableMap): void => {
    place(container);
    if (open.push(container) > budget.limits.nesting)
      throw new Halt(`The JSON is nested deeper than the limit of ${budget.limits.nesting} levels.`);
  };
  const refuse = (): never => fail('JsonException', `${locateJsonError(text).message} of the JSON.`);
  // Groovy does not read on after the value, though a number must end at a space.
  const isPastTheValue = (offset: number): boolean =>
    root.size > 0 && open.length === 0 && (!isNumber(root.at(0)) || /\s/.test(text.charAt(offset - 1)));
  visit(
    text,
    {
      onObjectBegin: () => begin(newMap()),
      onArrayBegin: () => begin(new ArrayList([])),
      onObjectEnd: (offset) => (text[offset] === '}' ? open.pop() : refuse()),
      onArrayEnd: (offset) => (text[offset] === ']' && !endsInComma(text, offset) ? open.pop() : refuse()),
      onObjectProperty: (name) => {
        key = name;
      },
      onLiteralValue: (value: string | number | boolean | null, offset, length) =>
        place(typeof value === 'number' ? numberOf(text.slice(offset, offset + length)) : value),
      onError: (_, offset) => isPastTheValue(offset) || refuse(),
    },
    { disallowComments: true, allowTrailingComma: true },
  );
  return root.at(0);
}

/** Groovy lets an object end in a comma, but not a list. */
function endsInComma(text: string, closerAt: number): boolean {
  let at = closerAt - 1;
  while (text.charCodeAt(at) <= 32) at--;
  return text[at] === ',';
}

function numberOf(written: string): GroovyValue {
  return /[.eE]/.test(written) ? requireNumber(written, 'BigDecimal') : fromBigInt(BigInt(written));
}

function quote(text: string, { escapesUnicode }: JsonStyle): string {
  if (!escapesUnicode) return JSON.stringify(text);
  return JSON.stringify(text).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** @param indent That of the line that the value starts on, or undefined for no line breaks. */
export function write(value: GroovyValue, indent: string | undefined, style = PLAIN_JSON): string {
  if (value instanceof BoxedDouble && !Number.isFinite(value.value))
    fail('JsonException', `The number ${value.value} cannot be written as JSON.`);
  if (value === null || typeof value === 'boolean' || isNumber(value) || isInstance(value, 'JsonUnescaped'))
    return textOf(value);
  if (value instanceof Moment)
    return quote(printDate(style.datePattern, value.millis, style.zone, style.locale), style);
  if (value instanceof PropertyBag) return write(value.properties, indent, style);
  if (isText(value) || value instanceof Character || value instanceof NamedValue) return quote(textOf(value), style);
  const isKept = (part: GroovyValue): boolean => part !== null || style.keepsNulls;
  const inner = indent === undefined ? undefined : indent + INDENT;
  const enclose = (open: string, parts: readonly string[], close: string): string =>
    inner === undefined
      ? open + parts.join(',') + close
      : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
  if (value instanceof Collection)
    return enclose(
      '[',
      value
        .items()
        .filter(isKept)
        .map((item) => write(item, inner, style)),
      ']',
    );
  if (!(value instanceof MapValue)) return unsupported(`${typeOf(value)} values in JSON`);
  const colon = inner === undefined ? ':' : ': ';
  const kept = value.entries().filter((entry) => isKept(entry.value) && !style.excluded.includes(textOf(entry.name)));
  const fields = kept.map(({ name, value: field }) => {
    if (name === null) fail('IllegalArgumentException', "Maps with null keys can't be converted to JSON");
    return quote(textOf(name), style) + colon + write(field, inner, style);
  });
  return enclose('{', fields, '}');
}

export const JSON_TABLES: readonly MethodTable[] = [
  statics('JsonSlurper', [
    ['new() -> JsonSlurper', 'A reader of JSON.', () => new NamedValue('JsonSlurper', 'JsonSlurper')],
  ]),
  statics('JsonSlurperClassic', [
    [
      'new() -> JsonSlurperClassic',
      'A reader of JSON whose maps are HashMaps.',
      () => new NamedValue('JsonSlurperClassic', 'JsonSlurperClassic'),
    ],
  ]),
  methods('JsonSlurperClassic', () => null, [
    [
      'parseText(String json) -> Object',
      'The value that a JSON text spells.',
      (_, call) => parse(call.text(0), call, () => new TableMap('hash')),
    ],
  ]),
  methods('JsonSlurper', () => null, [
    [
      'parseText(Object json) -> Object',
      'The value that a JSON text spells.',
      (_, call) => parse(call.value(0) === null ? '' : call.text(0), call),
    ],
    [
      'parse(Reader source) -> Object',
      'The value that the JSON in a reader spells.',
      (_, call) => parse(instance(Reader)(call.value(0)).take(), call),
    ],
    [
      'parse(Bytes json) -> Object',
      'The value that JSON in UTF-8 spells.',
      (_, call) => parse(new TextDecoder().decode(instance(ByteArray)(call.value(0)).toBytes()), call),
    ],
  ]),
  methods('LazyMap', instance(ParsedMap), [['toString() -> String', "As text, in Java's way: {a=1}.", javaText]]),
  statics('JsonOutput', [
    ['toJson(Object value) -> String', 'As JSON.', (_, call) => write(call.value(0), undefined)],
    [
      'unescaped(String json) -> JsonUnescaped',
      'A text that toJson() copies as it is.',
      (_, call) => new NamedValue('JsonUnescaped', call.text(0)),
    ],
    ['prettyPrint(String json) -> String', 'The JSON, indented.', (_, call) => write(parse(call.text(0), call), '')],
  ]),
];
