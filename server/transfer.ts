// Import and export, for the API and the command line alike.
import type { ImportReply } from '#shared/api/flows.ts';
import { type Bundle, readBundle } from '#shared/flow/bundle.ts';
import { FORMAT } from '#shared/flow/flow.ts';
import { readJsonFile } from '#shared/formats/read-file.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { refuseIfUnfit } from './publishing.ts';
import { noSuchFlow } from './refusal.ts';
import type { FlowStore } from './store/flows.ts';

export interface ImportOptions {
  readonly publish: boolean;
  readonly replace: boolean;
  readonly limits: Limits;
}

export function readBundleFile(bytes: Uint8Array, limits: Limits): Bundle {
  // A bundle is two levels around each flow.
  return readBundle(readJsonFile(bytes, { ...limits, outerLevels: 2 }), limits);
}

/** A draft may have errors; a flow that is published may not. */
export async function importBundle(store: FlowStore, { flows }: Bundle, options: ImportOptions): Promise<ImportReply> {
  if (options.publish) await refuseIfUnfit(flows, await store.published(), options.limits);
  return store.import(flows, options);
}

/** The file of one flow, or a bundle of all. Either holds drafts. */
export async function exportFile(store: FlowStore, name: string | undefined): Promise<string> {
  if (name === undefined) {
    const bundle: Bundle = { format: FORMAT, flows: (await store.list()).map(({ flow }) => flow) };
    return `${stringifyJson(bundle, 2)}\n`;
  }
  const flow = await store.draft(name);
  if (!flow) throw noSuchFlow(name);
  return `${stringifyJson(flow, 2)}\n`;
}
