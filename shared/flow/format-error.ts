// Errors in the structure of a document: a flow file, a bundle, a request.

import { z } from 'zod';
import { describe } from '../values/text.ts';
import { isList, isObject, type Value, type ValueObject } from '../values/value.ts';

export class FormatError extends Error {
  /**
   * @param place A path in the document, such as `cards[0].id`; empty for the document itself.
   * @param fault Goes on from the place: "must be a list".
   */
  constructor(
    readonly place: string,
    fault: string,
  ) {
    super(`${place ? `"${place}"` : 'The document'} ${fault}.`);
  }
}

export function inside(place: string, step: PropertyKey): string {
  if (typeof step === 'number') return `${place}[${step}]`;
  return place ? `${place}.${String(step)}` : String(step);
}

const KINDS: Record<string, string> = { string: 'text', array: 'a list', object: 'an object', int: 'a whole number' };

function wording(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}`;
    case 'invalid_value':
      return `must be one of ${issue.values.join(', ')}`;
    case 'too_small':
      if (issue.origin === 'string') return 'must not be empty';
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
    case 'too_big':
      return `must be at most ${issue.maximum}${issue.origin === 'string' ? ' characters long' : ''}`;
    default:
      return 'is not valid';
  }
}

/** @throws FormatError for the first thing that does not fit. */
export function parseWith<T>(schema: z.ZodType<T>, value: unknown, place = ''): T {
  const { success, data, error } = schema.safeParse(value, { error: wording });
  if (success) return data;
  const [issue] = error.issues;
  throw new FormatError(issue?.path.reduce<string>(inside, place) ?? place, issue?.message ?? 'is not valid');
}

/** Checks without copying: zod's copy would lose unknown keys, their order, and any named `__proto__`. */
export function assertFits<V, T>(schema: z.ZodType<T>, value: V, place: string): asserts value is V & T {
  parseWith(schema, value, place);
}

/** A list in which each must have a name of its own. */
export function namedList<T>(item: z.ZodType<T>, nameOf: (item: T) => string): z.ZodType<T[]> {
  return z.array(item).superRefine((items, context) => {
    const seen = new Set<string>();
    for (const [index, name] of items.map(nameOf).entries()) {
      if (seen.has(name))
        context.addIssue({ code: 'custom', path: [index], message: `is a second one named "${name}"` });
      seen.add(name);
    }
  });
}

export const valueObject = z.custom<ValueObject>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'must be an object',
);

export function asObject(raw: Value | undefined, place: string, what: string): ValueObject {
  if (isObject(raw)) return raw;
  throw new FormatError(place, raw === undefined ? 'is missing' : `must be ${what}, but it is ${describe(raw)}`);
}

export function asList(raw: Value | undefined, place: string): readonly Value[] {
  if (isList(raw)) return raw;
  throw new FormatError(place, raw === undefined ? 'is missing' : `must be a list, but it is ${describe(raw)}`);
}
