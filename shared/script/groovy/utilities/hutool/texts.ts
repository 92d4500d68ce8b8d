// Hutool's StrUtil. Its methods take null for a text.

import { capitalized } from '../../../../values/text.ts';
import { javaText } from '../../library/printing.ts';
import { type Call, type MethodTable, type Row, statics } from '../../operations/method.ts';
import { ArrayList, Collection } from '../../values/lists.ts';
import { MapValue } from '../../values/maps.ts';
import type { GroovyValue } from '../../values/value.ts';

const textAt = (call: Call, index: number): string => (call.value(index) === null ? '' : call.text(index));
const isBlank = (call: Call, index = 0): boolean => textAt(call, index).trim() === '';

/** Null stays null. */
function changing(signature: string, help: string, change: (text: string, call: Call) => string): Row<null> {
  return [`${signature} -> String`, help, (_, call) => (call.value(0) === null ? null : change(call.text(0), call))];
}

function testing(name: string, help: string, test: (text: string, part: string) => boolean): Row<null> {
  const run = (call: Call): boolean =>
    call.value(0) === null || call.value(1) === null
      ? call.value(0) === call.value(1) && !name.startsWith('contains')
      : test(call.text(0), call.text(1));
  return [`${name}(Object text, Object part) -> Boolean`, help, (_, call) => run(call)];
}

function format(template: string, { args: [, ...values] }: Call): string {
  const [first] = values;
  if (values.length === 1 && first instanceof MapValue) {
    return template.replace(/\{([^{}]+)\}/g, (whole, key: string) => javaText(first.get(key) ?? whole));
  }
  return template.replace(/\\?\{\}/g, (mark) =>
    mark === '{}' && values.length > 0 ? javaText(values.shift() ?? null) : '{}',
  );
}

function cut(text: string, call: Call, side: 'before' | 'after'): string {
  const separator = call.text(1);
  const at = call.value(2) ? text.lastIndexOf(separator) : text.indexOf(separator);
  if (side === 'before') return at < 0 ? text : text.slice(0, at);
  return at < 0 ? '' : text.slice(at + separator.length);
}

function between(text: string, call: Call): string | null {
  const start = text.indexOf(call.text(1)) + call.text(1).length;
  const end = text.indexOf(call.text(2), start);
  return text.includes(call.text(1)) && end >= 0 ? text.slice(start, end) : null;
}

function sub(text: string, call: Call): string {
  const [from = 0, to = 0] = [1, 2].map((index) =>
    call.int(index) < 0 ? Math.max(text.length + call.int(index), 0) : call.int(index),
  );
  return text.substring(from, to);
}

function split(call: Call): string[] {
  return call.value(0) === null ? [] : call.text(0).split(call.text(1));
}

function joined({ args: [separator = null, ...parts] }: Call): string {
  const flat = (value: GroovyValue): readonly GroovyValue[] =>
    value instanceof Collection ? value.items().flatMap(flat) : [value];
  return parts.flatMap(flat).map(javaText).join(javaText(separator));
}

