// The frame of each screen below the list of connectors.
import { useQuery } from '@tanstack/react-query';
import { FileQuestion } from 'lucide-react';
import { Fragment, type ReactElement, type ReactNode, useId } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { CONNECTORS_PATH } from '../api/connectors.ts';
import { ApiError } from '../api/request.ts';
import { AreaScreen, type ScreenProps } from '../ui/AreaScreen.tsx';
import { Button } from '../ui/Button.tsx';
import { Failure, Loading, Notice } from '../ui/Notice.tsx';

export function Screen(props: ScreenProps): ReactElement {
  return <AreaScreen area="Connectors" {...props} />;
}

interface LoaderProps<Data> {
  readonly title: string;
  readonly what: string;
  readonly load: () => Promise<Data>;
  readonly children: (data: Data, reload: () => void) => ReactNode;
}

/** Loads once for each visit, since the screen then holds the user's changes. A reload starts the screen afresh. */
export function Loader<Data>({ title, what, load, children }: LoaderProps<Data>): ReactElement {
  const { data, dataUpdatedAt, error, refetch } = useQuery({
    queryKey: ['screen', useId()],
    queryFn: load,
    gcTime: 0,
    staleTime: Number.POSITIVE_INFINITY,
    structuralSharing: false,
  });
  if (data !== undefined && !error) return <Fragment key={dataUpdatedAt}>{children(data, refetch)}</Fragment>;
  const isMissing = error instanceof ApiError && error.status === 404;
  return (
    <Screen title={title}>
      {!error && <Loading what={`the ${what}`} />}
      {isMissing && <Notice icon={FileQuestion} title={error.message} action={<BackToList />} />}
      {error && !isMissing && <Failure title={`The ${what} could not be loaded`} error={error} onRetry={refetch} />}
    </Screen>
  );
}

export function BackToList(): ReactElement {
  return <Button onClick={() => navigate(CONNECTORS_PATH)}>See all connectors</Button>;
}

export function Panel({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactElement {
  return (
    <section aria-label={title} className="min-w-0 space-y-3 rounded-xl border border-line bg-surface p-5 shadow-xs">
      <h2 className="eyebrow">{title}</h2>
      {children}
    </section>
  );
}
