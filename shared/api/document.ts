import { z } from 'zod';
import type { Value } from '../values/value.ts';

/** A part of a request or a reply that has a type and a reader of its own, such as a flow. */
export function document<T = Value>(description: string): z.ZodType<T> {
  return z.custom<T>().meta({ type: 'object', description });
}
