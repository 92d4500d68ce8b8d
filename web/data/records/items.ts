import { isList, type Value, type ValueList } from '#shared/values/value.ts';

/** Of a field that may hold one thing, or a list of them. */
export function itemsIn(value: Value): ValueList {
  if (isList(value)) return value;
  return value === null || value === '' ? [] : [value];
}
