// The import and export commands. They work on the data folder, also while a server is using it.

import type { Imported } from '#shared/api/flows.ts';
import { counted } from '#shared/values/text.ts';
import { inFile, quoted } from '../refusal.ts';
import { readSettings } from '../settings.ts';
import { placeOf, placeWithData } from '../store/place.ts';
import { withStore } from '../store/store.ts';
import { exportFile, importBundle, readBundleFile } from '../transfer.ts';
import { tell } from './failure.ts';
import { readArgument } from './read-argument.ts';

export interface ImportOptions {
  readonly publish: boolean;
  readonly data: string;
}

export interface ExportOptions {
  readonly flow?: string;
  readonly data: string;
}

export async function importCommand(file: string, { publish, data }: ImportOptions): Promise<void> {
  const { limits } = readSettings(process.env);
  const { name, bytes } = await readArgument(file);
  const bundle = inFile(name, () => readBundleFile(bytes, limits));
  const reply = await withStore(placeOf(data), (store) =>
    importBundle(store, bundle, { publish, replace: true, limits }),
  );
  const report = (verb: string, what: string, { created, replaced }: Imported): void =>
    tell(
      `${verb} ${counted(created.length + replaced.length, what)}: ${created.length} new, ${replaced.length} replaced.`,
    );
  report(publish ? 'Imported and published' : 'Imported', 'flow', reply);
  if (bundle.connectorTypes.length > 0) report('Imported', 'connector type', reply.connectorTypes);
  if (bundle.connectors.length > 0) report('Imported', 'connector', reply.connectors);
  if (bundle.forms.length > 0) report('Imported', 'form', reply.forms);
  if (bundle.records.length > 0) tell(`Imported ${counted(bundle.records.length, 'record')}.`);
  if (reply.withoutPasswords.length > 0)
    tell(`Enter the passwords of ${quoted(reply.withoutPasswords)} in the designer.`);
  if (reply.withoutSecrets.length > 0)
    tell(`Enter the webhook secrets of ${quoted(reply.withoutSecrets)} in the designer.`);
}

export async function exportCommand({ flow, data }: ExportOptions): Promise<void> {
  process.stdout.write(await withStore(placeWithData(data), (store) => exportFile(store, flow)));
}
