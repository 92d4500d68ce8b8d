// A bundle carries flows, connectors, forms and records from one Flowdeck to another.

import type { Connector, ConnectorType } from '../connectors/model.ts';
import { readConnector, readConnectorType } from '../connectors/read.ts';
import { type Form, keyOfForm, type StoredRecord } from '../records/form.ts';
import { readForm, readStoredRecord } from '../records/read.ts';
import type { Limits } from '../runtime/limits.ts';
import { describe } from '../values/text.ts';
import { isObject, type Value } from '../values/value.ts';
import { type Flow, FORMAT } from './flow.ts';
import { asList, FormatError, inside } from './format-error.ts';
import { formatOf } from './migrations.ts';
import { readFlow } from './read-flow.ts';

export type Bundle = {
  readonly format: typeof FORMAT;
  readonly flows: readonly Flow[];
  readonly connectorTypes: readonly ConnectorType[];
  readonly connectors: readonly Connector[];
  readonly forms: readonly Form[];
  readonly records: readonly StoredRecord[];
};

const EMPTY: Bundle = { format: FORMAT, flows: [], connectorTypes: [], connectors: [], forms: [], records: [] };
const SECTIONS = Object.keys(EMPTY).filter((key) => key !== 'format');

/**
 * Reads a bundle, or a single flow or connector type as a bundle of one.
 * @throws FormatError
 */
export function readBundle(raw: Value, limits?: Limits): Bundle {
  if (!isObject(raw)) throw new FormatError('', `must be a bundle or a flow, but it is ${describe(raw)}`);
  if (raw.cards !== undefined || raw.zebricks !== undefined) return { ...EMPTY, flows: [readFlow(raw, { limits })] };
  if (raw.base !== undefined) return { ...EMPTY, connectorTypes: [readConnectorType(raw, '', limits)] };
  const format = formatOf(raw, '');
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
    forms: readSection(raw.forms, 'forms', 'form', readForm, keyOfForm),
    records: listIn(raw.records, 'records').map((entry, index) => readStoredRecord(entry, inside('records', index))),
  };
}

function readSection<T extends { readonly name: string }>(
  entries: Value | undefined,
  section: string,
  what: string,
  read: (entry: Value, place: string) => T,
  nameOf = (item: T): string => item.name,
): readonly T[] {
  const names = new Set<string>();
  return listIn(entries, section).map((entry, index) => {
    const place = inside(section, index);
    const item = read(entry, place);
    if (names.has(nameOf(item))) throw new FormatError(place, `is a second ${what} named "${nameOf(item)}"`);
    names.add(nameOf(item));
    return item;
  });
}

function listIn(entries: Value | undefined, section: string): readonly Value[] {
  return entries === undefined ? [] : asList(entries, section);
}
