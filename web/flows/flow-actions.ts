// What can be done to a stored flow as a whole.
import type { FlowRecord } from '#shared/api/flows.ts';
import { createFlow, exportAddress, getFlow, saveFlow, saveTestInput } from '../api/flows.ts';
import { download } from '../ui/download.ts';
import { announce } from './flow-news.ts';

export async function renameFlow(name: string, newName: string): Promise<void> {
  if (newName === name) return;
  const { flow, revision, createdAt } = await getFlow(name);
  await saveFlow(name, { ...flow, name: newName }, { revision, createdAt });
  announce({ name, newName });
}

export async function duplicateFlow(name: string, newName: string): Promise<void> {
  await createCopy(await getFlow(name), newName);
}

export async function createCopy(
  { flow, testInput }: Pick<FlowRecord, 'flow' | 'testInput'>,
  name: string,
): Promise<void> {
  await createFlow({ ...flow, name });
  await saveTestInput(name, testInput);
}

/** Saves one flow's file, or a bundle of all. */
export function downloadExport(name?: string): void {
  download(exportAddress(name), `${name ?? 'flowdeck-bundle'}.json`);
}
