// Fetches what a flow needs from outside its file, so that it is never shown with errors that are not its own.
import type { ActionName } from '#shared/connectors/link.ts';
import { loadCalledFlows, type StoredFlows, storedNamesIn } from '#shared/flow/called-flows.ts';
import { actionsIn } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { getFlow, listFlows } from '../../api/flows.ts';
import { fetchForms } from './forms.ts';
import { fetchLinks } from './links.ts';

/** Gives the stored flows that it calls. Its links, theirs and the forms go into the designer's store. */
export async function loadDependencies(flow: Flow): Promise<StoredFlows> {
  const known = new Set(storedNamesIn([flow]).length > 0 ? (await listFlows()).map(({ name }) => name) : []);
  const stored = await loadCalledFlows(flow, async (name) =>
    known.has(name) ? (await getFlow(name)).flow : undefined,
  );
  await Promise.all([fetchLinks(actionsNeeded({ flow, stored })), fetchForms()]);
  return stored;
}

export function actionsNeeded({ flow, stored }: { flow: Flow; stored: StoredFlows }): readonly ActionName[] {
  return [flow, ...stored.values()].flatMap(actionsIn);
}
