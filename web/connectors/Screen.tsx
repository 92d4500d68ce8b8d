// The frame of each screen below the list of connectors.

import { useQuery } from '@tanstack/react-query';
import { FileQuestion } from 'lucide-react';
import { Fragment, type ReactElement, type ReactNode, useId } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { CONNECTORS_PATH } from '../api/connectors.ts';
import { ONCE_A_VISIT } from '../api/once-a-visit.ts';
import { isMissing } from '../api/request.ts';
import { AreaScreen, type ScreenProps } from '../ui/AreaScreen.tsx';
import { Button } from '../ui/Button.tsx';
import { Notice, Pending } from '../ui/Notice.tsx';

export function Screen(props: ScreenProps): ReactElement {
  return <AreaScreen area="Connectors" {...props} />;
}

interface LoaderProps<Data> {
  readonly title: string;
  readonly what: string;
  readonly load: () => Promise<Data>;
  readonly children: (data: Data, reload: () => void) => ReactNode;
}

/** Shows a screen once what it starts from has loaded. A reload starts the screen afresh. */
export function Loader<Data>({ title, what, load, children }: LoaderProps<Data>): ReactElement {
  const { data, dataUpdatedAt, error, refetch } = useQuery({
    queryKey: ['screen', useId()],
    queryFn: load,
    ...ONCE_A_VISIT,
  });
  if (data !== undefined && !error) return <Fragment key={dataUpdatedAt}>{children(data, refetch)}</Fragment>;

  return (
    <Screen title={title}>
      {isMissing(error) ? (
        <Notice icon={FileQuestion} title={error.message} action={<BackToList />} />
      ) : (
        <Pending what={`the ${what}`} error={error} onRetry={refetch} />
      )}
    </Screen>
  );
}

export function BackToList(): ReactElement {
  return <Button onClick={() => navigate(CONNECTORS_PATH)}>See all connectors</Button>;
}

export function Panel({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactElement {
  return (
    <section aria-label={title} className="box min-w-0 space-y-3 p-5">
      <h2 className="eyebrow">{title}</h2>
      {children}
    </section>
  );
}
