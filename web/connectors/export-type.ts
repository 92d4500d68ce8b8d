import type { ConnectorType } from '#shared/connectors/model.ts';
import type { Bundle } from '#shared/flow/bundle.ts';
import { FORMAT } from '#shared/flow/flow.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { download } from '../ui/download.ts';

/** Some browsers read a download's address only after the click has returned. */
const KEEP_ADDRESS_MS = 60_000;

export function exportType(type: ConnectorType): void {
  const bundle: Bundle = { format: FORMAT, flows: [], connectorTypes: [type], connectors: [], forms: [], records: [] };
  const address = URL.createObjectURL(new Blob([stringifyJson(bundle, 2)], { type: 'application/json' }));
  download(address, `${type.name}.json`);
  setTimeout(() => URL.revokeObjectURL(address), KEEP_ADDRESS_MS);
}
