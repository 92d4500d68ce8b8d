import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { lazy, type ReactElement, Suspense } from 'react';
import { Toaster } from 'sonner';
import { Admission } from './accounts/Admission.tsx';
import { nameAfter } from './api/address.ts';
import { flowNameIn } from './api/flows.ts';
import { RUNS_PATH } from './api/runs.ts';
import { APP_COMMANDS } from './commands/app-commands.ts';
import { useCommands } from './commands/commands.ts';
import { useCommandKeys } from './commands/keys.ts';
import { Overlays } from './commands/Overlays.tsx';
import { FlowList } from './flows/FlowList.tsx';
import { AREAS, areaOf } from './ui/areas.ts';
import { ErrorBoundary } from './ui/ErrorBoundary.tsx';
import { Loading } from './ui/Notice.tsx';
import { TopBar } from './ui/TopBar.tsx';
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
              <Suspense fallback={<PageToCome path={address.pathname} />}>
                <Page address={address} />
              </Suspense>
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
  const { pathname } = address;
  switch (areaOf(pathname)) {
    case 'Flows': {
      const name = flowNameIn(pathname);
      return name === undefined ? <FlowList /> : <DesignerPage name={name} />;
    }
    case 'Connectors':
      return <ConnectorsArea key={address.search} address={address} />;
    case 'Data':
      return <DataArea address={address} />;
    case 'Runs': {
      const id = nameAfter(RUNS_PATH, pathname);
      return id === undefined ? <RunsPage address={address} /> : <LoneRunPage id={id} />;
    }
    case 'Accounts':
      return <AccountsPage />;
  }
}

/** While the code of a page is fetched, the top bar stays. */
function PageToCome({ path }: { readonly path: string }): ReactElement {
  return (
    <div className="flex h-full flex-col bg-canvas">
      <TopBar area={areaOf(path)} isList={AREAS.some((area) => area.path === path)} />
      <Loading what="the page" />
    </div>
  );
}
