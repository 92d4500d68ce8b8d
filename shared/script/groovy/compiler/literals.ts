// Numbers, templates, lists, maps and argument lists.

import { RunError } from '../../../runtime/errors.ts';
import { Accessor } from '../../../values/accessor.ts';
import { fromBigInt } from '../../../values/value.ts';
import { copyItems } from '../operations/iteration.ts';
import { contains } from '../syntax/traverse.ts';
import { constantText, type Expression, type NodeOf } from '../syntax/tree.ts';
import type { ClassName } from '../values/classes.ts';
import { fail } from '../values/exceptions.ts';
import { Collection } from '../values/lists.ts';
import { MapValue, RecordMap, TableMap } from '../values/maps.ts';
import { type GroovyNumber, type NumberType, parseNumber, toBigInt, wrapped } from '../values/numbers.ts';
import { GString } from '../values/texts.ts';
import { describe, GroovyObject, type GroovyValue, textOf } from '../values/value.ts';
import type { Context } from './context.ts';
import { all, type Code, type Evaluate, type Frame, valueOfOutcome, withValue } from './frame.ts';

/** Past this, searching a record's keys one by one is slower than a table. */
const RECORD_KEYS = 16;
const SUFFIX_TYPES: Readonly<Record<string, NumberType>> = {
  i: 'Integer',
  l: 'Long',
  g: 'BigInteger',
  d: 'Double',
  f: 'Float',
};

/** The value of a literal that is the same object each time. */
export function constantOf(node: Expression): GroovyValue | undefined {
  if (node.kind === 'number') return numberOf(node.text, '');
  return node.kind === 'constant' ? node.value : undefined;
}

export function compileNumber({ text, start }: NodeOf<'number'>, sign: '' | '-', context: Context): Evaluate {
  const value = numberOf(text, sign);
  if (value === undefined)
    throw context.unit.source.error(`The number ${text} is malformed, or too large for its type.`, start);
  return () => value;
}

function numberOf(written: string, sign: string): GroovyNumber | undefined {
  const text = written.toLowerCase().replaceAll('_', '');
  const [, prefix = '', digits = '', suffix = ''] =
    /^(0x)([\da-f]*)(.?)$/.exec(text) ?? /^(0b|0(?=\d+[lig]?$))?(.*?)([a-z]?)$/.exec(text) ?? [];
  const type = SUFFIX_TYPES[suffix];
  if (!prefix && /[.e]/.test(digits)) return parseNumber(sign + digits, type && suffix !== 'g' ? type : 'BigDecimal');
  const radix = { '0x': 16, '0b': 2, '0': 8 }[prefix] ?? 10;
  const value = parseNumber(sign + digits, 'BigInteger', radix);
  if (value === undefined || !type) return value === undefined ? undefined : fromBigInt(toBigInt(value));
  return prefix && (type === 'Integer' || type === 'Long')
    ? wrapped(type, toBigInt(value))
    : parseNumber(sign + digits, type, radix);
}

/** `${-> name}`, which is worked out anew each time the text is read. */
class LazyPart extends GroovyObject {
  constructor(
    private readonly evaluate: Evaluate,
    private readonly frame: Frame,
  ) {
    super();
  }

  get type(): ClassName {
    return 'Closure';
  }

  override text(): string {
    const value = this.evaluate(this.frame);
    if (!(value instanceof Promise)) return textOf(value);
    value.catch(() => undefined);
    throw new RunError('A lazy ${-> …} cannot wait.');
  }
}

export function compileTemplate({ parts }: NodeOf<'template'>, context: Context): Evaluate {
  const compiled = parts.map((part): Evaluate => {
    if (typeof part === 'string') return () => part;
    return part.kind === 'closure' ? compileLazyPart(part, context) : context.expression(part);
  });
  return withValue(all(compiled), (values) => new GString(values));
}

/** Reading a text never waits, so the part may hold nothing that could. */
function compileLazyPart(part: NodeOf<'closure'>, context: Context): Evaluate {
  const mayWait = contains(part, ({ kind }) => ['call', 'methodCall', 'loop', 'forIn'].includes(kind));
  if (mayWait || part.parameters?.length)
    throw context.unit.source.unsupported('Calls and parameters in a lazy ${-> …}', part.start);
  const evaluate = withValue(context.inner(['return']).statements(part.body), valueOfOutcome);
  return (frame) => new LazyPart(evaluate, frame);
}

/** The items of a list or the arguments of a call, with each `*list` spread out. */
export function compileItems(items: readonly Expression[], context: Context): Code<GroovyValue[]> {
  const values = all(items.map((item) => context.expression(item.kind === 'spread' ? item.operand : item)));
  if (!items.some(({ kind }) => kind === 'spread')) return values;
  return withValue(values, (unspread, { execution }) => {
    const spread = unspread.flatMap((value, index) => {
      const item = items[index];
      if (item?.kind !== 'spread') return [value];
      execution.at = item.start;
      return value instanceof Collection
        ? copyItems(value)
        : fail('IllegalArgumentException', `Cannot spread ${describe(value)}.`);
    });
    execution.budget.allowItems(spread.length);
    return spread;
  });
}

export function compileMap({ entries, start }: NodeOf<'map'>, context: Context): Evaluate {
  const names = [...new Set(entries.map(({ key }) => constantText(key)))].filter((name) => name !== undefined);
  if (names.length === entries.length && names.length > 0 && names.length <= RECORD_KEYS) {
    const fields = names.map((name) => new Accessor(name));
    return withValue(
      all(entries.map(({ value }) => context.expression(value))),
      (values) => new RecordMap(fields, values),
    );
  }
  const parts = entries.flatMap(({ key, value }) => [
    key ? context.expression(key) : () => null,
    context.expression(value),
  ]);
  return withValue(all(parts), (values, { execution }) => {
    execution.at = start;
    const map = new TableMap();
    for (const [index, { key }] of entries.entries()) {
      const value = values[2 * index + 1] ?? null;
      if (key) map.put(values[2 * index] ?? null, value);
      else if (value instanceof MapValue) for (const entry of value.entries()) map.put(entry.name, entry.value);
      else
        fail(
          value === null ? 'NullPointerException' : 'IllegalArgumentException',
          `Cannot spread ${describe(value)} into a map.`,
        );
    }
    return map;
  });
}
