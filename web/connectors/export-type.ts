import type { ConnectorType } from '#shared/connectors/model.ts';
import type { Bundle } from '#shared/flow/bundle.ts';
import { FORMAT } from '#shared/flow/flow.ts';
import { downloadJson } from '../ui/download.ts';

export function exportType(type: ConnectorType): void {
  const bundle: Bundle = { format: FORMAT, flows: [], connectorTypes: [type], connectors: [], forms: [], records: [] };
  downloadJson(bundle, type.name);
}
