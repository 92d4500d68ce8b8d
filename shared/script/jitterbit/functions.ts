// The dialect's other functions: those that scripts need around the dictionary and array functions.
import { RunError } from '../../runtime/errors.ts';
import { add } from '../groovy/operations/arithmetic.ts';
import { type Call, type MethodTable, statics } from '../groovy/operations/method.ts';
import { ArrayList, Collection } from '../groovy/values/lists.ts';
import { MapValue } from '../groovy/values/maps.ts';
import { BoxedDecimal, type GroovyNumber, toDecimal } from '../groovy/values/numbers.ts';
import type { GroovyValue } from '../groovy/values/value.ts';
import { asInteger, asNumber, asText, asTruth, order } from './values.ts';

const text = (call: Call, index = 0): string => asText(call.value(index));
const count = (call: Call, index: number): number => Math.max(asInteger(call.value(index)), 0);

function lengthOf(value: GroovyValue): number | null {
  if (value instanceof Collection || value instanceof MapValue) return value.size;
  return value === null ? null : [...asText(value)].length;
}

/** Of an array at any depth, without its nulls. */
function filled(value: GroovyValue): readonly GroovyValue[] {
  if (value instanceof Collection) return value.items().flatMap(filled);
  return value === null ? [] : [value];
}

function characters(call: Call, start: number, end?: number): string {
  return [...text(call)].slice(start, end).join('');
}

function indexIn(whole: string, part: string): number {
  const at = whole.indexOf(part);
  return at < 0 ? at : [...whole.slice(0, at)].length;
}

export const BASIC_FUNCTIONS: MethodTable = statics('global', [
  ['Null()', 'No value.', () => null],
  ['IsNull(Object value)', 'Whether it is null.', (_, call) => call.value(0) === null],
  [
    'IfNull(Object value, Object other)',
    'The value, or the other if it is null.',
    (_, call) => call.value(0) ?? call.value(1),
  ],
  [
    'IfEmpty(Object value, Object other)',
    'The value, or the other if it is null or an empty text.',
    (_, call) => call.value(text(call) === '' ? 1 : 0),
  ],
  [
    'Length(Object value)',
    'The number of items, keys or characters; null for null.',
    (_, call) => lengthOf(call.value(0)),
  ],
  ['Count(Object array)', 'The number of items that are not null.', (_, call) => filled(call.value(0)).length],
  [
    'Sum(Object array)',
    'The sum of the items.',
    (_, call) => filled(call.value(0)).reduce<GroovyNumber>((sum, item) => add(sum, asNumber(item), true), 0),
  ],
  ['Min(Object array)', 'The least item.', (_, call) => filled(call.value(0)).toSorted(order)[0] ?? null],
  ['Max(Object array)', 'The greatest item.', (_, call) => filled(call.value(0)).toSorted(order).at(-1) ?? null],
  ['String(Object value)', 'As a text.', (_, call) => text(call)],
  [
    'Int|Long(Object value)',
    'As a whole number, without its fraction.',
    (_, call) => new BoxedDecimal(toDecimal(asNumber(call.value(0))).withScale(0, 'DOWN')),
  ],
  ['Double|Float(Object value)', 'As a number.', (_, call) => asNumber(call.value(0))],
  ['Bool(Object value)', 'True for "true", "T" and any number but 0.', (_, call) => asTruth(call.value(0))],
  ['ToUpper(Object text)', 'In capitals.', (_, call) => text(call).toUpperCase()],
  ['ToLower(Object text)', 'In small letters.', (_, call) => text(call).toLowerCase()],
  ['Trim(Object text)', 'Without spaces at its ends.', (_, call) => text(call).trim()],
  ['Left(Object text, Object count)', 'Its first characters.', (_, call) => characters(call, 0, count(call, 1))],
  [
    'Right(Object text, Object count)',
    'Its last characters.',
    (_, call) => (count(call, 1) ? characters(call, -count(call, 1)) : ''),
  ],
  [
    'Mid(Object text, Object start, Object count)',
    'Some characters, from an index.',
    (_, call) => characters(call, count(call, 1), count(call, 1) + count(call, 2)),
  ],
  [
    'Index(Object text, Object part)',
    'Where a part first stands, or -1.',
    (_, call) => indexIn(text(call), text(call, 1)),
  ],
  [
    'Replace(Object text, Object old, Object replacement)',
    'With every place of a part replaced.',
    (_, call) => (text(call, 1) ? text(call).replaceAll(text(call, 1), () => text(call, 2)) : text(call)),
  ],
  [
    'Split(Object text, Object separator)',
    'An array of its parts.',
    (_, call) => new ArrayList(text(call, 1) ? text(call).split(text(call, 1)) : [...text(call)]),
  ],
  [
    'WriteToOperationLog(Object message)',
    "Writes a line to the card's log, and gives it.",
    (_, call) => {
      call.execution.effects.log(text(call));
      return text(call);
    },
  ],
  [
    'RaiseError(Object message)',
    'Fails with this message.',
    (_, call) => {
      throw new RunError(text(call));
    },
  ],
]);
