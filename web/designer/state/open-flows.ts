// Loads a flow for editing. One that was left with unsaved edits is saved first, so that it opens as it was left.
import type { FlowRecord } from '#shared/api/flows.ts';
import type { StoredFlows } from '#shared/flow/called-flows.ts';
import { findFlow } from '../../api/flows.ts';
import { Autosave } from './autosave.ts';
import { loadDependencies } from './dependencies.ts';
import { expireLinks, expireListings } from './links.ts';

export interface OpenedFlow {
  readonly record: FlowRecord;
  readonly stored: StoredFlows;
  readonly autosave: Autosave;
}

const autosaves = new Map<string, Autosave>();

/** `null` if there is no such flow. */
export async function loadFlow(name: string): Promise<OpenedFlow | null> {
  const autosave = await autosaveOf(name);
  if (!autosave) return null;
  autosaves.set(name, autosave);
  const { record } = autosave;
  expireLinks();
  expireListings();
  return { record, autosave, stored: await loadDependencies(record.flow) };
}

async function autosaveOf(name: string): Promise<Autosave | null> {
  const earlier = autosaves.get(name);
  await earlier?.flush();
  if (earlier && !earlier.isSaved) return earlier;
  const saved = await findFlow(name);
  return saved && new Autosave(saved);
}
