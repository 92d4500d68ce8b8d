import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { lazy, type ReactElement, Suspense } from 'react';
import { Toaster } from 'sonner';
import { Admission } from './accounts/Admission.tsx';
import { ACCOUNTS_PATH } from './api/accounts.ts';
import { nameAfter } from './api/address.ts';
import { isConnectorsPath } from './api/connectors.ts';
import { flowNameIn } from './api/flows.ts';
import { isDataPath } from './api/records.ts';
import { RUNS_PATH } from './api/runs.ts';
import { APP_COMMANDS } from './commands/app-commands.ts';
import { useCommands } from './commands/commands.ts';
import { useCommandKeys } from './commands/keys.ts';
import { Overlays } from './commands/Overlays.tsx';
import { FlowList } from './flows/FlowList.tsx';
import { ErrorBoundary } from './ui/ErrorBoundary.tsx';
import { Loading } from './ui/Notice.tsx';
import { useTheme } from './ui/theme.ts';
import { AddressGuard } from './ui/unsaved.tsx';

const DesignerPage = lazy(async () => ({ default: (await import('./designer/DesignerPage.tsx')).DesignerPage }));
const ConnectorsArea = lazy(async () => ({
  default: (await import('./connectors/ConnectorsArea.tsx')).ConnectorsArea,
}));
const DataArea = lazy(async () => ({ default: (await import('./data/DataArea.tsx')).DataArea }));
const AccountsPage = lazy(async () => ({ default: (await import('./accounts/AccountsPage.tsx')).AccountsPage }));
const RunsPage = lazy(async () => ({ default: (await import('./runs/list/RunsPage.tsx')).RunsPage }));
const LoneRunPage = lazy(async () => ({ default: (await import('./runs/list/LoneRunPage.tsx')).LoneRunPage }));

// The server is on this machine, so it is asked also when the browser is offline, and an error is shown at once.
const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
});

export function App(): ReactElement {
  useCommandKeys();
  useCommands(APP_COMMANDS);
  const theme = useTheme(({ shown }) => shown);
  return (
    <QueryClientProvider client={queryClient}>
      <Admission>
        <AddressGuard>
          {(address) => (
            <ErrorBoundary key={address.pathname}>
              <Page address={address} />
            </ErrorBoundary>
          )}
        </AddressGuard>
        <Overlays />
      </Admission>
      <Toaster
        theme={theme}
        position="bottom-center"
        offset={12}
        richColors
        toastOptions={{ className: 'font-sans' }}
      />
    </QueryClientProvider>
  );
}

function Page({ address }: { readonly address: URL }): ReactElement {
  if (isConnectorsPath(address.pathname)) {
    return (
      <Suspense fallback={<Loading what="connectors" />}>
        <ConnectorsArea key={address.search} address={address} />
      </Suspense>
    );
  }
  if (isDataPath(address.pathname)) {
    return (
      <Suspense fallback={<Loading what="forms" />}>
        <DataArea address={address} />
      </Suspense>
    );
  }
  if (address.pathname.startsWith(RUNS_PATH)) {
    const id = nameAfter(RUNS_PATH, address.pathname);
    return (
      <Suspense fallback={<Loading what="runs" />}>
        {id === undefined ? <RunsPage address={address} /> : <LoneRunPage id={id} />}
      </Suspense>
    );
  }
  if (address.pathname === ACCOUNTS_PATH) {
    return (
      <Suspense fallback={<Loading what="accounts" />}>
        <AccountsPage />
      </Suspense>
    );
  }
  const name = flowNameIn(address.pathname);
  if (name === undefined) return <FlowList />;
  return (
    <Suspense fallback={<Loading what="the designer" />}>
      <DesignerPage name={name} />
    </Suspense>
  );
}
