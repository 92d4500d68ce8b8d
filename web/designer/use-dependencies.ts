// Keeps up with the stored flows, actions and forms that the open flow names, as it is edited and as they are.
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { storedNamesIn } from '#shared/flow/called-flows.ts';
import { CONNECTORS_QUERY } from '../connectors/queries.ts';
import { actionsNeeded, loadDependencies } from './state/dependencies.ts';
import { setDependencies, useDesigner } from './state/designer-store.ts';
import { fetchForms } from './state/forms.ts';
import { expireLinks, fetchLinks } from './state/links.ts';

export function useDependencies(): void {
  useCalledFlows();
  useLinks();
  useForms();
}

function useCalledFlows(): void {
  const names = useDesigner(({ flow }) => JSON.stringify(storedNamesIn([flow])));
  const { data: stored } = useQuery({
    queryKey: ['called flows', names],
    queryFn: () => loadDependencies(useDesigner.getState().flow),
    enabled: names !== '[]',
    gcTime: 0,
  });
  useEffect(() => {
    if (stored) setDependencies({ stored });
  }, [stored]);
}

/** Forms are edited in another tab or window. */
function useForms(): void {
  useEffect(() => {
    window.addEventListener('focus', fetchForms);
    return () => window.removeEventListener('focus', fetchForms);
  }, []);
}

function useLinks(): void {
  const client = useQueryClient();
  useEffect(() => {
    const fetchNeeded = (): void => void fetchLinks(actionsNeeded(useDesigner.getState()));
    const listAgain = (): void => void client.invalidateQueries(CONNECTORS_QUERY, { cancelRefetch: false });
    // Connectors are edited in another tab or window.
    function refresh(): void {
      expireLinks();
      fetchNeeded();
      listAgain();
    }
    listAgain();
    const stop = useDesigner.subscribe(({ file }, before) => file !== before.file && fetchNeeded());
    window.addEventListener('focus', refresh);
    return () => {
      stop();
      window.removeEventListener('focus', refresh);
    };
  }, [client]);
}
