// A value that a header schema describes, after one of the schema's fields is renamed.
import type { Path } from '../values/path.ts';
import { isList, isObject, mapValues, type Value, withKeyRenamed } from '../values/value.ts';

/** @param path The names from the top to the field, with its old name last. A list on the way stands for each item. */
export function withFieldRenamed(value: Value, path: Path, to: string): Value {
  const [name = '', ...rest] = path;
  if (isList(value)) return value.map((item) => withFieldRenamed(item, path, to));
  if (!isObject(value)) return value;
  if (rest.length > 0) return mapValues(value, (part, key) => (key === name ? withFieldRenamed(part, rest, to) : part));
  return Object.hasOwn(value, to) ? value : withKeyRenamed(value, name, to);
}
