// Where a service sends the browser back to, after a Connect.
import { useQuery } from '@tanstack/react-query';
import { CircleAlert } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { CallbackReply } from '#shared/api/connectors.ts';
import { connectorPath, finishAuthorization } from '../../api/connectors.ts';
import { Button } from '../../ui/Button.tsx';
import { Loading, Notice } from '../../ui/Notice.tsx';
import { BackToList, Screen } from '../Screen.tsx';
import { connectorUnderWay, openConnector } from './handed-over.ts';

export function CallbackPage({ query }: { readonly query: URLSearchParams }): ReactElement {
  // A query and not an effect, so that the code, which is good for one use, is sent once however often this mounts.
  const { data, error } = useQuery({
    queryKey: ['authorization', query.toString()],
    queryFn: () => finish(query),
    staleTime: 'static',
    retryOnMount: false,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });
  useEffect(() => {
    if (data) openConnector(data.connector, data.trial);
  }, [data]);

  const name = connectorUnderWay();
  const back = name ? (
    <Button onClick={() => navigate(connectorPath(name), { replace: true })}>Back to the connector</Button>
  ) : (
    <BackToList />
  );
  return (
    <Screen title="Connect">
      {error ? (
        <Notice icon={CircleAlert} title="The sign-in was not completed" action={back}>
          {error.message}
        </Notice>
      ) : (
        <Loading what="the connection" />
      )}
    </Screen>
  );
}

async function finish(query: URLSearchParams): Promise<CallbackReply> {
  const [state, code, error, reason] = ['state', 'code', 'error', 'error_description'].map((key) => query.get(key));
  if (error) throw new Error(`The service said: ${reason ? `${reason} (${error})` : error}`);
  if (!state || !code) throw new Error('The service sent no code. Open the connector, and press Connect.');
  return finishAuthorization(state, code);
}
