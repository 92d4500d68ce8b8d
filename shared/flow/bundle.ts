// A bundle carries flows, connector types and connectors from one Flowdeck to another.
import type { Connector, ConnectorType } from '../connectors/model.ts';
import { readConnector, readConnectorType } from '../connectors/read.ts';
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
  readonly connectorTypes: readonly ConnectorType[];
  readonly connectors: readonly Connector[];
};

const SECTIONS = ['flows', 'connectorTypes', 'connectors'];
/** Sections of the format that this program cannot store. Refusing them loses nothing; skipping them would. */
const UNSUPPORTED_SECTIONS = ['forms', 'records'];
const EMPTY: Bundle = { format: FORMAT, flows: [], connectorTypes: [], connectors: [] };

/**
 * Reads a bundle, or a single flow or connector type as a bundle of one.
 * @throws FormatError
 */
export function readBundle(raw: Value, limits?: Limits): Bundle {
  if (!isObject(raw)) throw new FormatError('', `must be a bundle or a flow, but it is ${describe(raw)}`);
  if (raw.cards !== undefined || raw.zebricks !== undefined) return { ...EMPTY, flows: [readFlow(raw, { limits })] };
  if (raw.base !== undefined) return { ...EMPTY, connectorTypes: [readConnectorType(raw, '', limits)] };
  const format = formatOf(raw, '');
  for (const section of UNSUPPORTED_SECTIONS) {
    const entries = raw[section] ?? [];
    if (!isList(entries) || entries.length > 0) throw new FormatError(section, 'cannot be imported by this Flowdeck');
  }
  if (SECTIONS.every((section) => raw[section] === undefined)) {
    throw new FormatError('', 'is neither a bundle with "flows" nor a flow with "cards"');
  }
  return {
    format: FORMAT,
    flows: readSection(raw.flows, 'flows', 'flow', (entry, place) =>
      readFlow(isObject(entry) ? { format, ...entry } : entry, { place, limits }),
    ),
    connectorTypes: readSection(raw.connectorTypes, 'connectorTypes', 'connector type', (entry, place) =>
      readConnectorType(entry, place, limits),
    ),
    connectors: readSection(raw.connectors, 'connectors', 'connector', readConnector),
  };
}

function readSection<T extends { readonly name: string }>(
  entries: Value | undefined,
  section: string,
  what: string,
  read: (entry: Value, place: string) => T,
): readonly T[] {
  if (entries === undefined) return [];
  if (!isList(entries)) throw new FormatError(section, `must be a list, but it is ${describe(entries)}`);
  const names = new Set<string>();
  return entries.map((entry, index) => {
    const place = inside(section, index);
    const item = read(entry, place);
    if (names.has(item.name)) throw new FormatError(place, `is a second ${what} named "${item.name}"`);
    names.add(item.name);
    return item;
  });
}
