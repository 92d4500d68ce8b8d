// The requests that a card sent in a run, with their replies, a page at a time.

import { ChevronLeft, ChevronRight, CircleSlash, LoaderCircle } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { counted } from '#shared/values/text.ts';
import { ExchangeList } from '../../connectors/ExchangeList.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { Notice, Pending } from '../../ui/Notice.tsx';
import { isUnderWay, type RunView } from '../run-view.ts';
import { REQUESTS_PER_PAGE, useRequests } from './use-requests.ts';

interface RequestsViewProps {
  readonly run: RunView;
  readonly cardKey: string;
  readonly leading: ReactNode;
}

export function RequestsView({ run, cardKey, leading }: RequestsViewProps): ReactElement {
  const [page, setPage] = useState(0);
  const { data, error, refetch } = useRequests(run, cardKey, page);
  const total = data?.total ?? 0;
  const first = page * REQUESTS_PER_PAGE;
  const end = Math.min(first + REQUESTS_PER_PAGE, total);

  function content(): ReactElement {
    if (error || !data) return <Pending what="the requests" error={error} onRetry={refetch} />;
    if (total === 0 && isUnderWay(run)) return <Notice icon={LoaderCircle} title="No reply has come yet" />;
    if (total === 0) return <Notice icon={CircleSlash} title="This card sent no request" />;
    return (
      <div key={page} className="min-h-0 flex-1 overflow-y-auto px-3 pb-3">
        <ExchangeList exchanges={data.requests} />
      </div>
    );
  }

  return (
    <section aria-label="Sent requests" className="flex min-w-0 flex-1 flex-col">
      <div className="flex h-9 shrink-0 items-center gap-3 px-3">
        {leading}
        <p className="min-w-0 flex-1 truncate text-xs text-muted">{total > 0 && counted(total, 'request')}</p>
        {total > REQUESTS_PER_PAGE && (
          <div className="flex shrink-0 items-center text-xs tabular-nums">
            <IconButton
              icon={ChevronLeft}
              label="Earlier requests"
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            />
            {first + 1}–{end}
            <IconButton
              icon={ChevronRight}
              label="Later requests"
              disabled={end === total}
              onClick={() => setPage(page + 1)}
            />
          </div>
        )}
      </div>
      {content()}
    </section>
  );
}
