// A value as text, in the ways other than Groovy's `toString`.

import { Collection, FixedArray } from '../values/lists.ts';
import { MapValue } from '../values/maps.ts';
import { Range } from '../values/range.ts';
import { isText } from '../values/texts.ts';
import { type GroovyValue, textOf } from '../values/value.ts';

/** What Java's own `toString` gives, which for a map is not what Groovy prints. */
export function javaText(value: GroovyValue): string {
  if (!(value instanceof MapValue)) return listed(value, javaText);
  const fields = value.entries().map((entry) => `${javaText(entry.name)}=${javaText(entry.value)}`);
  return `{${fields.join(', ')}}`;
}

/** As a script would write it. */
export function inspect(value: GroovyValue): string {
  if (isText(value))
    return `'${textOf(value).replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t')}'`;
  if (!(value instanceof MapValue)) return listed(value, inspect);
  const fields = value.entries().map((entry) => `${inspect(entry.name)}:${inspect(entry.value)}`);
  return `[${fields.join(', ') || ':'}]`;
}

function listed(value: GroovyValue, print: (item: GroovyValue) => string): string {
  return value instanceof Collection && !(value instanceof Range)
    ? `[${value.items().map(print).join(', ')}]`
    : textOf(value);
}

/** A `char[]` stands for its text. */
export function pieceOf(value: GroovyValue): string {
  const holdsCharacters = value instanceof FixedArray && value.itemType.name === 'Character';
  return holdsCharacters ? value.items().map(textOf).join('') : javaText(value);
}
