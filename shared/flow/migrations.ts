// Brings a flow file or a bundle of an earlier format up to the current one.
import { describe } from '../values/text.ts';
import type { ValueObject } from '../values/value.ts';
import { FORMAT } from './flow.ts';
import { FormatError, inside } from './format-error.ts';

/** The entry at index n turns a flow of format n + 1 into one of format n + 2. */
const MIGRATIONS: readonly ((flow: ValueObject) => ValueObject)[] = [];

/** @throws FormatError for a format that is newer than this program, or no format at all. */
export function formatOf(document: ValueObject, place: string): number {
  const format = document.format ?? 1;
  if (typeof format !== 'number' || !Number.isInteger(format) || format < 1) {
    throw new FormatError(inside(place, 'format'), `must be a whole number from 1, but it is ${describe(format)}`);
  }
  if (format > FORMAT) {
    throw new FormatError(place, `has format ${format}, but this Flowdeck reads up to format ${FORMAT}. Upgrade it`);
  }
  return format;
}

export function migrate(flow: ValueObject, place: string): ValueObject {
  const pending = MIGRATIONS.slice(formatOf(flow, place) - 1);
  return { ...pending.reduce((older, step) => step(older), flow), format: FORMAT };
}
