// JsonSlurper. Unlike the flow's own JSON, it keeps a decimal's scale and every key's place.

import { visit } from 'jsonc-parser';
import { Halt } from '../../../../runtime/errors.ts';
import { locateJsonError } from '../../../../values/json-error.ts';
import { fromBigInt } from '../../../../values/value.ts';
import { type Call, instance, type MethodTable, methods, statics } from '../../operations/method.ts';
import { ByteArray } from '../../values/bytes.ts';
import { NamedValue } from '../../values/class-value.ts';
import type { ClassName } from '../../values/classes.ts';
import { fail, Thrown } from '../../values/exceptions.ts';
import { ArrayList } from '../../values/lists.ts';
import { TableMap } from '../../values/maps.ts';
import { isNumber, requireNumber } from '../../values/numbers.ts';
import type { GroovyValue } from '../../values/value.ts';
import { javaText } from '../printing.ts';
import { Reader } from '../texts/readers.ts';

const TEXT_OR_LEADING_ZEROS = /"[^"\\]*(?:\\.[^"\\]*)*"?|(?<![\w.])0+(?=\d)/gs;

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
  if (text === '')
    fail('IllegalArgumentException', 'Text must not be null or empty', 'Expected JSON, but the text is null or empty.');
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

export const JSON_SLURPER_TABLES: readonly MethodTable[] = [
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
      (_, call) => parse(call.instance(0, Reader).take(), call),
    ],
    [
      'parse(Bytes json) -> Object',
      'The value that JSON in UTF-8 spells.',
      (_, call) => parse(new TextDecoder().decode(call.instance(0, ByteArray).toBytes()), call),
    ],
  ]),
  methods('LazyMap', instance(ParsedMap), [['toString() -> String', "As text, in Java's way: {a=1}.", javaText]]),
];
