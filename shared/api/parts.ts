// What the schemas of requests and replies are made of. Those of replies stand in `z.lazy`: only the compiler and the
// OpenAPI description read them, and to build them would slow every start.
import { z } from 'zod';
import type { Value } from '../values/value.ts';

/** A part that has a type and a reader of its own, such as a flow. */
export function document<T = Value>(description: string): z.ZodType<T> {
  return z.custom<T>().meta({ type: 'object', description });
}

export function list<Item extends z.ZodType>(item: Item): z.ZodReadonly<z.ZodArray<Item>> {
  return z.array(item).readonly();
}

export const texts = list(z.string());

export const time = z.int().describe('Milliseconds since 1970.');

/** The `offset` of a page, in a query. */
export const offset = z.coerce.number().int().min(0).default(0);

/** The `limit` of a page, in a query. */
export function limit(usual: number, most: number): z.ZodDefault<z.ZodCoercedNumber> {
  return z.coerce.number().int().min(1).max(most).default(usual);
}
