import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { lazy, type ReactElement, Suspense } from 'react';
import { Toaster } from 'sonner';
import { usePathname } from 'wouter/use-browser-location';
import { flowNameIn } from './api/flows.ts';
import { FlowList } from './flows/FlowList.tsx';
import { ErrorBoundary } from './ui/ErrorBoundary.tsx';
import { Loading } from './ui/Notice.tsx';

const DesignerPage = lazy(async () => ({ default: (await import('./designer/DesignerPage.tsx')).DesignerPage }));

// The server is on this machine, so it is asked also when the browser is offline, and an error is shown at once.
const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
});

export function App(): ReactElement {
  const name = flowNameIn(usePathname());
  return (
    <QueryClientProvider client={queryClient}>
      <ErrorBoundary key={name}>
        <Suspense fallback={<Loading what="the designer" />}>
          {name === undefined ? <FlowList /> : <DesignerPage name={name} />}
        </Suspense>
      </ErrorBoundary>
      <Toaster position="bottom-right" offset={12} richColors toastOptions={{ className: 'font-sans' }} />
    </QueryClientProvider>
  );
}
