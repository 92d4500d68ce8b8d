// Shapes in tests.
import { isList, isObject, type Value } from '../values/value.ts';
import { isDate, isDateTime } from './dates.ts';
import type { Shape } from './shape.ts';

/** `[{id: number, *: string}]`, where `*` is any other key, or any value. */
export function spell({ kind, item, fields }: Shape): string {
  if (kind === 'list') return `[${spell(item)}]`;
  if (kind !== 'object') return kind;
  return `{${[...fields, ...(item ? [['*', item]] : [])].map(([name, field]) => `${name}: ${spell(field)}`).join(', ')}}`;
}

export function fits(value: Value, shape: Shape | undefined): boolean {
  if (value === null || shape?.kind === '*') return true;
  switch (shape?.kind) {
    case 'list':
      return isList(value) && value.every((item) => fits(item, shape.item));
    case 'object':
    case 'file':
      return (
        isObject(value) && Object.entries(value).every(([key, part]) => fits(part, shape.fields.get(key) ?? shape.item))
      );
    case 'date':
      return isDate(value);
    case 'date_time':
      return isDateTime(value);
    default:
      return shape?.kind === (typeof value === 'bigint' ? 'number' : typeof value);
  }
}
