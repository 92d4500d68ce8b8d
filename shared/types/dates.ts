// Dates are ISO 8601 texts.
import type { Value } from '../values/value.ts';

const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME = /^[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/;

export function isDate(value: Value): boolean {
  if (typeof value !== 'string' || !DATE.test(value)) return false;
  // Date.parse rolls 30 February over into March.
  const time = Date.parse(value);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(value);
}

export function isDateTime(value: Value): boolean {
  return typeof value === 'string' && isDate(value.slice(0, 10)) && TIME.test(value.slice(10));
}
