import type { Flow } from '#shared/flow/flow.ts';

/** Most flows call no stored flow, and then the data folder is neither needed nor made. */
export async function storedDraft(data: string, name: string): Promise<Flow | undefined> {
  const { hasStore, openStore } = await import('../store/store.ts');
  if (!hasStore(data)) return undefined;
  const store = await openStore(data);
  return store.flows.draft(name).finally(() => store.close());
}
