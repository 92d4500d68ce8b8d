// The import and export commands. They work on the data folder, also while a server is using it.

import { resolve } from 'node:path';
import type { Imported } from '#shared/api/flows.ts';
import { counted } from '#shared/values/text.ts';
import { inFile, quoted } from '../refusal.ts';
import { readSettings } from '../settings.ts';
import { hasData, placeOf } from '../store/place.ts';
import { openStore } from '../store/store.ts';
import { exportFile, importBundle, readBundleFile } from '../transfer.ts';
import { WrongCall } from '../wrong-call.ts';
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
  const store = await openStore(placeOf(data));
  try {
    const reply = await importBundle(store, bundle, { publish, replace: true, limits });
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
  } finally {
    await store.close();
  }
}

export async function exportCommand({ flow, data }: ExportOptions): Promise<void> {
  if (!hasData(placeOf(data)))
    throw new WrongCall(`There is no Flowdeck data in ${resolve(data)}. Name the folder with --data.`);
  const store = await openStore(placeOf(data));
  try {
    process.stdout.write(await exportFile(store, flow));
  } finally {
    await store.close();
  }
}
