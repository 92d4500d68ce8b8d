// Gives the checker the stored flows that the open flow calls by name.
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { loadCalledFlows, type StoredFlows, storedNamesIn } from '#shared/flow/called-flows.ts';
import { getFlow, listFlows } from '../api/flows.ts';
import { setStoredFlows, useDesigner } from './state/designer-store.ts';

export function useCalledFlows(): void {
  const names = useDesigner(({ flow }) => JSON.stringify(storedNamesIn([flow])));
  const { data } = useQuery({ queryKey: ['called flows', names], queryFn: load, enabled: names !== '[]', gcTime: 0 });
  useEffect(() => {
    if (data) setStoredFlows(data);
  }, [data]);
}

async function load(): Promise<StoredFlows> {
  const known = new Set((await listFlows()).map(({ name }) => name));
  return loadCalledFlows(useDesigner.getState().flow, async (name) =>
    known.has(name) ? (await getFlow(name)).flow : undefined,
  );
}
