// What can be done to a stored flow as a whole.
import { createFlow, exportAddress, getFlow, saveFlow, saveTestInput } from '../api/flows.ts';
import { download } from '../ui/download.ts';

export const FLOWS_QUERY = ['flows'];

export async function renameFlow(name: string, newName: string): Promise<void> {
  if (newName === name) return;
  const { flow, revision } = await getFlow(name);
  await saveFlow(name, { ...flow, name: newName }, revision);
}

export async function duplicateFlow(name: string, newName: string): Promise<void> {
  const { flow, testInput } = await getFlow(name);
  await createFlow({ ...flow, name: newName });
  await saveTestInput(newName, testInput);
}

/** Saves one flow's file, or a bundle of all. */
export function downloadExport(name?: string): void {
  download(exportAddress(name), `${name ?? 'flowdeck-bundle'}.json`);
}

/** `base`, or else the first of `base 2`, `base 3`… that is free. */
export function freeName(base: string, taken: readonly string[]): string {
  let name = base;
  for (let number = 2; taken.includes(name); number++) name = `${base} ${number}`;
  return name;
}
