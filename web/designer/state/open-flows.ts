// Loads a flow for editing. One that was left with unsaved edits is saved first, so that it opens as it was left.
import type { FlowRecord } from '#shared/api/flows.ts';
import { findFlow } from '../../api/flows.ts';
import { Autosave } from './autosave.ts';

export interface OpenedFlow {
  readonly record: FlowRecord;
  readonly autosave: Autosave;
}

const autosaves = new Map<string, Autosave>();

/** `null` if there is no such flow. */
export async function loadFlow(name: string): Promise<OpenedFlow | null> {
  const earlier = autosaves.get(name);
  await earlier?.flush();
  const record = await findFlow(name);
  if (!record) return null;
  if (earlier && !earlier.isSaved) return { record: { ...record, ...earlier.unsaved }, autosave: earlier };
  const autosave = new Autosave(record);
  autosaves.set(name, autosave);
  return { record, autosave };
}
