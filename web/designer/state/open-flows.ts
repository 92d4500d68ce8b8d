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
  const earlier = autosaves.get(name);
  await earlier?.flush();
  const saved = await findFlow(name);
  if (!saved) return null;
  const autosave = earlier && !earlier.isSaved ? earlier : new Autosave(saved);
  autosaves.set(name, autosave);
  const record = { ...saved, ...autosave.unsaved };
  expireLinks();
  expireListings();
  return { record, autosave, stored: await loadDependencies(record.flow) };
}
