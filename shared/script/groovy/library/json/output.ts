// JsonOutput. Unlike the flow's own JSON, it keeps a decimal's scale and every key's place.

import { printDate } from '../../dates/formats/print.ts';
import { Moment } from '../../dates/values/moment.ts';
import { GMT, type TimeZone } from '../../dates/values/time-zone.ts';
import { DEFAULT_LOCALE, type Locale } from '../../locales/locale.ts';
import { type MethodTable, statics } from '../../operations/method.ts';
import { NamedValue } from '../../values/class-value.ts';
import { fail, unsupported } from '../../values/exceptions.ts';
import { Collection } from '../../values/lists.ts';
import { MapValue } from '../../values/maps.ts';
import { BoxedDouble, isNumber } from '../../values/numbers.ts';
import { PropertyBag } from '../../values/open-objects.ts';
import { Character, isText } from '../../values/texts.ts';
import { type GroovyValue, isInstance, textOf, typeOf } from '../../values/value.ts';
import { parse } from './slurper.ts';

const INDENT = '    ';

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
  locale: DEFAULT_LOCALE,
};

function quote(text: string, { escapesUnicode }: JsonStyle): string {
  if (!escapesUnicode) return JSON.stringify(text);
  return JSON.stringify(text).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** @param indent That of the line that the value starts on, or undefined for no line breaks. */
export function writeJson(value: GroovyValue, indent: string | undefined, style = PLAIN_JSON): string {
  if (value instanceof BoxedDouble && !Number.isFinite(value.value))
    fail('JsonException', `The number ${value.value} cannot be written as JSON.`);
  if (value === null || typeof value === 'boolean' || isNumber(value) || isInstance(value, 'JsonUnescaped'))
    return textOf(value);
  if (value instanceof Moment)
    return quote(printDate(style.datePattern, value.millis, style.zone, style.locale), style);
  if (value instanceof PropertyBag) return writeJson(value.properties, indent, style);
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
        .map((item) => writeJson(item, inner, style)),
      ']',
    );
  if (!(value instanceof MapValue)) return unsupported(`${typeOf(value)} values in JSON`);
  const colon = inner === undefined ? ':' : ': ';
  const kept = value.entries().filter((entry) => isKept(entry.value) && !style.excluded.includes(textOf(entry.name)));
  const fields = kept.map(({ name, value: field }) => {
    if (name === null) fail('IllegalArgumentException', "Maps with null keys can't be converted to JSON");
    return quote(textOf(name), style) + colon + writeJson(field, inner, style);
  });
  return enclose('{', fields, '}');
}

export const JSON_OUTPUT: MethodTable = statics('JsonOutput', [
  ['toJson(Object value) -> String', 'As JSON.', (_, call) => writeJson(call.value(0), undefined)],
  [
    'unescaped(String json) -> JsonUnescaped',
    'A text that toJson() copies as it is.',
    (_, call) => new NamedValue('JsonUnescaped', call.text(0)),
  ],
  ['prettyPrint(String json) -> String', 'The JSON, indented.', (_, call) => writeJson(parse(call.text(0), call), '')],
]);