export const STR_UTIL: MethodTable = statics('StrUtil', [
  ['EMPTY -> String', 'An empty text.', () => ''],
  ['isBlank(Object text) -> Boolean', 'Whether it is null, empty or only spaces.', (_, call) => isBlank(call)],
  ['isNotBlank(Object text) -> Boolean', 'Whether it holds more than spaces.', (_, call) => !isBlank(call)],
  ['isEmpty(Object text) -> Boolean', 'Whether it is null or empty.', (_, call) => textAt(call, 0) === ''],
  ['isNotEmpty(Object text) -> Boolean', 'Whether it holds anything.', (_, call) => textAt(call, 0) !== ''],
  [
    'hasBlank(Object... texts) -> Boolean',
    'Whether any is blank.',
    (_, call) => call.args.some((_text, index) => isBlank(call, index)),
  ],
  [
    'isAllBlank(Object... texts) -> Boolean',
    'Whether all are blank.',
    (_, call) => call.args.every((_text, index) => isBlank(call, index)),
  ],
  [
    'isAllNotBlank(Object... texts) -> Boolean',
    'Whether none is blank.',
    (_, call) => !call.args.some((_text, index) => isBlank(call, index)),
  ],
  [
    'blankToDefault(Object text, Object other) -> text|other',
    'The text, or the other if it is blank.',
    (_, call) => call.value(isBlank(call) ? 1 : 0),
  ],
  [
    'emptyToDefault(Object text, Object other) -> text|other',
    'The text, or the other if it is empty.',
    (_, call) => call.value(textAt(call, 0) ? 0 : 1),
  ],
  [
    'nullToDefault(Object text, Object other) -> text|other',
    'The text, or the other if it is null.',
    (_, call) => call.value(0) ?? call.value(1),
  ],
  [
    'nullToEmpty|emptyIfNull(Object text) -> String',
    'The text, or an empty one for null.',
    (_, call) => textAt(call, 0),
  ],
  [
    'trimToEmpty(Object text) -> String',
    'Without spaces at its ends; empty for null.',
    (_, call) => textAt(call, 0).trim(),
  ],
  [
    'trimToNull(Object text) -> String',
    'Without spaces at its ends; null if nothing is left.',
    (_, call) => textAt(call, 0).trim() || null,
  ],
  testing('equals', 'Whether the two are the same.', (text, part) => text === part),
  testing(
    'equalsIgnoreCase',
    'Whether they differ in letter case at most.',
    (text, part) => text.toLowerCase() === part.toLowerCase(),
  ),
  testing('contains', 'Whether the part is in it.', (text, part) => text.includes(part)),
  testing('containsIgnoreCase', 'The same, in any letter case.', (text, part) =>
    text.toLowerCase().includes(part.toLowerCase()),
  ),
  testing('startWith', 'Whether it starts so.', (text, part) => text.startsWith(part)),
  testing('endWith', 'Whether it ends so.', (text, part) => text.endsWith(part)),
  changing('format(Object template, Object... values)', 'Fills in each {}, or each {key} from a map.', format),
  changing('trim(Object text)', 'Without spaces at its ends.', (text) => text.trim()),
  changing('cleanBlank(Object text)', 'Without any spaces.', (text) => text.replace(/\s/g, '')),
  changing('upperFirst(Object text)', 'With a capital first.', capitalized),
  changing(
    'lowerFirst(Object text)',
    'With a small letter first.',
    (text) => text.charAt(0).toLowerCase() + text.slice(1),
  ),
  changing('toCamelCase(Object text)', 'order_id as orderId.', (text) =>
    text.includes('_') ? text.toLowerCase().replace(/_+(.?)/g, (_, letter: string) => letter.toUpperCase()) : text,
  ),
  changing('removePrefix(Object text, String start)', 'Without this start.', (text, call) =>
    text.startsWith(call.text(1)) ? text.slice(call.text(1).length) : text,
  ),
  changing('removeSuffix(Object text, String end)', 'Without this end.', (text, call) =>
    text.endsWith(call.text(1)) ? text.slice(0, text.length - call.text(1).length) : text,
  ),
  changing('addPrefixIfNot(Object text, String start)', 'With this start.', (text, call) =>
    !text || text.startsWith(call.text(1)) ? text : call.text(1) + text,
  ),
  changing('addSuffixIfNot(Object text, String end)', 'With this end.', (text, call) =>
    !text || text.endsWith(call.text(1)) ? text : text + call.text(1),
  ),
  changing(
    'replace(Object text, String old, String replacement)',
    'With every place of a part replaced.',
    (text, call) => (call.text(1) ? text.replaceAll(call.text(1), () => call.text(2)) : text),
  ),
  changing('sub(Object text, int from, int to)', 'A part. A negative index counts from the end.', sub),
  changing('subBefore(Object text, String separator, Boolean last)', 'What stands before a separator.', (text, call) =>
    cut(text, call, 'before'),
  ),
  changing('subAfter(Object text, String separator, Boolean last)', 'What stands after a separator.', (text, call) =>
    cut(text, call, 'after'),
  ),
  [
    'subBetween(Object text, String before, String after) -> String',
    'What stands between two marks, or null.',
    (_, call) => between(textAt(call, 0), call),
  ],
  ['split(Object text, String separator) -> List<String>', 'Its parts.', (_, call) => new ArrayList(split(call))],
  [
    'splitTrim(Object text, String separator) -> List<String>',
    'Its parts, trimmed, without empty ones.',
    (_, call) =>
      new ArrayList(
        split(call)
          .map((part) => part.trim())
          .filter(Boolean),
      ),
  ],
  ['join(String separator, Object... parts) -> String', 'The parts as one text.', (_, call) => joined(call)],
]);
