// A bundle carries flows from one Flowdeck to another.
import type { Limits } from '../runtime/limits.ts';
import { describe } from '../values/text.ts';
import { isList, isObject, type Value } from '../values/value.ts';
import { type Flow, FORMAT } from './flow.ts';
import { FormatError, inside } from './format-error.ts';
import { formatOf } from './migrations.ts';
import { readFlow } from './read-flow.ts';

export type Bundle = {
  readonly format: typeof FORMAT;
  readonly flows: readonly Flow[];
};

/** Sections of the format that this program cannot store. Refusing them loses nothing; skipping them would. */
const UNSUPPORTED_SECTIONS = ['connectorTypes', 'connectors', 'forms', 'records'];

/**
 * Reads a bundle, or a single flow file as a bundle of one.
 * @throws FormatError
 */
export function readBundle(raw: Value, limits?: Limits): Bundle {
  if (!isObject(raw)) throw new FormatError('', `must be a bundle or a flow, but it is ${describe(raw)}`);
  if (raw.cards !== undefined || raw.zebricks !== undefined) {
    return { format: FORMAT, flows: [readFlow(raw, { limits })] };
  }
  const format = formatOf(raw, '');
  for (const section of UNSUPPORTED_SECTIONS) {
    const entries = raw[section] ?? [];
    if (!isList(entries) || entries.length > 0) throw new FormatError(section, 'cannot be imported by this Flowdeck');
  }
  if (raw.flows === undefined) throw new FormatError('', 'is neither a bundle with "flows" nor a flow with "cards"');
  if (!isList(raw.flows)) throw new FormatError('flows', `must be a list, but it is ${describe(raw.flows)}`);

  const names = new Set<string>();
  const flows = raw.flows.map((entry, index) => {
    const place = inside('flows', index);
    const flow = readFlow(isObject(entry) ? { format, ...entry } : entry, { place, limits });
    if (names.has(flow.name)) throw new FormatError(place, `is a second flow named "${flow.name}"`);
    names.add(flow.name);
    return flow;
  });
  return { format: FORMAT, flows };
}
