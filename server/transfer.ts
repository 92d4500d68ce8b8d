// Import and export, for the API and the command line alike.

import type { Imported, ImportReply } from '#shared/api/flows.ts';
import type { Connector } from '#shared/connectors/model.ts';
import { isAlwaysRequired } from '#shared/connectors/parameters.ts';
import { splitPasswords, withPasswords, withSavedPasswords } from '#shared/connectors/passwords.ts';
import { type Bundle, readBundle } from '#shared/flow/bundle.ts';
import { FORMAT } from '#shared/flow/flow.ts';
import { readJsonFile } from '#shared/formats/read-file.ts';
import { keyOfForm } from '#shared/records/form.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { sameContent } from '#shared/values/compare.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { lackingSecrets, publish } from './publishing.ts';
import { importForms } from './records/imports.ts';
import { quoted, Refusal } from './refusal.ts';
import { type Definitions, putType } from './store/definitions.ts';
import type { Store } from './store/store.ts';

export interface ImportOptions {
  readonly publish: boolean;
  readonly replace: boolean;
  readonly limits: Limits;
}

export function readBundleFile(bytes: Uint8Array, limits: Limits): Bundle {
  // A bundle is two levels around each flow.
  return readBundle(readJsonFile(bytes, { ...limits, outerLevels: 2 }), limits);
}

/** All or nothing. A draft may have errors; a flow that is published may not. */
export function importBundle(store: Store, bundle: Bundle, options: ImportOptions): Promise<ImportReply> {
  return store.change(async (definitions) => {
    const flows = sortOut(bundle.flows, await definitions.flows.names());
    const connectorTypes = sortOut(bundle.connectorTypes, await definitions.types.names());
    const connectors = sortOut(bundle.connectors, namesOf(await definitions.connectors.list()));
    const forms = sortOut(
      bundle.forms.map((form) => ({ name: keyOfForm(form) })),
      [...(await definitions.forms.all()).keys()],
    );
    const replaced = [flows, connectorTypes, connectors, forms].flatMap((section) => section.replaced);
    if (!options.replace && replaced.length > 0)
      throw new Refusal(409, `The import would replace ${quoted(replaced)}.`);

    for (const type of bundle.connectorTypes) await putType(definitions, type);
    const withoutPasswords: string[] = [];
    for (const connector of bundle.connectors) {
      if (!(await importConnector(definitions, connector))) withoutPasswords.push(connector.name);
    }
    await importForms(definitions, bundle.forms, bundle.records, options.replace);
    for (const flow of bundle.flows) await definitions.flows.put(flow);
    if (options.publish) await publish(definitions, bundle.flows, options.limits);
    const withoutSecrets = await lackingSecrets(definitions, bundle.flows);
    const recordCount = bundle.records.length;
    return { ...flows, connectorTypes, connectors, forms, recordCount, withoutPasswords, withoutSecrets };
  });
}

/**
 * Stored passwords are kept only beside the values that they were entered with, so that no file can send them elsewhere.
 * @returns Whether it has the passwords that it needs.
 */
async function importConnector({ types, connectors }: Definitions, connector: Connector): Promise<boolean> {
  const type = await types.head(connector.type);
  if (!type)
    throw new Refusal(
      422,
      `The connector "${connector.name}" is of the type "${connector.type}", which is neither stored nor in the file.`,
    );
  const given = withSavedPasswords(type.parameters, connector.parameters, {});
  const { open, passwords } = splitPasswords(type.parameters, given);
  const before = await connectors.get(connector.name);
  const isUnchanged = before?.type === type.name && sameContent(before.open, open);
  // With the wrong key at hand, writing would lose what the right one can still read.
  if (isUnchanged && passwords.length === 0 && !before.passwords) return false;
  const parameters = withPasswords(open, [...passwords, ...((isUnchanged && before.passwords) || [])]);
  await connectors.put({ name: connector.name, parameters }, type);
  return type.parameters.every(
    (each) => each.controlType !== 'password' || !isAlwaysRequired(each) || Object.hasOwn(parameters, each.name),
  );
}

function namesOf(items: readonly { readonly name: string }[]): readonly string[] {
  return items.map(({ name }) => name);
}

function sortOut(incoming: readonly { readonly name: string }[], stored: readonly string[]): Imported {
  const taken = new Set(stored);
  const names = namesOf(incoming);
  return { created: names.filter((name) => !taken.has(name)), replaced: names.filter((name) => taken.has(name)) };
}

/** The file of one flow, or a bundle of all. Either holds drafts, and no password. */
export async function exportFile(stored: Definitions, name: string | undefined): Promise<string> {
  const document = name === undefined ? await bundleOf(stored) : (await stored.flows.record(name)).flow;
  return `${stringifyJson(document, 2)}\n`;
}

async function bundleOf(stored: Definitions): Promise<Bundle> {
  const { flows, types, connectors, reader } = stored;
  const forms = [...(await stored.forms.all()).values()];
  const records = forms.map(async (form) => {
    const all = await reader.records({ kind: 'list', form: keyOfForm(form) });
    return all.map(({ id, ...data }) => ({ pbcToken: form.pbcToken, formEntityToken: form.token, id, data }));
  });
  return {
    format: FORMAT,
    flows: (await flows.list()).map(({ flow }) => flow),
    connectorTypes: await Promise.all((await types.names()).map(async (name) => (await types.record(name)).type)),
    connectors: await connectors.list(),
    forms,
    records: (await Promise.all(records)).flat(),
  };
}
